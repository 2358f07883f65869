"""Natural modes of a building as one cantilever with a lumped mass on each floor.

Masses, levels and bending stiffnesses are keyed by storey, from the bottom. Modes count from 1,
the longest period first.
"""

from collections.abc import Mapping
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.messages import tr

Values = Mapping[str, float]


class Mode(NamedTuple):
    """A mode, with its base shear and base moment per unit of spectral acceleration."""

    omega_squared: float
    mass: float
    mass_moment: float


def cantilever_period(masses: Values, levels: Values, stiffnesses: Values, mode: float) -> float:
    """The period of a mode."""
    found = cantilever_modes(masses, levels, stiffnesses)[position_of(mode, len(masses))]
    return 2 * pi / sqrt(found.omega_squared)


def effective_mass(masses: Values, levels: Values, stiffnesses: Values, mode: float) -> float:
    """The base shear of a mode per unit of spectral acceleration."""
    return cantilever_modes(masses, levels, stiffnesses)[position_of(mode, len(masses))].mass


def effective_mass_moment(
    masses: Values, levels: Values, stiffnesses: Values, mode: float
) -> float:
    """The base moment of a mode per unit of spectral acceleration."""
    return cantilever_modes(masses, levels, stiffnesses)[position_of(mode, len(masses))].mass_moment


def cantilever_modes(masses: Values, levels: Values, stiffnesses: Values) -> list[Mode]:
    """All modes, the longest period first."""
    heights = [levels[storey] for storey in masses]
    check_levels(heights)
    if min(*masses.values(), *stiffnesses.values()) <= 0:
        raise ModelError(tr("Each storey needs a mass and a stiffness greater than zero."))
    z = np.array(heights)
    flexibility = np.zeros((len(z), len(z)))
    for storey, (foot, head) in zip(masses, pairwise([0.0, *heights]), strict=True):
        # Simpson's rule is exact for the product of two unit loads' moment lines.
        for level, weight in ((foot, 1), ((foot + head) / 2, 4), (head, 1)):
            moments = np.maximum(z - level, 0)
            flexibility += (
                np.outer(moments, moments) * weight * (head - foot) / (6 * stiffnesses[storey])
            )
    # Scaling by the roots of the masses keeps the problem symmetric and the shapes orthonormal.
    root_mass = np.sqrt(list(masses.values()))
    values, shapes = np.linalg.eigh(flexibility * np.outer(root_mass, root_mass))
    participation = root_mass @ shapes
    leverage = (root_mass * z) @ shapes
    return [
        Mode(float(1 / value), float(share**2), float(share * lever))
        for value, share, lever in zip(values, participation, leverage, strict=True)
    ][::-1]


def check_levels(heights: list[float]) -> None:
    """Refuse floors that do not rise one above the other from the base."""
    if not heights or any(below >= above for below, above in pairwise([0.0, *heights])):
        raise ModelError(tr("Each floor must lie above the base and above the floor before it."))


def position_of(mode: float, count: int) -> int:
    """The place of a mode in a list of all modes."""
    if not 1 <= mode <= count:
        raise ModelError(
            tr("The model has {count} modes and no number {mode:g}.").fill(count=count, mode=mode)
        )
    return round(mode) - 1
