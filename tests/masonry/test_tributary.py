"""Tributary areas against the areas between bisectors, and their invariants."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lotrecht.masonry.geometry.tributary import tributary_areas

Wall = tuple[str, float, float, float]  # orientation, length, x, y


def areas(walls: list[Wall], size_x: float, size_y: float) -> list[float]:
    orientation, length, x, y = (
        {f"W{i}": v for i, v in enumerate(c)} for c in zip(*walls, strict=True)
    )
    return list(tributary_areas(x, y, length, orientation, size_x, size_y).values())


def test_a_room_splits_into_trapezoids_and_triangles():
    room = [("x", 6, 3, 0), ("x", 6, 3, 4), ("y", 4, 0, 2), ("y", 4, 6, 2)]
    assert areas(room, 6, 4) == pytest.approx([8, 8, 4, 4], abs=0.005)


def test_parallel_walls_take_the_floor_to_halfway_and_the_overhang():
    assert areas([("x", 5, 2.5, 1), ("x", 5, 2.5, 4)], 5, 7) == pytest.approx(
        [12.5, 22.5], abs=1e-4
    )


def test_crossing_walls_share_their_common_point():
    assert areas([("x", 2, 2, 2), ("y", 2, 2, 2)], 4, 4) == pytest.approx([8, 8], abs=1e-4)


def test_a_single_wall_takes_the_whole_floor():
    assert areas([("y", 1, 2, 2)], 5, 3) == pytest.approx([15])


centimetres = st.integers(150, 650).map(lambda value: value / 100)
lengths = st.integers(20, 300).map(lambda value: value / 100)


def axis_of(wall: Wall) -> tuple[str, int]:
    """Parallel walls do not overlap in a plan that the rules accept."""
    orientation, _, x, y = wall
    return orientation, round(y if orientation == "x" else x)


any_wall = st.tuples(st.sampled_from("xy"), lengths, centimetres, centimetres)


@settings(max_examples=30)
@given(st.lists(any_wall, min_size=1, max_size=8, unique_by=axis_of))
def test_areas_fill_the_floor_and_survive_a_quarter_turn(walls):
    turned = [("y" if axis == "x" else "x", length, 8 - y, x) for axis, length, x, y in walls]
    before = areas(walls, 11, 8)
    assert sum(before) == pytest.approx(88)
    assert areas(turned, 8, 11) == pytest.approx(before, abs=1e-3)
