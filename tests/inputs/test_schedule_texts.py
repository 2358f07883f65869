"""Names of sheets, title blocks, remarks and a schedule's own outcomes."""

import pytest

from lotrecht.inputs.schedules.columns import HeadingLookup
from lotrecht.messages import Unreadable
from lotrecht.rulebook.loading import shipped_rulebook
from support.schedules import HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Page, as_xlsx, turned

WITH_THICKNESS = [[*HEADER, "t [cm]"], [*W1, 24]]


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize("name", ["Lasten je Geschoss", "Außenwände 11,5", "Wände d=11,5"])
def test_the_name_of_a_sheet_counts_like_a_title(save, name):
    assert refusal(save(Page(ROWS, name))).startswith(f"list[{name}]:1: The sheet's name '{name}'")


@pytest.mark.parametrize("name", ["Porenbeton", "Außenwände", "Wände 2", "# Lasten je Geschoss"])
def test_another_name_is_named(name):
    assert notes(as_xlsx(Page(ROWS, name))) == [f"sheet {name}: name of the sheet, not read"]


@pytest.mark.parametrize("name", ["Tabelle1", "Wände 1. OG", "Haus B", "Eingabewerte"])
def test_a_name_that_is_understood_needs_no_note(name):
    assert notes(as_xlsx(Page(ROWS, name))) == []


def test_a_thickness_alone_is_a_mere_name_beside_its_column():
    assert "name of the sheet" in notes(as_xlsx(Page(WITH_THICKNESS, "Wände d=24")))[0]
    assert "sheet's name" in refusal(as_xlsx(Page(WITH_THICKNESS, "24 cm, Lasten je Geschoss")))


def with_remarks(remarks, heading="Bemerkung"):
    walls = [[f"W{n}", *W1[1:], remark] for n, remark in enumerate(remarks)]
    return delimited([[*HEADER, heading], *walls])


@pytest.mark.parametrize("heading", ["Bemerkung", "# Bemerkung"])
@pytest.mark.parametrize(
    "remark", ["zusätzlich 88", "Last verdoppeln", "trägt den Unterzug", f"{'Flur, ' * 30}plus 88"]
)
def test_a_remark_with_a_number_or_a_load_is_quoted_with_its_cell(remark, heading):
    content = with_remarks([*(f"Raum {n}" for n in range(60)), remark], heading)
    assert f"E62 '{remark}': remark, not read" in notes(content)


def test_no_other_remark_is_cut_off():
    remarks = [f"Flur {'x' * n}" for n in range(1, 60)]
    (note,) = notes(with_remarks([*remarks, "Porenbeton"]))
    assert "Porenbeton" in note


def test_equal_remarks_share_a_note():
    assert "E2:E3, E5 'F90': remark, not read" in notes(with_remarks(["F90", "F90", "", "F90"]))


def test_a_value_of_another_trade_is_no_equation():
    assert not refusal(with_remarks(["R'w = 55 dB", "U = 0,24 W/(m²K)", "Preis = 80 €"]))
    assert "Cell E2" in refusal(with_remarks(["R'w = 55 dB, t = 17,5"]))


@pytest.mark.parametrize("save", [*WORKBOOKS, lambda page: delimited(page.rows)])
@pytest.mark.parametrize(
    "block",
    [
        [["BV Lindenstraße"]],
        [["Ingenieurbüro Müller"], ["Bauvorhaben:", "Haus B"], []],
        [["Plangrundlage:", "Plan M 1:50"], ["", "Blatt:", 2], ["", "", "Entwurf"], []],
    ],
)
def test_walls_in_columns_may_have_a_title_block(save, block):
    content = save(Page([*block, *turned(ROWS)]))
    assert given(linked_case(content), "n_Qk") == {"W1": 62e3, "W2": 150e3}
    assert [note.endswith("title, not read") for note in notes(content)] == [
        *filter(None, map(bool, block))
    ]


def test_a_title_may_be_merged_over_walls_in_columns():
    page = Page([["Wandliste EG"], [], *turned(ROWS)], merged=[(0, 0, 0, 2)])
    assert notes(as_xlsx(page)) == ["sheet EG, A1 'Wandliste EG': title, not read"]


@pytest.mark.parametrize(
    "block",
    [
        [["Lasten je Geschoss"], []],
        [["Wanddicke:", 17.5], []],
        [["Zuschlag", 0, 88], []],
        [["Steinsorte neu", "KS", "Porenbeton"], []],
        [["", "", "Porenbeton"]],
        [["Nische"], ["h [m]", 2, 2]],
    ],
)
def test_what_may_hold_for_walls_in_columns_is_no_title(block):
    assert refusal(as_xlsx(Page([*block, *turned(ROWS)]))).startswith("list[EG]:1: ")


@pytest.mark.parametrize(
    ("group", "heading", "subjects"),
    [
        ("charakteristische Lasten am Wandfuß", "n_Gk", ["W1"]),
        ("Bemessungswerte am Wandkopf", "n_Ed", ["W1/head"]),
        ("charakteristische Lasten am Wandkopf", "n_Gk", None),
        ("charakteristische Lasten am Wandkopf", "n_Ed", None),
        ("Bemessungswerte am Wandfuß", "n_Gk", None),
        ("charakteristische Lasten je Geschoss", "n_Gk", None),
    ],
)
def test_each_half_of_a_group_must_hold(group, heading, subjects):
    content = f"Pos.;l [m];{group}\n;;{heading} [kN/m]\nW1;2;200"
    if subjects:
        assert list(given(linked_case(content), heading)) == subjects
    else:
        assert f"'{group}' stands over" in refusal(content)


@pytest.mark.parametrize("heading", ["Ausnutzung", "Ausnutzung [%]", "Nachweis", "Ergebnis"])
def test_a_column_of_outcomes_is_named(heading):
    assert notes(with_remarks([0.69, *["erfüllt"] * 60, "nicht erfüllt"], heading)) == [
        f"E1:E63 '{heading} | 0,69 | erfüllt (60×) | nicht erfüllt': "
        "column of the schedule's own outcomes, not read"
    ]
    assert "Cell E2" in refusal(with_remarks(["nur mit 88 kN/m"], heading))


@pytest.mark.parametrize("heading", ["Nachweisst", "Kombination", "Erdbebennachweis"])
def test_no_helper_quantity_is_suggested(heading):
    rulebook = shipped_rulebook()
    helpers = [name for name, each in rulebook.vocabulary.quantities.items() if each.internal]
    with pytest.raises(Unreadable) as raised:
        HeadingLookup(rulebook).read(heading)
    assert not [name for name in (*helpers, "t_service") if f"'{name}'" in raised.value.mend.en]


def test_a_slip_in_the_name_of_a_result_gets_its_suggestion():
    assert "'n_Rd'" in refusal("Pos.;l [m];n_Rdd [kN/m]\nW1;2;300")


@pytest.mark.parametrize(
    "row",
    [
        ["Hinweis: Nichttragende Wände sind nicht aufgeführt."],
        ["", "Der Rest folgt später"],
        ["Hinweis:", "Der Rest folgt später"],
    ],
)
def test_prose_is_not_taken_for_a_wall(row):
    assert f"'{row[-1]}' is not understood" in refusal(as_xlsx(Page([HEADER, W1, W2, [], row])))
