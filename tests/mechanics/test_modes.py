"""The cantilever's modes against closed forms."""

from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.mechanics.modes import (
    cantilever_modes,
    cantilever_period,
    effective_mass,
    effective_mass_moment,
)

MASS, HEIGHT, STIFFNESS = 2e5, 3.0, 5e9


def uniform(storeys):
    names = [f"S{number}" for number in range(1, storeys + 1)]
    return {
        "masses": dict.fromkeys(names, MASS),
        "levels": {name: HEIGHT * number for number, name in enumerate(names, start=1)},
        "stiffnesses": dict.fromkeys(names, STIFFNESS),
    }


def test_one_mass_swings_on_the_tip_stiffness():
    period = 2 * pi * sqrt(MASS * HEIGHT**3 / (3 * STIFFNESS))
    assert cantilever_period(**uniform(1), mode=1) == pytest.approx(period)
    assert effective_mass(**uniform(1), mode=1) == pytest.approx(MASS)
    assert effective_mass_moment(**uniform(1), mode=1) == pytest.approx(MASS * HEIGHT)


@pytest.mark.parametrize(("mode", "root"), [(1, 9 + sqrt(74)), (2, 9 - sqrt(74))])
def test_two_equal_masses(mode, root):
    # The flexibility is h³/(6·EI) · [[2, 5], [5, 16]], and a mode's shape is (5, root - 2).
    period = 2 * pi * sqrt(root * MASS * HEIGHT**3 / (6 * STIFFNESS))
    participation = (root + 3) / (25 + (root - 2) ** 2)
    assert cantilever_period(**uniform(2), mode=mode) == pytest.approx(period)
    assert effective_mass(**uniform(2), mode=mode) == pytest.approx(
        MASS * participation * (root + 3)
    )
    assert effective_mass_moment(**uniform(2), mode=mode) == pytest.approx(
        MASS * HEIGHT * participation * (2 * root + 1)
    )


def test_many_masses_approach_the_continuous_beam():
    length = 40.5 * HEIGHT
    omega = 1.87510**2 * sqrt(STIFFNESS / (MASS / HEIGHT * length**4))
    assert cantilever_period(**uniform(40), mode=1) == pytest.approx(2 * pi / omega, rel=1e-3)


def test_a_stepped_cantilever_with_its_mass_at_the_top():
    model = uniform(2) | {
        "masses": {"S1": MASS * 1e-9, "S2": MASS},
        "stiffnesses": {"S1": STIFFNESS, "S2": STIFFNESS / 4},
    }
    flexibility = (7 + 4) * HEIGHT**3 / (3 * STIFFNESS)
    assert cantilever_period(**model, mode=1) == pytest.approx(2 * pi * sqrt(MASS * flexibility))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.floats(1e4, 1e6), st.floats(1e8, 1e11)), min_size=1, max_size=8))
def test_the_modes_together_hold_the_whole_mass_and_its_moment(storeys):
    levels = uniform(len(storeys))["levels"]
    masses, stiffnesses = (
        dict(zip(levels, values, strict=True)) for values in zip(*storeys, strict=True)
    )
    modes = cantilever_modes(masses, levels, stiffnesses)
    assert sum(mode.mass for mode in modes) == pytest.approx(sum(masses.values()))
    assert sum(mode.mass_moment for mode in modes) == pytest.approx(
        sum(masses[storey] * level for storey, level in levels.items())
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"masses": {"S1": MASS, "S2": 0}}, "greater than zero"),
        ({"stiffnesses": {"S1": 0, "S2": STIFFNESS}}, "greater than zero"),
        ({"levels": {"S1": 3, "S2": 3}}, "above the floor before"),
        ({"mode": 3}, "no number 3"),
        ({"mode": 0}, "no number 0"),
    ],
)
def test_an_unsound_model_names_its_cause(change, cause):
    with pytest.raises(ModelError) as refusal:
        cantilever_period(**(uniform(2) | {"mode": 1} | change))
    assert cause in refusal.value.reason.en
