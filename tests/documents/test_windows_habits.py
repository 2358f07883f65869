"""What Windows does to files and to pasted text."""

import io
import os
from pathlib import Path

import openpyxl
import pytest

from lotrecht import InputError, load_case
from lotrecht.documents import saving
from lotrecht.documents.nodes import parse_yaml, plain
from lotrecht.documents.splices import with_value
from lotrecht.render.files.spreadsheet import as_xlsx
from support import WALL, checked, written


def held(step, times):
    """As while a virus scanner has the file open."""
    refusals = iter(range(times))

    def attempt(path, *others, **named):
        if next(refusals, None) is not None:
            raise PermissionError(13, "in use", path)
        return step(path, *others, **named)

    return attempt


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.setattr(saving, "sleep", lambda _: None)
    return written(tmp_path, "old", "report.md")


def test_writing_waits_for_a_virus_scanner(report, monkeypatch):
    monkeypatch.setattr(Path, "replace", held(Path.replace, 3))
    saving.write_replacing(report, b"new")
    assert [path.read_text() for path in report.parent.iterdir()] == ["new"]


def test_a_file_held_for_good_gives_an_error_and_keeps_the_old_one(report, monkeypatch):
    for step in ("replace", "unlink"):
        monkeypatch.setattr(Path, step, held(getattr(Path, step), 99))
    with pytest.raises(InputError, match="cannot be written"):
        saving.write_replacing(report, b"new")
    assert report.read_text() == "old"


def test_a_workbook_is_made_although_its_temporary_files_are_held(monkeypatch, tmp_path):
    result = checked(WALL)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(os, "remove", held(os.remove, 2))
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx([result], "en")))
    assert (book.sheetnames, book["Checks"]["E2"].value) == (["Checks", "Values"], "pass")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (r'"C:\Users\neu\Wände.xlsx"', r"C:\Users\neu\Wände.xlsx"),
        (r'"\\server\alt\t.CSV"  # neu', r"\\server\alt\t.CSV"),
        (r'"Listen\\neu.xlsx"', r"Listen\neu.xlsx"),
        (r'"W\xE4nde.xlsx"', "Wände.xlsx"),
        ('"O\'Neil\\neu.ods"', "O'Neil/neu.ods"),
        (r'"a\tb"', "a\tb"),
    ],
)
def test_a_path_in_double_quotes_keeps_its_backslashes(typed, meant):
    assert plain(parse_yaml(f"walls: {typed}\n", "", [])) == {"walls": meant}


def test_a_pasted_path_finds_its_schedule(tmp_path):
    (tmp_path / "Listen").mkdir()
    written(tmp_path / "Listen", "id;t [cm]\nW1;24\n", "neu.csv")
    case = load_case(written(tmp_path, 'format: 1\nwalls: "Listen\\neu.csv"\n'))
    assert case.ids("wall") == ("W1",)


def test_a_no_break_space_after_a_key_is_a_space():
    text = (
        "title:\xa0Haus\xa03\nwalls:\xa0\n\xa0\xa0-\xa0id:\xa0W1\n    t\xa0: 1\n  - {id:\xa0W2}\n"
    )
    meant = {"title": "Haus\xa03", "walls": [{"id": "W1", "t": "1"}, {"id": "W2"}]}
    assert plain(parse_yaml(text, "", [])) == meant
    assert with_value(text, ("walls", 0, "id"), "W7") == text.replace("W1", "W7")
