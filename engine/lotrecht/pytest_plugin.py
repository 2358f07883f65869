"""Collects worked cases as tests: `pytest -p lotrecht.pytest_plugin cases`."""

import re
from collections.abc import Iterator
from pathlib import Path

import pytest

from lotrecht.documents.text import decode, read_bytes
from lotrecht.inputs.case_files.sections import KEYS
from lotrecht.messages import InputError
from lotrecht.packs import rulebook_with
from lotrecht.render.terminal.worked_cases import failures
from lotrecht.testing.worked_cases import run_worked_case

_KEYS = (word for key in ("expected", "expected_verdict", "examples") for word in (key, *KEYS[key]))
_EXPECTS = re.compile(rf"^[\"']?({'|'.join(_KEYS)})[\"']?\s*:", re.MULTILINE | re.IGNORECASE)


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption(
        "--lotrecht-rules",
        action="append",
        default=[],
        metavar="PACK",
        help="Lay this rule pack over the rules.",
    )


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    if file_path.suffix == ".yaml" and _expects_something(file_path):
        return CaseFile.from_parent(parent, path=file_path)
    return None


def _expects_something(path: Path) -> bool:
    try:
        return bool(_EXPECTS.search(decode(read_bytes(path), str(path))))
    except InputError:
        return True  # so that it fails, and is not passed over


class CaseFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        yield ExpectedValues.from_parent(self, name="expected")


class ExpectedValues(pytest.Item):
    def runtest(self) -> None:
        try:
            rulebook = rulebook_with(self.config.getoption("lotrecht_rules"))
        except InputError as error:
            lines = str(error).splitlines()
        else:
            worked = run_worked_case(self.path, rulebook)
            lines = failures(worked, "en")
            if not (lines or worked.comparisons):
                lines = [f"{self.path}: The case expects nothing."]
        if lines:
            pytest.fail("\n".join(lines), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.path.name
