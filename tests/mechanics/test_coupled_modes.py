"""One rigid floor on four walls, against closed forms."""

from math import pi, sqrt

import pytest

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.mechanics.coupled_modes import coupled_moments, coupled_period, coupled_shears

MASS, HEIGHT, K = 1e5, 3.0, 2e9
CENTRED = {
    "masses": {"EG": MASS},
    "levels": {"EG": HEIGHT},
    "walls_x": {"south": K, "north": K},
    "walls_y": {"west": K, "east": K},
    "offsets": {"south": -4.0, "north": 4.0, "west": -4.0, "east": 4.0},
    "gyration_squared": 16.0,
}
OFFSET = CENTRED | {"walls_x": {"south": 3 * K, "north": K}}
FLAT = {"accelerations": {"1": 2.0, "2": 2.0, "3": 2.0}, "damping": 0.05}


def period(stiffness):
    return 2 * pi * sqrt(MASS * HEIGHT**3 / (3 * stiffness))


def test_a_centred_plan_sways_and_twists_apart():
    periods = [coupled_period(**CENTRED, mode=mode) for mode in (1, 2, 3)]
    assert periods == pytest.approx([period(2 * K), period(2 * K), period(4 * K)])


def test_equal_periods_send_no_force_across_the_shaking():
    shears = coupled_shears(**CENTRED, **FLAT, direction="y")
    expected = {"south": 0, "north": 0, "west": MASS, "east": MASS}
    assert shears == pytest.approx(expected, abs=0.1)


def test_an_offset_couples_sway_and_twist():
    # Sway in x and twist have the stiffness K · [[4, 2], [2, 6]], with the roots 5 ∓ √5.
    periods = [coupled_period(**OFFSET, mode=mode) for mode in (1, 2, 3)]
    assert periods == pytest.approx([period(root * K) for root in (2, 5 - sqrt(5), 5 + sqrt(5))])


def test_coupled_modes_combine_with_their_correlation():
    roots = 5 - sqrt(5), 5 + sqrt(5)
    # A mode's shape is (2, root - 4), and the north wall moves by sway minus twist.
    first, second = (2 * MASS * 2 * (6 - root) / (4 + (root - 4) ** 2) / root for root in roots)
    r = sqrt(roots[0] / roots[1])
    correlation = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
    shear = sqrt(first**2 + second**2 + 2 * correlation * first * second)
    assert coupled_shears(**OFFSET, **FLAT, direction="x")["north"] == pytest.approx(shear)
    assert coupled_moments(**OFFSET, **FLAT, direction="x")["north"] == pytest.approx(
        shear * HEIGHT
    )


@pytest.mark.parametrize(
    "change",
    [
        {"walls_y": {}},
        {"walls_x": {}, "walls_y": {}},
        {"walls_x": {"south": K}, "walls_y": {"west": K}},
    ],
)
def test_a_mechanism_is_named(change):
    with pytest.raises(ModelError) as refusal:
        coupled_period(**(CENTRED | change), mode=1)
    assert "do not hold the floor" in refusal.value.reason.en


def test_each_mode_needs_its_acceleration():
    with pytest.raises(ModelError) as refusal:
        coupled_shears(**CENTRED, accelerations={"1": 2.0}, damping=0.05, direction="x")
    assert "3 modes" in refusal.value.reason.en
