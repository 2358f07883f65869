"""Many files at once: in other processes, as JUnit XML, and under pytest."""

import json
import operator
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import pytest

from lotrecht.messages import InputError
from lotrecht.parallel import Workers
from lotrecht.render.terminal import progress
from support import CASES, WALL, assert_valid, cli, written
from support.packs import NEW, OLD, RULES, STRICTER, pack

EXPECTING = WALL + "expected:\n  W1:\n    n_Ed: 360.0 kN/m\n    n_Rd: {} kN/m\n"


@pytest.fixture
def files(tmp_path):
    texts = {"good": EXPECTING.format(489.6), "bad": "expected: [", "wrong": EXPECTING.format(500)}
    return [written(tmp_path, text, f"{name}.yaml") for name, text in texts.items()]


@pytest.mark.parametrize("command", [("check",), ("test",), ("diff", "--from", OLD, "--to", NEW)])
def test_other_processes_give_the_same(command, files, tmp_path, monkeypatch):
    own = pack(tmp_path / "own", {RULES: STRICTER})
    arguments = (*command, *files, CASES / "partial-bearing.yaml", "--rules", own, "--json")
    runs = []
    for count in (1, 2):
        monkeypatch.setattr(progress, "cores", lambda count=count: count)
        monkeypatch.setattr(progress, "Workers", partial(Workers, patience=0))
        runs.append(cli(*arguments))
    assert runs[0].stdout == runs[1].stdout
    assert "partial-bearing" in runs[1].stdout
    assert (runs[1].exit_code, "bad.yaml" in runs[1].stderr) == (2, True)


def test_the_work_is_done_elsewhere_and_a_dying_process_costs_one_file():
    counted = []
    workers = Workers(2, lambda done, total: counted.append((done, total)), patience=0)
    jobs = [os.getpid, partial(os._exit, 1), partial(int, "x"), os.getpid]
    first, dead, broken, last = workers.each(operator.call, jobs)
    assert os.getpid() not in (int(first), int(last))
    assert isinstance(dead, InputError)
    assert "ValueError" in str(broken)
    assert counted == [(done, 4) for done in (1, 2, 3, 4)]


def test_junit_has_a_test_for_each_value(files, tmp_path):
    done = cli("test", *files, "-o", tmp_path / "junit.xml", "--json")
    assert_valid(json.loads(done.stdout), "test")
    root = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["5", "1", "1"]
    assert [Path(suite.get("name")).stem for suite in root] == ["good", "bad", "wrong"]
    assert root.find(".//failure").get("message") == "W1.n_Rd: expected 500 kN/m, got 489.6"


def test_pytest_collects_the_files_that_expect_something(files, tmp_path):
    written(tmp_path, WALL, "plain.yaml")
    command = [sys.executable, "-m", "pytest", "-q", "-p", "lotrecht.pytest_plugin"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert "2 failed, 1 passed" in done.stdout
    assert "W1.n_Rd: expected 500 kN/m, got 489.6" in done.stdout
