"""Model-labelled walls and submissions. The folder names the verdict, and each file says why."""

from pathlib import Path

import pytest

from support import cli

RIGHT_EXITS = {"must-pass": {0}, "must-fail": {1}, "must-not-pass": {1, 3}}
CASES = sorted(Path(__file__).with_name("verdicts").glob("*/*.yaml"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.parent.name}/{case.stem}")
def test_the_verdict_is_that_of_the_folder(case):
    command = "audit" if "\nsubmitted:" in case.read_text(encoding="utf-8") else "check"
    assert cli(command, case).exit_code in RIGHT_EXITS[case.parent.name]
