"""Text that could change what a number means is understood, or is an error."""

import pytest

from support.schedules import HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import delimited
from support.workbooks import WORKBOOKS, Page, as_xlsx, turned


def grouped(group, heading):
    return [["Pos.", "a [cm]", group], ["", "", heading], ["W1", 24, 20]]


@pytest.mark.parametrize("way", [list, turned])
@pytest.mark.parametrize(
    ("group", "heading"),
    [
        ("Öffnung", "Höhe [dm]"),
        ("Brüstung", "h [dm]"),
        ("Keller", "Höhe [dm]"),
        ("Fundament", "Dicke [cm]"),
        ("Querwand", "t [cm]"),
        ("Decke über EG", "Dicke [cm]"),
        ("Decke", "Gk [kN/m]"),
        ("Lasten am Wandkopf [kN/m]", "Gk"),
        ("Wandkopf", "n_Gk [kN/m]"),
        ("Lasten je Geschoss (4 Geschosse)", "Qk [kN/m]"),
        ("Bemessungswerte", "Qk [kN/m]"),
        ("charakteristisch", "n_Ed [kN/m]"),
    ],
)
def test_a_group_that_is_not_understood_is_refused(group, heading, way):
    assert f"'{group}' stands over '{heading}'" in refusal(delimited(way(grouped(group, heading))))


@pytest.mark.parametrize(
    ("group", "heading", "name", "subject"),
    [
        ("Stahlbetondecke", "d [cm]", "t_slab", "W1"),
        ("Stein", "h [cm]", "h_u", "W1"),
        ("Abmessungen der Wand", "Dicke [cm]", "t", "W1"),
        ("Lasten am Wandfuß [kN/m]", "Gk", "n_Gk", "W1"),
        ("charakteristische Lasten", "Qk [kN/m]", "n_Qk", "W1"),
        ("Lasten am Wandkopf", "n_Ed [kN/m]", "n_Ed", "W1/head"),
    ],
)
def test_a_known_group_gives_the_meaning(group, heading, name, subject):
    assert list(given(linked_case(delimited(grouped(group, heading))), name)) == [subject]


@pytest.mark.parametrize("save", WORKBOOKS)
def test_wall_and_slab_each_have_their_thickness(save):
    rows = [
        ["Pos.", "Wand", "", "Decke", ""],
        ["", "Dicke [cm]", "Höhe [m]", "Stützweite [m]", "Dicke [cm]"],
        ["W1", 30, 2.5, 4.8, 20],
    ]
    case = linked_case(save(Page(rows, merged=[(0, 1, 0, 2), (0, 3, 0, 4)])))
    assert [given(case, name) for name in ("t", "t_slab")] == [{"W1": 0.3}, {"W1": 0.2}]


def test_a_group_is_switched_off_as_a_whole():
    rows = [["Pos.", "a [cm]", "# Öffnung"], ["", "", "l [m]", "h [m]"], ["W1", 24, 1, 1]]
    case = linked_case(as_xlsx(Page(rows, merged=[(0, 2, 0, 3)])))
    assert given(case, "l") == given(case, "h") == {}


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (";Decke;\nPos.;l_f [m];Dicke [cm]\nW1;4;20", "'Decke' stands over 'Dicke [cm]'"),
        (";;Öffnung\n;;Maße\nPos.;t [cm];h [m]\nW1;24;1", "'Öffnung' stands over 'h [m]'"),
        ("Pos.;W1\nLänge [m];2\nDecke;\nDicke [cm];20", "Cell A3: 'Decke' is not understood"),
        ("Pos.;l [m]\nInnenwände 17,5 cm\nW1;2", "Cell A2: 'Innenwände 17,5 cm' is not understood"),
        ("Wanddicke:;17,5\n\nPos.;l [m]\nW1;2", "'Wanddicke: 17,5' is not understood"),
        ("Pos.;l [m]\nW1;2\n* ohne Eigengewicht", "is not understood"),
        ("Pos.;Bezeichnung;l [m]\nW1;Innenwand 17,5 cm;2", "Cell B2: 'Innenwand 17,5 cm' is not"),
        ("Pos.;l [m];Bemerkung\nW1;2;t = 17,5", "Cell C2: 't = 17,5' is not understood"),
        ("Pos.;l [m]\nAußenwände\nW1;2", "Cell A2"),
        ("Pos.;l [m]\nW1;2\nW2", "Cell A3: The row has no id, or no values"),
        ("Pos.;l [m]\nW1;2\nNordwand", "no values"),
        ("Pos.;l [m]\nAchse A;2\nAchse B", "no values"),
        ("Geschoss;Pos.;l [m]\nEG;W1;2\nOG;W2;", "no values"),
        ("Pos.;l [m];h [m]\nW1;2;3\nW2;2", "Cell C3: The value is missing"),
        ("Pos.;W1;W2\nLänge [m];2;3\nHöhe [m];2", "Cell C3: The value is missing"),
        ("Pos.;l [m];h [m];Bemerkung\nW1;2;;3", "Cell D2: A bare number"),
        ("Pos.,l [m],h [m],Bemerkung\nW1,2,5,3", "Cell D2: A bare number"),
        ("Pos.;l [m]\nW1;2\nmax.;3", "unclear whether this is a wall"),
        ("Pos.;l [m];h [m]\n1;2;3\n2;4;3", "unclear whether this is a wall"),
        ("Pos.;l [m];#Pos.;#l [m]\nW1;2;W2;3", "Cell C1: A second table starts here"),
        ("Pos.;l [m];Pos.;h [m]\nW1;2;W2;3", "a sheet of its own"),
        ("Pos.;l [m];n_Gk [kN/m];\nW1;2;9;kN/m\nW2;2;1;150", "Cell C3: '1 | 150' are several"),
        ("Pos.;Gk\nW1;300", "'Gk' is ambiguous. Which is meant? Write: 'n_Gk [kN/m]'"),
    ],
)
def test_what_may_change_a_wall_is_refused(content, says):
    assert says in refusal(content)


