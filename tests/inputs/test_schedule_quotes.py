"""Text that is not read is quoted whole, and no value hides in an id or a comma."""

import io
import random
import zipfile

import openpyxl
import pytest
from openpyxl.worksheet.datavalidation import DataValidation

from lotrecht import InputError
from lotrecht.inputs.schedules.reader import read_schedule
from lotrecht.rulebook.loading import shipped_rulebook
from support import cli, written
from support.schedules import CASE, HEADER, ROWS, W1, W2, given, linked_case, notes, refusal
from support.sheet_files import delimited, ods, xlsx, zipped
from support.workbooks import WORKBOOKS, Page, as_xlsx

WORDS = ["Büro", "Müller", "Flur", "Küche", "Neubau", "Garten", "Porenbeton", "Abstimmung"]
ENDINGS = ["", "", "", " PP2", " Lasten je Geschoss", " zzgl. 300 kN/m"]


def all_that_is_said(content):
    try:
        draft = read_schedule("list", content, shipped_rulebook())
    except InputError as error:
        return str(error)
    faults = (fault.say("en") for fault in draft.faults)
    # A text in the column of ids may be read as one.
    return "\n".join([*(note.en for note in draft.notes), *faults, *draft.walls])


@pytest.mark.parametrize("save", WORKBOOKS)
@pytest.mark.parametrize("seed", range(25))
def test_each_text_that_is_not_read_stands_whole_in_a_note_or_an_error(save, seed):
    chance, texts = random.Random(seed), []

    def text():
        words = chance.choices(WORDS, k=chance.choice([1, 3, 40]))
        mark = "".join(chance.choices("bcdfg", k=8))
        texts.append(f"{' '.join(words)} {mark}{chance.choice(ENDINGS)}")
        return texts[-1]

    def lines(most):
        count = chance.randint(0, most)
        return [[text() for _ in range(chance.randint(1, 3))] for _ in range(count)]

    heading = chance.choice(["Bemerkung", "Bezeichnung", "# Raum", "Ergebnis", "", None])
    header = [*HEADER, text() if heading is None else heading]
    walls = [[f"W{n}", *W1[1:], text()] for n in range(chance.choice([2, 60]))]
    rows = [*lines(3), *[[]] * chance.randint(0, 1), header, *walls, *lines(3)]
    other = Page([[text()], *lines(30)], "Deckblatt", is_hidden=chance.random() < 0.3)
    said = all_that_is_said(save(Page(rows), other))
    assert [each for each in texts if each not in said] == []


def test_of_a_huge_range_the_telling_texts_are_listed_and_the_others_counted():
    names = [[f"Name {'x' * n}"] for n in range(1, 251)]
    cover = Page([*names, ["alles aus Porenbeton"], ["mal 3"]], "Deckblatt")
    (note,) = notes(as_xlsx(Page(ROWS), cover))
    assert "'alles aus Porenbeton | mal 3'" in note
    assert "250 other rows" in note


def test_a_note_quotes_row_by_row_and_keeps_each_cell():
    rows = [["W9", "neu", "Porenbeton"], ["W2", "neu", "Porenbeton"], ["ja", "ja"], ["ja", "ja"]]
    (note,) = notes(as_xlsx(Page(ROWS), Page(rows, "Info")))
    assert "'W9 | neu | Porenbeton // W2 | neu | Porenbeton // ja | ja (2×)'" in note


def test_a_telling_row_of_a_huge_range_stays_whole():
    rows = [[f"W{n}", "neu", 415, 415] for n in range(5000)]
    (note,) = notes(as_xlsx(Page(ROWS), Page(rows, "Alt", is_hidden=True)))
    assert note.count(" | neu | 415 | 415") == len(rows)


def test_a_note_too_long_for_a_cell_goes_on_in_the_next_row(tmp_path):
    cover = Page([["a" * 30_000], ["b" * 30_000], ["Porenbeton"]], "Deckblatt")
    (tmp_path / "list.xlsx").write_bytes(as_xlsx(Page(ROWS), cover))
    cli("check", written(tmp_path, f"{CASE}walls: list.xlsx\n"), "-o", tmp_path / "out.xlsx")
    rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    said = "".join(row[3] for row in rows if row[2] == "schedule_note")
    assert f"{'b' * 30_000} | Porenbeton" in said


