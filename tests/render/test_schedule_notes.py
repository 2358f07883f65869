"""Whatever shows a verdict also shows what the schedule held besides."""

import pytest

from support import assert_valid, cli, cli_json, written
from support.schedules import CASE, HEADER, W1, W2
from support.workbooks import Page, as_xlsx

NOTE = "hidden sheet that lists walls, not read"


@pytest.fixture
def case(tmp_path):
    pages = Page([[*HEADER, "f_d [MPa]"], [*W1, 3]]), Page([HEADER, W2], "<OG>", is_hidden=True)
    (tmp_path / "list.xlsx").write_bytes(as_xlsx(*pages))
    return written(tmp_path, f"{CASE}walls: list.xlsx\n")


@pytest.mark.parametrize("command", ["check", "audit"])
@pytest.mark.parametrize("ending", ["html", "md", "json"])
def test_the_terminal_and_each_report_name_it(case, command, ending):
    report = case.with_suffix(f".{ending}")
    assert NOTE in cli(command, case, "-o", report, "--depth", "summary").stdout
    assert NOTE in report.read_text(encoding="utf-8")


def test_a_quoted_cell_is_not_typeset(case):
    cli("check", case, "-o", case.with_suffix(".html"))
    assert "n_Qk [kN/m] // W2" in case.with_suffix(".html").read_text(encoding="utf-8")


def test_the_tables_and_the_schema_hold_it(case):
    cli("check", case, "-o", case.with_suffix(".csv"))
    assert NOTE in case.with_suffix(".csv").read_text(encoding="utf-8")
    assert_valid(cli_json("check", case), "check")


def test_an_imported_case_carries_it_along(case):
    walls = cli("import", case.with_name("list.xlsx")).stdout.partition("\nwalls:")[2]
    linked = cli_json("check", case)["schedule_notes"]
    imported = cli_json("check", written(case.parent, f"{CASE}walls:{walls}"))["schedule_notes"]
    assert imported == linked != []


def test_an_imported_case_is_refused_while_a_wall_is_unread(tmp_path):
    schedule = written(tmp_path, "Pos.;l [m];n_Gk [kN/m]\nW1;3;200\n#NV;2;900\n", "w.csv")
    walls = cli("import", schedule).stdout.partition("\nwalls:")[2]
    done = cli("check", written(tmp_path, f"{CASE}walls:{walls}"))
    assert (done.exit_code, "A3:C3 '#NV | 2 | 900'" in done.stderr) == (2, True)
