"""The wheel holds all that the commands read, and works away from the clone."""

import os
import re
import subprocess
import sys
from pathlib import Path
from urllib.request import url2pathname
from zipfile import ZipFile

import pytest
from hatchling.builders.wheel import WheelBuilder

from lotrecht.locale import german_texts
from support import ROOT

PLACES = {
    "engine/lotrecht": "lotrecht",
    **{
        folder: f"lotrecht/data/{folder}"
        for folder in ("cases", "clauses", "docs", "rules", "schemas")
    },
}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = str(tmp_path_factory.mktemp("dist"))
    (path,) = WheelBuilder(str(ROOT)).build(directory=folder, versions=["standard"])
    with ZipFile(path) as archive:
        yield archive


def test_it_holds_every_file_of_the_engine_and_the_knowledge_base_and_no_other(wheel):
    wanted = {
        f"{place}/{path.relative_to(ROOT / folder).as_posix()}"
        for folder, place in PLACES.items()
        for path in (ROOT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert {name for name in wheel.namelist() if ".dist-info/" not in name} == wanted


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed") / "Jörg Müller"
    wheel.extractall(folder)
    return folder


def run(installed, office, *words):
    return subprocess.run(
        [sys.executable, "-m", "lotrecht", *words],
        cwd=office,
        env=os.environ | {"PYTHONPATH": str(installed), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )


def test_it_checks_a_shipped_case_from_any_folder(installed, tmp_path):
    office = tmp_path / "Büro Müller"
    office.mkdir()
    done = run(installed, office, "check", "cases/interior-wall.yaml", "-o", "Prüfung.html")
    assert done.returncode == 0, done.stderr
    assert str(installed / "lotrecht" / "data" / "cases") in done.stderr
    assert "558" in (office / "Prüfung.html").read_text(encoding="utf-8")


def test_a_new_case_points_the_editor_at_the_installed_schema(installed, tmp_path):
    first_line = run(installed, tmp_path, "new").stdout.splitlines()[0]
    (uri,) = re.fullmatch(r"# yaml-language-server: \$schema=file://(\S+)", first_line).groups()
    schema = Path(url2pathname(uri))
    assert schema.is_relative_to(installed)
    assert schema.read_text(encoding="utf-8") == run(installed, tmp_path, "schema", "case").stdout


def test_a_message_names_the_installed_page_of_the_manual(installed, tmp_path):
    done = run(installed, tmp_path, "confirm", "any", "--by", "me", "--lang", "en")
    page = Path(re.search(r"See (.*)\.$", done.stderr)[1])
    assert page.is_relative_to(installed) and page.is_file()


def test_no_text_names_a_file_of_the_clone():
    """Only `see_manual` may, since it knows where the manual is installed."""
    of_the_clone = re.compile(r"\b(docs|schemas|tests|tools)/|\w\.md\b|README|schema\.json")
    texts = [text for (_, english), german in german_texts().items() for text in (english, german)]
    assert [text for text in texts if of_the_clone.search(text)] == []
    sources = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("engine/**/*.py"))
    pages = re.findall(r'see_manual\("(.*?)"', sources)
    assert pages and all((ROOT / "docs" / page).is_file() for page in pages)
