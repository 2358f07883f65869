"""A value that may be meant 1000 times as large is never read in silence."""

import pytest

from support.schedules import HEADER, W1, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Formatted, Page, as_ods, rewritten

FORCES = ["Pos.", "l [m]", "N_Gk [kN]"]


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize(
    ("cell", "value"),
    [(Formatted(415, "0,", "0"), 415), (Formatted(150_000, '0.0," kN/m"', "150,0 kN/m"), 150_000)],
)
def test_a_format_that_scales_is_named(save, cell, value):
    content = save(Page([HEADER, [*W1[:3], cell]]))
    (note,) = notes(content)
    assert note.startswith("sheet EG, D2")
    assert "divides the saved value by 1000" in note
    assert given(linked_case(content), "n_Qk") == {"W1": pytest.approx(value)}


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_format_that_only_groups_thousands_is_not_named(save):
    content = save(Page([FORCES, ["W1", 3.5, Formatted(1200, "#,##0", "1.200")]]))
    assert notes(content) == []
    assert given(linked_case(content), "N_Gk") == {"W1": 1_200_000}


@pytest.mark.parametrize("save", [delimited, *(lambda r, s=s: s(Page(r)) for s in WORKBOOKS)])
def test_a_point_in_another_column_does_not_settle_a_load(save):
    said = refusal(save([FORCES, ["W1", "3.5", "1.200"]]))
    assert "Cell C2: '1.200' is ambiguous" in said
    assert "Write 1.2000 or 1200" in said


@pytest.mark.parametrize(("other", "delimiter"), [("62.5", ";"), ("62", ",")])
def test_a_load_that_the_sheet_settles_is_named(other, delimiter):
    content = delimited([FORCES, ["W1", "3.5", "1.200"], ["W2", "3.5", other]], delimiter)
    assert given(linked_case(content), "N_Gk")["W1"] == 1200
    (note,) = notes(content)
    assert "C2 '1.200': the point is read as a decimal point" in note


@pytest.mark.parametrize(("row", "force"), [(["3,5", "1.200"], 1.2e6), (["4.250", "62.5"], 62.5e3)])
def test_a_point_that_leaves_no_doubt_is_not_named(row, force):
    content = delimited([FORCES, ["W1", *row]])
    assert notes(content) == []
    assert given(linked_case(content), "N_Gk") == {"W1": force}


def test_a_unit_for_the_loads_counts_above_another_column_too():
    assert "has two units" in refusal(delimited([["", "Lasten in MN/m", "", ""], HEADER, W1]))


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_scaled_value_with_three_decimals_is_not_taken_for_grouped_thousands(save):
    content = save(Page([HEADER, [*W1[:3], Formatted(1500, "0.000,", "1,500")]]))
    assert given(linked_case(content), "n_Qk") == {"W1": 1500}  # N/m


def in_ods_style(parts, shown, others=""):
    content = as_ods(Page([HEADER, [*W1[:3], Formatted(1500, "0,", shown)]]))
    own = '<n:number n:display-factor="1000"/></n:number-style>'
    return rewritten(content, (own, f"{parts}</n:number-style>{others}"))


def embedded(text):
    return f'<n:number><n:embedded-text n:position="3">{text}</n:embedded-text></n:number>'


MAPPED = '<n:number/><s:map s:condition="value()>9" s:apply-style-name="P0"/>'


@pytest.mark.parametrize(
    ("parts", "shown", "mapped"),
    [
        (embedded(","), "1,500", ""),
        ("<n:number/>", "150,0", ""),
        ("<n:text>0,</n:text><n:number/>", "0,1500", ""),
        ('<n:number n:display-factor="10"/>', "150,0", ""),
        ('<n:number n:novel="true"/>', "1500", ""),
        ("<n:number/><n:novel/>", "1500", ""),
        ('<s:text-properties s:text-line-through-style="solid"/><n:number/>', "1500", ""),
        (MAPPED, "1,500", embedded(",")),
        (MAPPED, "1,500", '<n:number n:display-factor="1000"/>'),
    ],
)
def test_an_ods_number_style_that_may_mislead_is_refused(parts, shown, mapped):
    content = in_ods_style(parts, shown, f'<n:number-style s:name="P0">{mapped}</n:number-style>')
    assert "Cell D2: The cell holds '1500', but its number format" in refusal(content)


@pytest.mark.parametrize(
    ("parts", "shown"),
    [
        (embedded(" "), "1 500"),
        (
            '<n:number n:decimal-places="1" n:grouping="true"/><n:text> kN/m</n:text>',
            "1.500,0 kN/m",
        ),
        ('<s:text-properties s:color="#ff0000"/><n:number/>', "1500"),
    ],
)
def test_a_plain_ods_number_style_is_read(parts, shown):
    assert given(linked_case(in_ods_style(parts, shown)), "n_Qk") == {"W1": 1500e3}


def test_a_comma_among_whole_numbers_may_set_off_thousands():
    rows = [FORCES, ["W1", 4, 480], ["W2", 2, "1,200"]]
    assert "Cell C3: '1,200' is ambiguous" in refusal(delimited(rows, "\t"))
    assert notes(delimited(rows, ";")) == [
        "C3 '1,200': the comma is read as a decimal comma, not as setting off thousands"
    ]
    assert notes(delimited([*rows, ["W3", "2,5", 90]], "\t")) == []


def test_a_column_of_units_after_two_loads_must_not_contradict_the_first():
    rows = [[*HEADER, "Einheit"], [*W1, "kN/m"]]
    assert notes(delimited(rows)) == []
    said = refusal(delimited([*rows, ["W2", 2.5, 0.3, 0.15, "MN/m"]]))
    assert "Cell C3: It is unclear whether the unit 'MN/m' that follows" in said


def test_an_ods_unit_without_a_saved_text_is_refused():
    content = in_ods_style("<n:number/><n:text> Mp/m</n:text>", "SHOWN")
    assert "its number format" in refusal(rewritten(content, ("<x:p>SHOWN</x:p>", "")))
