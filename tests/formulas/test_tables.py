import pytest

from lotrecht.formulas.typeset import as_text
from support import calculated
from support.rulebooks import small_rulebook

BANDS = small_rulebook("""
- defines: ratio
  clause: 6.10
  table:
    rows: [zone, n]
    columns: [t]
    outside: {de: Rechnen Sie genauer., en: Use the profile.}
    grid: |
      |   |      | <= 175 mm | > 175 mm, < 0.3 m |
      | a | *    | 1         | 2 * x             |
      | b | 1, 2 | 3         | -                 |
      |   | 3    | 5         | 6                 |
""")
LINEAR = small_rulebook("""
- defines: ratio
  clause: 6.10
  table:
    rows: [x]
    columns: [y]
    interpolate: [x, y]
    grid: |
      |      | 0  | 10 | 20 |
      | <= 1 | 10 | 20 | -  |
      | 3    | 30 | 60 | 90 |
""")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"zone": "a", "t": "0.175 m"}, 1),
        ({"zone": "a", "t": "17.51 cm", "x": "4"}, 8),
        ({"zone": "b", "n": "2", "t": "10 cm"}, 3),
        ({"zone": "b", "n": "3", "t": "24 cm"}, 6),
    ],
)
def test_each_edge_says_whether_it_is_included(values, expected):
    assert calculated(BANDS, "ratio", **values).value == expected


@pytest.mark.parametrize(("n", "t"), [("3", "30 cm"), ("4", "10 cm"), ("1", "24 cm")])
def test_outside_the_table_and_a_dash_are_out_of_scope_with_the_way_on(n, t):
    calculation = calculated(BANDS, "ratio", zone="b", n=n, t=t)
    assert calculation.status == "out_of_scope"
    assert calculation.reasons[0].text.en.endswith("Use the profile.")


def test_only_the_axes_that_may_be_needed_are_asked_for():
    assert [m.quantity for m in calculated(BANDS, "ratio", zone="a").missing] == ["t", "x"]
    assert {m.quantity for m in calculated(BANDS, "ratio").missing} == {"zone", "n", "t", "x"}


@pytest.mark.parametrize(
    ("x", "y", "expected"), [("2", "5", 30), ("-7", "10", 20), ("3", "15", 75), ("1", "0", 10)]
)
def test_interpolation_is_linear_along_each_axis(x, y, expected):
    assert calculated(LINEAR, "ratio", x=x, y=y).value == pytest.approx(expected)


@pytest.mark.parametrize(("x", "y"), [("3.1", "5"), ("2", "-1"), ("2", "15")])
def test_interpolation_never_clamps_nor_reaches_into_a_forbidden_cell(x, y):
    assert calculated(LINEAR, "ratio", x=x, y=y).status == "out_of_scope"


def test_the_step_shows_row_column_and_interpolation():
    derivation = calculated(LINEAR, "ratio", x="3", y="15").step.derivation
    assert [(entry.is_row, entry.heads.en) for entry in derivation.table] == [
        (True, "3"),
        (False, "10 … 20"),
    ]
    assert as_text(derivation.body.substituted, "en") == "60 + (15 − 10) / (20 − 10) · (90 − 60)"
