"""Finds parallel walls that take up the same place, as when a row was entered twice."""

from collections.abc import Mapping


def wall_overlaps(
    x: Mapping[str, float],
    y: Mapping[str, float],
    length: Mapping[str, float],
    thickness: Mapping[str, float],
    orientation: Mapping[str, str],
) -> dict[str, float]:
    """Return the greatest length that each wall shares with a parallel one.

    Two walls share a length only where the axis of one lies within the other.
    """
    overlaps = dict.fromkeys(length, 0.0)
    reach = max(thickness.values()) / 2
    for axis, along, across in (("x", x, y), ("y", y, x)):
        walls = sorted((w for w in length if orientation[w] == axis), key=across.__getitem__)
        for place, wall in enumerate(walls, start=1):
            for other in walls[place:]:
                distance = across[other] - across[wall]
                if distance >= reach:
                    break
                if distance < max(thickness[wall], thickness[other]) / 2:
                    pair = wall, other
                    start = max(along[w] - length[w] / 2 for w in pair)
                    end = min(along[w] + length[w] / 2 for w in pair)
                    overlaps.update({w: max(overlaps[w], end - start) for w in pair})
    return overlaps
