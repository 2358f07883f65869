import pytest

from lotrecht.masonry.geometry.overlaps import wall_overlaps


@pytest.mark.parametrize(
    ("x", "y", "thickness", "orientation", "shared"),
    [
        pytest.param(5, 1, 0.2, "x", 2, id="inside"),
        pytest.param(7.5, 1, 0.2, "x", 0.5, id="over the end"),
        pytest.param(8, 1, 0.2, "x", 0, id="end to end"),
        pytest.param(5, 0.83, 0.36, "x", 2, id="axis within the thicker wall"),
        pytest.param(5, 1.2, 0.2, "x", 0, id="face to face"),
        pytest.param(5, 1, 0.2, "y", 0, id="crossing"),
    ],
)
def test_length_shared_with_a_wall_from_3_to_7(x, y, thickness, orientation, shared):
    overlaps = wall_overlaps(
        x={"A": 5, "B": x},
        y={"A": 1, "B": y},
        length={"A": 4, "B": 2},
        thickness={"A": 0.2, "B": thickness},
        orientation={"A": "x", "B": orientation},
    )
    assert overlaps == pytest.approx({"A": shared, "B": shared})
