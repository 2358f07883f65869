"""Ids, headings and names that an office may mean otherwise than they are read."""

import pytest

from support.schedules import HEADER, ROWS, W1, given, linked_case, notes, refusal
from support.workbooks import Page, as_xlsx

NO_THICKNESS = "no thickness is read from the id"


def said(*rows):
    return " ".join(notes(as_xlsx(Page(list(rows)))))


@pytest.mark.parametrize(
    "wall",
    [
        "IW 11,5",
        "W1 (11,5)",
        "W1 d11,5",
        "IW115",
        "IW_17.5",
        "AW 30",
        "W1 (24)",
        "W1 0,115",
        11.5,
        24,
    ],
)
def test_a_thickness_in_an_id_is_named(wall):
    assert NO_THICKNESS in said(["Wand", "n_Gk [kN/m]"], [wall, 200])


@pytest.mark.parametrize(
    "walls", [["W24"], ["1.15"], ["W 101"], ["EG-W20"], ["W1150"], ["IW114", "IW115"], [23, 24]]
)
def test_a_position_number_is_no_thickness(walls):
    assert said(["Pos.", "n_Gk [kN/m]"], *([wall, 200] for wall in walls)) == ""


@pytest.mark.parametrize(("t", "is_named"), [(240, True), ("-", True), (115, False)])
def test_an_id_is_named_unless_its_row_agrees(t, is_named):
    text = said(["Pos.", "Wanddicke [mm]", "n_Gk [kN/m]"], ["IW 11,5", t, 200])
    assert (NO_THICKNESS in text) == is_named


@pytest.mark.parametrize(
    ("heading", "name"), [("n_Gk [kN]", "N_Gk"), ("N_Gk [kN/m]", "n_Gk"), ("nGk [kN]", "N_Gk")]
)
def test_a_unit_that_overrules_the_symbol_is_named(heading, name):
    assert f"read as {name}" in said(["Pos.", heading], ["W1", 200])


@pytest.mark.parametrize("name", ["Dachgeschoss", "DG", "KG", "Keller", "Wände 1.UG"])
def test_a_sheet_of_the_top_storey_or_the_cellar_is_named(name):
    (note,) = notes(as_xlsx(Page(ROWS, name)))
    assert "name of the sheet, not read" in note


@pytest.mark.parametrize("title", ["Angaben in Tonnen", "Angaben in t", "Alles in kg"])
def test_a_title_with_another_unit_of_load_is_refused(title):
    assert f"'{title}' is not understood" in refusal(as_xlsx(Page([[title], [], *ROWS])))


def test_a_barrel_roof_is_no_unit():
    assert "title, not read" in said(["Halle mit Tonnendach"], [], *ROWS)


def test_a_bare_measure_after_the_slab_is_named():
    rows = [["Pos.", "Decke", "Dicke [cm]", "Länge [m]"], ["W1", "Stahlbeton", 20, 5]]
    assert "read as t " in said(*rows)
    assert "read as l " in said(*rows)
    assert given(linked_case(as_xlsx(Page(rows))), "l") == {"W1": 5}


def test_a_measure_of_the_wall_after_the_slab_needs_no_note():
    assert said(["Pos.", "Decke", "Wanddicke [cm]"], ["W1", "Stahlbeton", 20]) == ""


@pytest.mark.parametrize(
    ("heading", "offered", "other"),
    [("t_D [cm]", "t_slab", "n_Qk"), ("S_k [kN/m]", "n_Qk", "l_f"), ("Ls [m]", "l_f", "q_k")],
)
def test_a_heading_of_site_or_building_offers_the_walls_quantities(heading, offered, other):
    error = refusal(as_xlsx(Page([[*HEADER, heading], [*W1, 7]])))
    assert "Write it under" in error
    assert f"'{offered} [" in error
    assert f"'{other} [" not in error


@pytest.mark.parametrize(
    "wall",
    ["IW 11⁵", "W2 fk 2,0", "W2 Gk 420", "W2 (h 3,50)", "IW fk 2.0", "W1 ½ Stein"],
)
def test_any_id_that_is_more_than_a_position_is_named(wall):
    assert "is read from the id" in said(["Pos.", "n_Gk [kN/m]"], [wall, 200])


@pytest.mark.parametrize("wall", ["1.OG-W2.1a", "W3 Flur", "Pos. 4", "OG2_AW_7", "Giebel Nord"])
def test_a_plain_position_is_not(wall):
    assert said(["Pos.", "n_Gk [kN/m]"], [wall, 200]) == ""


def test_a_result_headed_by_one_letter_is_told_what_it_is_taken_for():
    assert "'q [kN/m²]': read as" in said(["Pos.", "n_Gk [kN/m]", "q [kN/m²]"], ["W1", 200, 7.5])


@pytest.mark.parametrize("heading", ["l_f² [m]", "l¹ [m]", "a¹ [cm]"])
def test_a_raised_digit_in_a_heading_is_no_index(heading):
    assert "raised digit" in refusal(f"Pos.;h [m];{heading}\nW1;3;5")


@pytest.mark.parametrize(
    ("heading", "name"),
    [("Auflagerlänge [cm]", "l_b"), ("Schlitztiefe [cm]", "chase_depth"), ("L1 [m]", "l_f")],
)
def test_any_unusual_measure_is_told_what_it_is_read_as(heading, name):
    assert f"read as {name}" in said(["Pos.", heading], ["W1", 12])


def test_a_sign_before_a_heading_is_not_dropped_in_silence():
    assert "read as n_Gk" in said(["Pos.", "-n_Gk [kN/m]"], ["W1", 200])


def test_usual_headings_of_the_slab_are_read():
    case = linked_case("Pos.;Qk [kN/m²];Deckenstärke [cm]\nW1;2,7;18")
    assert [given(case, name)["W1"] for name in ("q_k", "t_slab")] == pytest.approx([2700, 0.18])
