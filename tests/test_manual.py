"""Follows the manual: writes each file that it shows, runs each command, and tries each link."""

import re
import shlex

import pytest

from support import ROOT, cli

PAGES = [ROOT / f"{name}.md" for name in ("README", "CONTRIBUTING", "CHANGELOG")]
PAGES += sorted((ROOT / "docs").rglob("*.md"))
BLOCK = re.compile(r"```(yaml|console)\n(.*?)```", re.DOTALL)


def pages_with(fence):
    pages = [page for page in PAGES if f"```{fence}\n" in page.read_text(encoding="utf-8")]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.stem)


def spaced(text):
    return " ".join(text.split())


@pages_with("console")
def test_the_commands_do_what_the_page_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, run = page.read_text(encoding="utf-8"), 0
    for kind, block in BLOCK.findall(text):
        if kind == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", block)):
            path = tmp_path / named[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, encoding="utf-8")
        for session in block.split("$ lotrecht ")[1:]:
            command, *shown = session.splitlines()
            done = cli(*shlex.split(command))
            assert done.exit_code != 2, done.stderr
            for line in shown:
                assert spaced(line) in spaced(done.stdout + done.stderr), command
            run += 1
    assert run == text.count("$ lotrecht ") > 0


@pages_with("python")
def test_the_python_runs(page, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    exec("".join(blocks), {})
    printed = capsys.readouterr().out.splitlines()
    shown = re.findall(r"print\(.*\)  # (.*)", "".join(blocks))
    remaining = iter(printed)  # so that they must come in the same order
    assert printed and [line for line in shown if line not in remaining] == []


def test_every_link_leads_to_a_file_and_the_readme_to_every_page():
    linked = {}
    for page in PAGES:
        targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
        linked[page] = {(page.parent / target).resolve() for target in targets}
    assert [path for paths in linked.values() for path in paths if not path.exists()] == []
    assert set(PAGES[1:]) <= linked[PAGES[0]]


def test_the_guide_for_contributors_shows_shipped_rules_and_a_case_that_holds(tmp_path):
    blocks = [block for _, block in BLOCK.findall(PAGES[1].read_text(encoding="utf-8"))]
    shipped = (ROOT / "rules/din-en-1996-1-1/detailing.yaml").read_text(encoding="utf-8")
    assert blocks[3] in shipped
    (tmp_path / "case.yaml").write_text(blocks[4], encoding="utf-8")
    assert "agreeing: 2" in cli("test", tmp_path / "case.yaml").stdout
