"""The drawings are to scale: lengths are measured in the SVG, and held against the case."""

from xml.etree import ElementTree

import pytest

from lotrecht import check
from lotrecht.masonry.drawings.earthquake import spectrum, storey_forces
from lotrecht.masonry.drawings.plan import plan
from lotrecht.masonry.drawings.wall_section import wall_section
from support import CASES, WALL, checked
from support.report_reading import holds


@pytest.fixture(scope="module")
def house():
    return check(CASES / "apartment-house.yaml")


def shapes(figure, tag, **attributes):
    found = ElementTree.fromstring(figure.svg).findall(f"{{*}}{tag}")
    wanted = {name.replace("_", "-"): value for name, value in attributes.items()}
    return [
        [tuple(map(float, point.split(","))) for point in element.get("points").split()]
        for element in found
        if wanted.items() <= element.attrib.items()
    ]


def words(figure):
    return "".join(ElementTree.fromstring(figure.svg).itertext())


def box(points):
    xs, ys = zip(*points, strict=True)
    return (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2, max(xs) - min(xs), max(ys) - min(ys)


def test_the_plan_has_one_scale_and_y_upwards(house):
    drawn = plan(house, "de")
    w2, w8 = (box(shapes(drawn, "polygon", data_wall=name)[0]) for name in ("W2", "W8"))
    scale = w2[2] / 2.36
    measured = (w2[3], w8[2], w8[3], w8[0] - w2[0], w2[1] - w8[1])
    given = (0.175, 0.175, 5.09, 15.65 - 3.05, 8.61 - 0.09)
    assert [length / scale for length in measured] == pytest.approx(given, rel=0.005)


def test_the_plan_marks_the_failing_walls_and_the_centres(house):
    drawn = plan(house, "de")
    bold = ElementTree.fromstring(drawn.svg).findall("{*}text[@font-weight='bold']")
    assert [label.text for label in bold if label.text[0] == "W"] == ["W2", "W3", "W4"]
    assert holds(
        words(drawn), "Massenschwerpunkt (7,87 m; 5,62 m)", "Steifigkeitsmittelpunkt (8,28"
    )


def test_the_spectrum_has_the_shape_of_the_norm(house):
    # S_d is 0.45 m/s² at T = 0, 0.75 m/s² from 0.1 s to 0.5 s, and 0.375 m/s² at 1 s.
    drawn = spectrum(house, "en")
    curve = max(shapes(drawn, "polyline"), key=len)
    (left, start), (right, end), top = curve[0], curve[-1], min(y for _, y in curve)
    plateau = [(x - left) / (right - left) for x, y in curve if y == top]
    assert (plateau[0], plateau[-1]) == pytest.approx((0.1, 0.5), abs=0.001)
    assert (start - top) / (end - top) == pytest.approx(0.3 / 0.375, rel=0.002)
    assert holds(words(drawn), "Direction x T = 0.16", "Sd = 0.75 m/s²")


def test_the_storey_forces_are_to_scale(house):
    # F_i is in proportion to z · m, with the published masses of 183 t and 155 t + 25 t.
    shafts = shapes(storey_forces(house, "en"), "polyline", stroke_width="1.0")
    lower, upper = (box(shaft)[2] + 5 for shaft in shafts[:2])  # with the arrow's head
    assert lower / upper == pytest.approx(2.81 * 183 / (5.62 * 180), rel=0.01)


def test_the_section_puts_each_force_at_its_eccentricity():
    result = check(CASES / "exterior-wall.yaml")
    drawn = wall_section(result, "AW1", "de")
    wall, *cuts = map(box, shapes(drawn, "polygon", fill="#e6e8eb"))
    assert wall[2] / wall[3] == pytest.approx(0.365 / (2.63 + 2 * 0.18), rel=0.005)
    forces = map(box, shapes(drawn, "polyline", stroke_width="1.3"))
    measured = [
        36.5 * (force[0] - cut[0]) / cut[2] for force, cut in zip(forces, cuts, strict=True)
    ]
    steps = {step.id: step.value for step in result.steps}
    computed = [steps[name] for name in ("AW1/foot.e_i", "AW1/head.e_i", "AW1.e_mk")]
    assert measured == pytest.approx(computed, abs=0.01)


def test_nothing_is_drawn_that_the_case_does_not_give():
    result = checked(WALL)
    assert [draw(result, "en") for draw in (plan, spectrum, storey_forces)] == [None] * 3
