"""The walls of one axis as a plane frame: columns on the walls' centres, slab strips as beams.

Walls are fixed at the base. Each takes its share of every storey force, and the beams then
redistribute. Results are magnitudes at the base, because the load acts either way.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.mechanics.modes import Values, check_levels
from lotrecht.messages import tr

# Nearer than a millimetre, two columns are one.
_SAME_PLACE = 1e-3


class _Column(NamedTuple):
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
        _Column(position, wall, bending[wall], axial[wall], shares[wall])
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
    columns: tuple[_Column, ...], floors: tuple[_Floor, ...], beam_bending: float, beam_axial: float
) -> Mapping[str, _Reaction]:
    from Pynite import FEModel3D

    model = FEModel3D()
    # With moduli of 1, a section's area and inertia are its stiffnesses.
    model.add_material("unit", E=1, G=1, nu=0, rho=0)
    model.add_section("beam", A=beam_axial, Iy=beam_bending, Iz=beam_bending, J=beam_bending)
    for place, column in enumerate(columns):
        section = f"column {place}"
        model.add_section(section, column.axial, column.bending, column.bending, column.bending)
        model.add_node(f"{place}/0", column.position, 0, 0)
        model.def_support(f"{place}/0", True, True, True, True, True, True)
        for storey, floor in enumerate(floors, start=1):
            node = f"{place}/{storey}"
            model.add_node(node, column.position, floor.level, 0)
            model.def_support(node, support_DZ=True, support_RX=True, support_RY=True)
            model.add_node_load(node, "FX", column.share * floor.force)
            model.add_member(f"column {node}", f"{place}/{storey - 1}", node, "unit", section)
            if place:
                model.add_member(f"beam {node}", f"{place - 1}/{storey}", node, "unit", "beam")
    model.analyze_linear(check_stability=False, sparse=False)
    return {
        column.wall: _reaction(model.nodes[f"{place}/0"]) for place, column in enumerate(columns)
    }


def _reaction(foot: Any) -> _Reaction:
    (shear,), (axial,), (moment,) = foot.RxnFX.values(), foot.RxnFY.values(), foot.RxnMZ.values()
    return _Reaction(abs(float(shear)), abs(float(axial)), abs(float(moment)))
