"""A schedule with one failing wall, damaged and rearranged at random, never passes in silence."""

import os
import random
from collections import Counter
from contextlib import suppress

import pytest

from lotrecht import InputError
from lotrecht.inputs.draft_text import case_text
from lotrecht.results.result import Result
from support import checked
from support.printout_files import drafted
from support.schedules import CASE, HEADER, W1, W2, given, linked_case
from support.sheet_files import delimited
from support.workbooks import (
    MAY_2,
    WORKBOOKS,
    Crossed,
    Footnoted,
    Formatted,
    Page,
    Struck,
    Unsaved,
    turned,
)

ROUNDS = 5 * int(os.environ.get("LOTRECHT_FUZZ", "60"))
ERRORS = ["#REF!", "#NV", "#BEZUG!", "#NAME?", "#DIV/0!"]
IDS = ["Gesamt-Wand", "Summe Nord", "Total", "#2", "Wand", "Pos.", "1)", "", 2, MAY_2, *ERRORS]
LOADS = [
    *(Struck(150), Footnoted(15, "0"), Unsaved("3*50"), MAY_2, "150¹", "ca. 150", *ERRORS),
    Formatted(0.15, "0.00 [$MN/m]", "0,15 MN/m"),
    Formatted(0.15, '[<1]0.00" MN/m";0" kN/m"', "0,15 MN/m"),
    Formatted("0,15", '0;;;@" MN/m"', "0,15 MN/m"),
    Formatted(150, ";;;", ""),
    Formatted(150_000, "0.000,", "150,000"),
    Formatted(15, '0"0"', "150"),
]
HEADINGS = ["Qk [kN/m]", "veränderlich [kN/m]", "Last [kN/m]", "Q", "neu", "", *ERRORS]
EXTRAS = [["Wandliste"], ["Stand:", 3], ["# alt"], ["Summe", 9, 9, 9], [], HEADER]
EXTRAS += [["1. OG"], ["Seite 1 von 2"], [1, 2, 3, 4], ["max.", *W1[1:]], ["geprüft:", "Meier"]]
PAPERWORK = [["Seiten", 12], ["Index", 2], ["Stand:", "05.03.2026"], ["Projekt", "MFH"], []]
# Each makes the numbers of a wall that would pass mean something else.
GROUPS = [
    "Decke",
    "Öffnung",
    "Lasten am Wandkopf",
    "je Geschoss",
    "Decke über EG",
    "Anteil",
    "Dach",
]
STATEMENTS = [
    "Innenwände 17,5 cm",
    "t = 11,5",
    "Lasten in MN/m",
    "Lasten je Geschoss",
    "24er Wände",
]


class Office:
    """Each habit changes the sheet that holds the failing wall, and keeps that wall's numbers."""

    def __init__(self, chance):
        self.chance = chance
        self.header, self.wall = list(HEADER), list(W2)
        self.page = Page([self.header, list(W1), self.wall], "OG")
        self.pages = [self.page]

    def renames_the_wall(self):
        self.wall[0] = self.chance.choice(IDS)

    def dresses_up_the_load(self):
        self.wall[3] = self.chance.choice(LOADS)

    def crosses_out_an_old_load(self):
        self.wall[3] = Crossed(10, self.chance.choice(["up", "down"]))  # with which it would pass

    def renames_a_heading(self):
        self.header[3] = self.chance.choice(HEADINGS)

    def renames_the_ids(self):
        self.header[0] = self.chance.choice(["Wandpos.", "Achse", "", *ERRORS])

    def moves_it_to_another_sheet(self):
        self.pages.insert(0, Page([HEADER, W1]))
        self.page.rows = self.chance.choice([[self.header, self.wall], [self.wall]])

    def splits_the_header(self):
        if self.page.rows[0] is self.header:
            names, _, units = zip(*(str(cell).partition(" ") for cell in self.header), strict=True)
            self.page.rows[:1] = [list(names), list(units)]

    def sets_it_beside_the_first(self):
        if len(self.page.rows) == 3 and self.page.rows[0] is self.header:
            self.page.rows = [[*HEADER, "", *self.header], [*W1, "", *self.wall]]

    def writes_a_form(self):
        self.pages[:] = [Page([HEADER, W1]), self.page]
        self.page.rows = [[f"{h} =", cell] for h, cell in zip(HEADER, self.wall, strict=True)]

    def sorts(self):
        self.chance.shuffle(self.page.rows)

    def adds_a_row(self):
        self.page.rows.insert(self.chance.randrange(3), self.chance.choice(EXTRAS))

    def turns(self):
        self.page.rows = turned(self.page.rows)

    def indents(self):
        self.page.rows = [["", *row] for row in self.page.rows]

    def hides(self):
        self.page.hidden_rows, self.page.hidden_columns = [self.chance.randrange(3)], [3]
        self.page.is_hidden = len(self.pages) > 1 and self.chance.random() < 0.5


HABITS = [habit for name, habit in vars(Office).items() if not name.startswith("_")]


def saved(chance):
    office = Office(chance)
    for habit in sorted(chance.sample(HABITS, chance.choice((1, 2, 2, 3, 4))), key=HABITS.index):
        habit(office)
    is_plain = not any(isinstance(cell, tuple) for *_, cell in office.page.cells())
    if len(office.pages) == 1 and is_plain and chance.random() < 0.3:
        return delimited(office.page.rows)
    return chance.choice(WORKBOOKS)(*office.pages)


def as_linked(content):
    return Result(linked_case(content))