@pytest.mark.parametrize(
    "row", [["W2 wird in 11,5 cm ausgeführt"], ["c", "Meier", "W2: 11,5er Wand"], ["W2", "d 11 cm"]]
)
def test_another_sheet_may_not_give_a_wall_a_measure(row):
    assert row[-1] in refusal(as_xlsx(Page(ROWS), Page([row], "Revision")))


def test_another_sheet_without_a_wall_may_hold_a_measure():
    assert notes(as_xlsx(Page(ROWS), Page([["Plan ergänzt"], ["Grundstück 30 m"]], "Revision")))


def test_the_prompt_of_a_validation_is_named_in_xlsx():
    rule = DataValidation(sqref="C2:C3", prompt="Last je Geschoss")
    (note,) = notes(xlsx(ROWS, change=lambda book: book.active.add_data_validation(rule)))
    assert "C2:C3 'Last je Geschoss': message of a data validation" in note


def test_the_prompt_of_a_validation_is_named_in_ods():
    archive = zipfile.ZipFile(io.BytesIO(ods(ROWS)))
    rule = (
        '<t:content-validations><t:content-validation t:name="v"><t:help-message>'
        "<x:p>Last je Geschoss</x:p></t:help-message></t:content-validation>"
        "</t:content-validations>"
    )
    xml = archive.read("content.xml").decode().replace("<o:spreadsheet>", f"<o:spreadsheet>{rule}")
    xml = xml.replace('o:value="300"', 'o:value="300" t:content-validation-name="v"')
    (note,) = notes(zipped({"mimetype": archive.read("mimetype"), "content.xml": xml}))
    assert "C3 'Last je Geschoss': message of a data validation" in note


@pytest.mark.parametrize("wall", ["W2 d=11,5 cm", "W2 zzgl. 300 kN/m", "W2 11,5 cm", "11,5cm"])
def test_a_value_in_an_id_is_an_error(wall):
    assert f"The id '{wall}' holds a value" in refusal(delimited([HEADER, [wall, *W2[1:]]]))


def test_a_measure_in_an_id_is_named_beside_the_thickness():
    (note,) = notes(delimited([[*HEADER, "Wanddicke [cm]"], ["AW 24 cm", *W1[1:], 24]]))
    assert "the measure in the id is not read" in note


def test_a_letter_after_the_number_of_a_wall_is_no_unit():
    assert notes(delimited([HEADER, ["W1m", *W1[1:]]])) == []


def with_force(length, delimiter):
    return delimited([["Pos.", "l [mm]", "N_Gk [kN]"], ["W1", length, "1,900"]], delimiter)


@pytest.mark.parametrize(("length", "delimiter"), [("3490", ","), ("3,490", ","), ("3,490", ";")])
def test_a_comma_that_may_set_off_thousands_is_refused(length, delimiter):
    assert "'1,900 kN' is ambiguous" in refusal(with_force(length, delimiter))


@pytest.mark.parametrize(("length", "delimiter"), [("3490,5", ","), ("3490", ";")])
def test_otherwise_a_comma_is_decimal(length, delimiter):
    assert given(linked_case(with_force(length, delimiter)), "N_Gk") == {"W1": 1900}


@pytest.mark.parametrize("line", ["Musterstadt, 1.3.26", "Frankfurt am Main, den 01.03.2026"])
def test_a_town_and_a_date_are_named(line):
    assert line in notes(delimited([*ROWS, [line]]))[0]


def test_a_remark_with_a_date_is_no_date_line():
    assert refusal(delimited([*ROWS, ["Lasten verdoppelt, den 01.03.2026"]]))


def test_the_heading_mauerwerk_suggests_the_unit():
    assert "Did you mean 'unit'?" in refusal(delimited([[*HEADER, "Mauerwerk"], [*W1, "KS"]]))


def test_a_replaced_shared_value_is_called_so(tmp_path):
    (tmp_path / "list.csv").write_bytes(delimited(ROWS))
    said = cli("check", written(tmp_path, f"{CASE}walls: list.csv\n")).stdout
    assert "Values under 'shared' that the members' own replace: n_Qk" in said
