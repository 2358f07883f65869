"""Tributary areas: each point of a rectangular floor loads the nearest wall."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from math import ceil, isclose

import numpy as np
import shapely

from lotrecht.mechanics.catalogue import ModelError
from lotrecht.messages import tr

Point = tuple[float, float]

SPACING = 0.05  # m between the points that stand for a wall's axis
DIGITS = 6  # points closer than a micrometre are one point
NUDGE = 1e-8  # m


def tributary_areas(
    x: Mapping[str, float],
    y: Mapping[str, float],
    length: Mapping[str, float],
    orientation: Mapping[str, str],
    size_x: float,
    size_y: float,
) -> dict[str, float]:
    """Return each wall's part of the floor that reaches from the origin to (size_x, size_y)."""
    owners: defaultdict[Point, list[str]] = defaultdict(list)
    for wall in length:
        for point in _axis_points(x[wall], y[wall], length[wall], orientation[wall]):
            owners[point].append(wall)

    areas = dict.fromkeys(length, 0.0)
    for walls, area in zip(owners.values(), _cell_areas(list(owners), size_x, size_y), strict=True):
        for wall in walls:
            areas[wall] += area / len(walls)

    if not isclose(sum(areas.values()), size_x * size_y, rel_tol=1e-6):
        raise ModelError(
            tr("The plan cannot be divided into tributary areas. Give A_tributary for each wall.")
        )
    return areas


def _axis_points(x: float, y: float, length: float, orientation: str) -> Iterator[Point]:
    """Yield the ends of equal pieces, which survive mirroring or turning the plan."""
    pieces = ceil(round(length / SPACING, DIGITS))
    for piece in range(pieces + 1):
        offset = (piece / pieces - 0.5) * length
        along_x, along_y = (offset, 0.0) if orientation == "x" else (0.0, offset)
        yield round(x + along_x, DIGITS), round(y + along_y, DIGITS)


def _cell_areas(points: list[Point], size_x: float, size_y: float) -> list[float]:
    # Evenly spaced points lie four to a circle, for which GEOS returns overlapping cells.
    sites = np.array(points) + np.random.default_rng(0).uniform(-NUDGE, NUDGE, (len(points), 2))
    floor = shapely.box(0, 0, size_x, size_y)
    diagram = shapely.voronoi_polygons(shapely.MultiPoint(sites), extend_to=floor, ordered=True)
    # A cell is convex, but an edge of almost no length can make its outline cross itself.
    cells = shapely.convex_hull(shapely.get_parts(diagram))
    return [float(area) for area in shapely.area(shapely.intersection(cells, floor))]