@pytest.mark.parametrize(
    "content",
    [
        "Pos.;l [m]\n# Innenwände 17,5 cm\nW1;2",
        "Pos.;Lage\nAußenwände EG\nW1;außen",
        "Pos.;Bezeichnung;t [cm]\nW1;Innenwand 24 cm;24",
        "Pos.;l [m];# Bemerkung\nW1;2;t = 17,5",
        "Pos.;l [m];Bemerkung\nW1;2",
        "Ing.-Büro Müller, Steinweg 12\nProjekt:;Umbau 120 m²\nPos.;l [m]\nW1;2",
    ],
)
def test_what_changes_nothing_is_taken(content):
    assert linked_case(content).ids("wall") == ("W1",)


def test_a_measure_in_the_name_of_a_sheet_is_not_lost():
    assert "'Wände 17,5 cm' is not understood" in refusal(as_xlsx(Page(ROWS, "Wände 17,5 cm")))


def test_a_design_force_is_an_input_where_the_row_lacks_a_load():
    content = delimited([[*HEADER, "n_Ed [kN/m]"], [*W1, 383], [*W2[:3], "", 630]])
    case = linked_case(content)
    assert given(case, "n_Ed") == {"W2": 630e3}
    assert [claim.stated.value for claim in case.submitted] == [383e3]
    assert any(note.startswith("E3: used as an input") for note in notes(content))


def test_each_empty_cell_is_named():
    walls = [[f"W{n}", 3, 200, {2: 50, 3: "–"}.get(n, "")] for n in range(1, 80)]
    assert notes(delimited([HEADER, *walls])) == [
        "D2, D4:D80: empty; n_Qk is what the type or the case states otherwise"
    ]


def test_a_column_that_is_empty_throughout_is_named():
    (note,) = notes(delimited([HEADER, [*W1[:3], ""], [*W2[:3], ""]]))
    assert note.startswith("D2:D3: empty; 'n_Qk [kN/m]' is what")


def test_a_word_among_numbered_walls_is_named():
    assert notes(delimited([*ROWS, ["maßgebend", *W2[1:]]])) == ["A4 'maßgebend': read as a wall"]


def test_a_design_force_is_an_input_beside_loads_of_zero():
    content = delimited([[*HEADER, "n_Ed [kN/m]"], [*W1[:3], 0, 290], ["W2", 2.5, 0, 0, 702]])
    assert given(linked_case(content), "n_Ed") == {"W2": 702e3}
    assert "E3: used as an input, since both characteristic loads of the row are 0" in notes(
        content
    )


@pytest.mark.parametrize("save", WORKBOOKS)
def test_a_merged_group_above_the_header_is_switched_off(save):
    rows = [["", "", "# alt"], ["Pos.", "l [m]", "l [m]", "h [m]"], ["W1", 2, 3, 1]]
    content = save(Page(rows, merged=[(0, 2, 0, 3)]))
    assert [given(linked_case(content), name) for name in ("l", "h")] == [{"W1": 2}, {}]
    assert "sheet EG, D2:D3 'h [m] | 1': column of remarks, not read" in notes(content)


def test_druckfestigkeit_needs_its_symbol():
    assert given(linked_case("Pos.;Druckfestigkeit fk [N/mm²]\nW1;5"), "f_k") == {"W1": 5e6}
    assert "Which is meant? Write: 'f_k" in refusal("Pos.;Druckfestigkeit [N/mm²]\nW1;12")
