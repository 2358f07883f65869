"""The walls of one axis as a plane frame: columns on the walls' centres, slab strips as beams.

Walls are fixed at the base. Each takes its share of every storey force, and the beams then
redistribute. Results are magnitudes at the base, because the load acts either way.
"""

from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import lil_array
from skfem import Basis, BilinearForm, ElementLineHermite, ElementLineP1, MeshLine, condense, solve

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.mechanics.modes import Values, check_levels
from lotrecht.messages import tr

# Nearer than a millimetre, two columns are one.
_SAME_PLACE = 1e-3
_SWAY, _LIFT, _TURN = range(3)


class _WallColumn(NamedTuple):
    position: float
    wall: str
    bending: float
    axial: float
    share: float


class _Floor(NamedTuple):
    level: float
    force: float


class _Reaction(NamedTuple):
    shear: float
    axial: float
    moment: float


def frame_shears(**frame: Any) -> dict[str, float]:
    """The shear force at the foot of each wall. Takes the arguments of `base_reactions`."""
    return {wall: reaction.shear for wall, reaction in base_reactions(**frame).items()}


def frame_axial_forces(**frame: Any) -> dict[str, float]:
    """The axial force at the foot of each wall. Takes the arguments of `base_reactions`."""
    return {wall: reaction.axial for wall, reaction in base_reactions(**frame).items()}


def frame_moments(**frame: Any) -> dict[str, float]:
    """The moment at the foot of each wall. Takes the arguments of `base_reactions`."""
    return {wall: reaction.moment for wall, reaction in base_reactions(**frame).items()}


def base_reactions(
    positions: Values,
    bending: Values,
    axial: Values,
    shares: Values,
    levels: Values,
    forces: Values,
    beam_bending: float,
    beam_axial: float,
) -> Mapping[str, _Reaction]:
    """Solve the frame. The first four are keyed by wall, the next two by storey."""
    columns = sorted(
        _WallColumn(position, wall, bending[wall], axial[wall], shares[wall])
        for wall, position in positions.items()
    )
    if len(columns) < 2:
        raise ModelError(tr("A frame needs at least two walls on one axis."))
    for left, right in pairwise(columns):
        if right.position - left.position < _SAME_PLACE:
            raise ModelError(
                tr("The walls {wall} and {wall2} stand at the same place in the frame.").fill(
                    wall=left.wall, wall2=right.wall
                )
            )
    if min(beam_bending, beam_axial, *bending.values(), *axial.values()) <= 0:
        raise ModelError(tr("Each column and each beam of the frame needs a stiffness."))
    check_levels(list(levels.values()))
    floors = tuple(_Floor(level, forces[storey]) for storey, level in levels.items())
    return _solve(tuple(columns), floors, beam_bending, beam_axial)


# Every wall of an axis asks for three results of the same frame.
@lru_cache(maxsize=128)
def _solve(
    columns: tuple[_WallColumn, ...],
    floors: tuple[_Floor, ...],
    beam_bending: float,
    beam_axial: float,
) -> Mapping[str, _Reaction]:
    # By column and level: the sway to the left, the lift, and the anticlockwise rotation.
    unknowns = np.arange(len(columns) * (len(floors) + 1) * 3).reshape(len(columns), -1, 3)
    stiffness, loads = lil_array((unknowns.size, unknowns.size)), np.zeros(unknowns.size)

    def add_bar(along: Any, across: Any, length: float, axial: float, bending: float) -> None:
        stretching, flexure = _unit_bar()
        # The unit bar is stretched to this length; a rotation then moves it `length` times as far.
        scale = np.outer([1, length] * 2, [1, length] * 2) / length**3
        stiffness[np.ix_(along, along)] += axial / length * stretching
        stiffness[np.ix_(across.ravel(), across.ravel())] += bending * scale * flexure

    heights = np.diff([0.0, *(floor.level for floor in floors)])
    for place, column in enumerate(columns):
        for level, (floor, height) in enumerate(zip(floors, heights, strict=True), start=1):
            loads[unknowns[place, level, _SWAY]] = column.share * floor.force
            ends = unknowns[place, [level - 1, level]]
            add_bar(ends[:, _LIFT], ends[:, [_SWAY, _TURN]], height, column.axial, column.bending)
            if place:
                ends = unknowns[[place - 1, place], level]
                span = column.position - columns[place - 1].position
                add_bar(ends[:, _SWAY], ends[:, [_LIFT, _TURN]], span, beam_axial, beam_bending)
    feet, matrix = unknowns[:, 0], stiffness.tocsr()
    forces = np.abs(matrix @ solve(*condense(matrix, loads, D=feet.ravel())))
    return {c.wall: _Reaction(*forces[at].tolist()) for c, at in zip(columns, feet, strict=True)}


@cache
def _unit_bar() -> tuple[Any, Any]:
    """The stiffness matrices of a bar with length, EA and EI of 1, exact for loads at its ends."""
    stretching = BilinearForm(lambda u, v, _: u.grad[0] * v.grad[0])
    flexure = BilinearForm(lambda u, v, _: u.hess[0, 0] * v.hess[0, 0])
    return (
        stretching.assemble(Basis(MeshLine(), ElementLineP1())).toarray(),
        flexure.assemble(Basis(MeshLine(), ElementLineHermite())).toarray(),
    )
