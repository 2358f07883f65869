import os
import subprocess
import sys
import threading

import pytest

from lotrecht.drafting import missing_inputs as drafts
from lotrecht.messages import verbatim
from lotrecht.render.terminal import progress
from support import assert_valid, checked, cli, cli_json, written
from support.printout_files import wall_printout


@pytest.fixture
def printout(tmp_path):
    return written(tmp_path, wall_printout(), "Statik Müller.txt")


def test_the_draft_says_where_each_value_stood_and_what_is_assumed(printout):
    lines = [" ".join(line.split()) for line in cli("import", printout).stdout.splitlines()]
    assert "t: 36,5 cm # page 1, line 6" in lines
    assert "f_d: 2,83 MN/m² # page 2, line 28" in lines
    assert any(line.startswith("a: 36,5 cm # page 1, line 6: assumed by the") for line in lines)
    assert "# page 1, line 10: 2.825 | Geschosshöhe: h = 2.825 m" in lines


def test_missing_inputs_are_listed(tmp_path):
    path = written(tmp_path, wall_printout().replace("Wandhöhe", "Höhe"), "statik.txt")
    shown = cli("import", path, "-o", tmp_path / "case.yaml", "--lang", "de").stdout
    assert "\n  h: " in shown.partition("Fehlende Eingaben")[2]


def test_a_sample_of_many_walls_tells_what_all_of_them_lack(tmp_path, monkeypatch):
    rows = "".join(f"EG/W{n};{24 + n};{'3' * (n % 4 > 0)}\n" for n in range(12))
    path = written(tmp_path, f"id;t [cm];l [m]\n{rows}", "w.csv")

    def missing():
        return sorted((m["subject"], m["quantity"]) for m in cli_json("import", path)["missing"])

    of_all = missing()
    monkeypatch.setattr(drafts, "_ALWAYS_TRIED", 3)
    assert missing() == of_all
    assert {wall for wall, name in of_all if name == "l"} == {"EG/W0", "EG/W4", "EG/W8"}


def test_the_json_holds_to_its_schema(printout, tmp_path):
    for path in (printout, written(tmp_path, "id;t [cm];a [cm];?\nW1;24;?;1\n", "w.csv")):
        assert_valid(cli_json("import", path), "import")


def test_nothing_is_overwritten_unasked(printout, tmp_path):
    case = written(tmp_path, "mine")
    assert (cli("import", printout, "-o", case).exit_code, case.read_text()) == (2, "mine")
    assert cli("import", printout, "-o", case, "--force").exit_code == 0
    assert cli("check", case).exit_code == 0
    assert cli("import", printout, "-o", printout, "--force").exit_code == 2
    assert printout.read_text(encoding="utf-8") == wall_printout()


@pytest.mark.parametrize(
    "wall", ["a: b", "W #1", "#1", "*W", "=1+1", '{W}"', "- W", "no", "EG/W1", "1,10"]
)
def test_an_id_stays_text(tmp_path, wall):
    path = written(tmp_path, f"id;t [cm];f_d [MPa]\n{wall};24;3\n", "w.csv")
    case = checked(cli("import", path).stdout).case
    assert (case.ids("wall"), case.submitted[0].subject) == ((wall,), (("wall", wall),))


@pytest.mark.parametrize("code_page", ["cp1252", "cp850"])
def test_a_windows_code_page_spells_out_what_it_lacks(printout, tmp_path, code_page):
    command = [sys.executable, "-m", "lotrecht", "import", printout, "-o", tmp_path / "case.yaml"]
    run = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": code_page}
    )
    assert run.returncode == 0
    assert "Schlankheit lambda_s" in run.stdout.decode(code_page)


def test_long_work_shows_progress_and_short_work_none(monkeypatch, capsys):
    with progress.progress(verbatim("Reading"), "en") as advance:
        advance(1, 2)
    assert capsys.readouterr().err == ""

    shown = threading.Event()
    monkeypatch.setattr(progress, "SECONDS_IN_LOG", 0.01)
    monkeypatch.setattr(sys.stderr, "write", lambda text: "Reading (7/9" in text and shown.set())
    with progress.progress(verbatim("Reading"), "en") as advance:
        advance(7, 9)
        assert shown.wait(30)
