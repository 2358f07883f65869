"""Frames against the portal frame's closed form, its limits and equilibrium."""

import pytest

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.mechanics.frames import frame_axial_forces, frame_moments, frame_shears

FORCE, HEIGHT, SPAN, COLUMN, RIGID = 1e5, 3.0, 5.0, 1e8, 1e15
PORTAL = {
    "positions": {"right": SPAN, "left": 0.0},
    "bending": {"left": COLUMN, "right": COLUMN},
    "axial": {"left": RIGID, "right": RIGID},
    "shares": {"left": 0.5, "right": 0.5},
    "levels": {"EG": HEIGHT},
    "forces": {"EG": FORCE},
    "beam_bending": COLUMN,
    "beam_axial": RIGID,
}


def both(value):
    return pytest.approx({"left": value, "right": value}, rel=1e-4)


@pytest.mark.parametrize("ratio", [1e-3, 0.6, 1e3])
def test_a_portal_from_cantilevers_to_a_rigid_beam(ratio):
    frame = PORTAL | {"beam_bending": ratio * COLUMN * SPAN / HEIGHT}
    assert frame_shears(**frame) == both(FORCE / 2)
    assert frame_moments(**frame) == both(FORCE * HEIGHT / 2 * (3 * ratio + 1) / (6 * ratio + 1))
    assert frame_axial_forces(**frame) == both(FORCE * HEIGHT / SPAN * 3 * ratio / (6 * ratio + 1))


def test_two_storeys_on_unequal_walls_are_in_equilibrium():
    frame = PORTAL | {
        "bending": {"left": COLUMN, "right": 4 * COLUMN},
        "axial": {"left": 2e9, "right": 4e9},
        "shares": {"left": 0.1, "right": 0.4},
        "levels": {"EG": HEIGHT, "OG": 2 * HEIGHT},
        "forces": {"EG": FORCE, "OG": 2 * FORCE},
    }
    resisting = sum(frame_moments(**frame).values()) + frame_axial_forces(**frame)["left"] * SPAN
    assert sum(frame_shears(**frame).values()) == pytest.approx(0.5 * 3 * FORCE)
    assert resisting == pytest.approx(0.5 * 5 * FORCE * HEIGHT)


def test_walls_that_stretch_relieve_the_beam():
    # Force method, cut at midspan: the beam's shear closes the gap between the two halves.
    axial, beam = 2e7, 3 * COLUMN
    gap = FORCE / 2 * HEIGHT**2 / 2 * SPAN / 2 / COLUMN
    flexibility = (SPAN / 2) ** 2 * HEIGHT / COLUMN + (SPAN / 2) ** 3 / (3 * beam) + HEIGHT / axial
    frame = PORTAL | {"axial": {"left": axial, "right": axial}, "beam_bending": beam}
    assert frame_axial_forces(**frame) == both(gap / flexibility)
    assert frame_moments(**frame) == both(FORCE / 2 * HEIGHT - gap / flexibility * SPAN / 2)


def test_a_beam_that_stretches_hands_on_less_of_the_force():
    # Two cantilevers of equal stiffness, joined by a spring of that stiffness, share as 2 to 1.
    spring = 3 * COLUMN / HEIGHT**3
    frame = PORTAL | {"beam_bending": 1.0, "beam_axial": spring * SPAN}
    shears = frame_shears(**frame | {"shares": {"left": 1.0, "right": 0.0}})
    assert shears == pytest.approx({"left": 2 / 3 * FORCE, "right": FORCE / 3})


def test_a_frame_without_load_has_no_forces():
    assert frame_moments(**PORTAL | {"shares": {"left": 0.0, "right": 0.0}}) == both(0)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"positions": {"left": 0.0}}, "at least two walls"),
        ({"positions": {"left": 1.0, "right": 1.0}}, "left and right stand at the same place"),
        ({"bending": {"left": 0.0, "right": COLUMN}}, "needs a stiffness"),
        ({"levels": {"EG": 0.0}}, "above the base"),
    ],
)
def test_an_unsound_frame_names_its_cause(change, cause):
    with pytest.raises(ModelError) as refusal:
        frame_moments(**PORTAL | change)
    assert cause in refusal.value.reason.en