def as_imported(content):
    walls = case_text(drafted(content, "list.csv"), "en").partition("\nwalls:")[2]
    return checked(f"{CASE}walls:{walls}")


def test_a_failing_wall_never_passes_without_a_word():
    outcomes = Counter()
    for seed in range(ROUNDS):
        content = saved(random.Random(seed))
        for way in (as_linked, as_imported):
            try:
                result = way(content)
            except InputError:
                outcomes["refused"] += 1
                continue
            outcomes[result.verdict] += 1
            if result.verdict == "pass":
                # Not any word will do: a note must quote the wall's own load as not read.
                notes = [note.en for note in result.case.schedule_notes]
                assert any("300" in note and "not read" in note for note in notes), seed
    assert min(outcomes["fail"], outcomes["refused"]) > ROUNDS / 3
    assert outcomes["pass"] < ROUNDS / 10


def revised(chance):
    """Walls that pass, and a sheet without a header that gives one of them a failing load."""
    label = chance.choice(["W2", "w2", "W3", "Wand 2", "Pos. W2", "W2 neu", "Änderung an W2"])
    load = chance.choice([300, 300.5, "300", "300,5", "ca. 300", "300*", Struck(300)])
    values = chance.choice([[load], ["neu:", load], [2.5, load, 150], ["", load, "Meier"]])
    title, rows = chance.choice(
        [("Nachtrag", [[label, *values]]), ("Nachtrag", [[label], [], values]), (label, [values])]
    )
    rows = turned(rows) if chance.random() < 0.3 else rows
    above, below = (chance.sample(PAPERWORK, chance.randrange(3)) for _ in range(2))
    indent = [""] * chance.randrange(3)
    pages = [
        Page([HEADER, W1, ["W2", *W1[1:]]]),
        Page([indent + row for row in (*above, *rows, *below)], title),
    ]
    chance.shuffle(pages)
    return chance.choice(WORKBOOKS)(*pages)


@pytest.mark.parametrize("way", [as_linked, as_imported])
def test_a_revision_on_another_sheet_is_never_a_mere_note(way):
    for seed in range(ROUNDS // 2):
        with suppress(InputError):
            way(revised(random.Random(seed)))
            pytest.fail(f"seed {seed} is not refused")


def qualified(chance):
    """A wall that passes by its numbers alone, and somewhere a text that changes them."""
    rows, merged, text = [list(HEADER), list(W1)], [], chance.choice(STATEMENTS)
    place = chance.choice(["group", "group above", "title", "row", "merged row", "footnote"])
    if place.startswith("group"):
        rows.insert(0, [chance.choice(["", "EG"]), "", chance.choice(GROUPS), ""])
        merged = chance.choice([[], [(0, 2, 0, 3)]])
        if place == "group":
            rows[0][:2], rows[1][:2] = HEADER[:2], ["", ""]
    elif place == "title":
        rows[:0] = [[*[""] * chance.randrange(3), text], *[[]] * chance.randrange(2)]
    elif place == "footnote":
        rows.append([f"1) {text}"])
    else:
        rows.insert(1, [text])
        merged = [(1, 0, 1, 3)] * (place == "merged row")
    if chance.random() < 0.3:
        rows, merged = turned(rows), [(b, a, d, c) for a, b, c, d in merged]
    if not merged and chance.random() < 0.3:
        return delimited(rows)
    return chance.choice(WORKBOOKS)(Page(rows, merged=merged))


@pytest.mark.parametrize("way", [as_linked, as_imported])
def test_text_that_changes_the_numbers_is_never_a_mere_note(way):
    assert way(delimited([HEADER, W1])).verdict == "pass"
    for seed in range(ROUNDS // 2):
        with suppress(InputError):
            way(qualified(random.Random(seed)))
            pytest.fail(f"seed {seed} is not refused")


def in_two_tables(chance):
    """The failing wall would pass if it were read by the header of the first table."""
    bare, line_loads = ["Pos.", "l [m]", "Gk", "Qk"], ["", "", "Lasten [kN/m]", ""]
    first = chance.choice(
        [
            [["", "", "Lasten [kN]", ""], bare],
            [["", "", "Lasten [N/m]", ""], bare],
            [bare, ["", "", "kN", "kN"]],
            [["Lasten in kN"], [], ["Pos.", "l [m]", "Gk [kN]", "Qk [kN]"]],
        ]
    )
    units = ["", "", *[chance.choice(["kN/m", "[kN/m]"])] * 2]
    second = chance.choice(
        [[line_loads, bare], [bare, units], [line_loads], [units], [["Lasten in kN/m"], bare]]
    )
    # The unit of a result makes `kN/m` one that the first header has too.
    first = [[*row, "n_Rd [kN/m]"] if "Pos." in row else row for row in first]
    second = [[*row, "n_Rd [kN/m]"] if "Pos." in row else row for row in second]
    first, second = [*first, [*W1, 400]], [*second, [*W2, 400]]
    pages = chance.choice(
        [[[*first, *[[]] * chance.randrange(3), *second]]] * 3 + [[first, second]]
    )
    way = chance.choice([list, list, turned])
    return chance.choice(WORKBOOKS)(*(Page(way(rows), f"{n}. OG") for n, rows in enumerate(pages)))


def test_no_header_holds_for_the_walls_of_a_later_one():
    verdicts = Counter()
    for seed in range(ROUNDS // 2):
        with suppress(InputError):
            case = linked_case(in_two_tables(random.Random(seed)))
            assert given(case, "n_Gk").get("W2") == 300e3, seed
            verdicts[Result(case).verdict] += 1
    assert verdicts.keys() == {"fail"}
