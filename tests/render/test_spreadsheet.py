import csv

import openpyxl
import pytest

from support import WALL, cli, written

UTILISATION = 360 / 489.6  # see WALL


def exported(folder, name, text=WALL, language="en"):
    cli("check", written(folder, text), "-o", folder / name, "--lang", language)
    return folder / name


def csv_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_the_german_csv_opens_in_a_german_excel(tmp_path):
    path = exported(tmp_path, "out.csv", language="de")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    row = next(row for row in csv_rows(path, ";") if row["Name"] == "vertical_resistance")
    assert (row["Bauteil"], row["Ergebnis"], row["Ausnutzung"]) == ("W1", "erfüllt", "0,735")


def test_an_open_proof_says_what_it_lacks(tmp_path):
    rows = csv_rows(exported(tmp_path, "out.csv", WALL.replace("    h: 2,5 m\n", "")))
    assert [(row["Name"], row["Outcome"], row["Missing"]) for row in rows[:3]] == [
        ("verdict", "open", ""),
        ("warning", "", ""),
        ("vertical-simplified", "open", "h"),
    ]


def test_the_verdict_of_a_partial_check_does_not_stand_alone(tmp_path):
    verdict, warning, *_ = csv_rows(exported(tmp_path, "out.csv"))
    assert verdict["Outcome"] == "pass"
    assert warning["Title"] == "Partial check. Left out: Least sizes."


def test_the_workbook_holds_unrounded_numbers(tmp_path):
    book = openpyxl.load_workbook(exported(tmp_path, "out.xlsx"))
    checks, values = ({row[2]: row for row in sheet.values} for sheet in book)
    assert checks["vertical_resistance"][5] == pytest.approx(UTILISATION, rel=1e-12)
    assert values["n_Rd"][4:7] == (pytest.approx(489.6), "kN/m", "computed")


@pytest.mark.parametrize("text", ["=1+1", "+W1", "-W1", "@SUM(A1)", "#N/A"])
def test_text_stays_text(tmp_path, text):
    case = WALL.replace("W1", f'"{text}"').replace("Wall", f'"{text}\\a"')
    book = openpyxl.load_workbook(exported(tmp_path, "out.xlsx", case))
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value == text]
    assert {cell.data_type for cell in cells} == {"s"}
    written_out = [v for row in csv_rows(exported(tmp_path, "out.csv", case)) for v in row.values()]
    assert text in {value.lstrip("'") for value in written_out}
    assert not any(value.startswith(("=", "+", "-", "@")) for value in written_out)


def test_the_results_never_replace_the_schedule(tmp_path):
    schedule = written(tmp_path, "id;t [cm]\nW1;24\n", "walls.csv")
    case = written(tmp_path, "format: 1\nwalls: walls.csv\n")
    assert cli("check", case, "-o", schedule).exit_code == 2
    assert schedule.read_text() == "id;t [cm]\nW1;24\n"
