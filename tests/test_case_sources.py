"""What a case says of the origin of its values is true."""

import pytest

from reference.comparison import CASES, Case, case_files, coverage

ALL = "tests/reference reproduces all values."
SOME = "tests/reference reproduces some values."
NOT_KEPT = (
    "by a language model from the clauses, partly with the rule in view, using a script that was "
    "not kept. They catch edits, not misreadings, and cannot be rerun."
)
OPENINGS = {
    "all": ALL,
    "some": f"{SOME} The rest were worked out {NOT_KEPT}",
    "none": f"The values were worked out {NOT_KEPT}",
}


def share_reproduced(path):
    reproduced, total = coverage(path)
    return "none" if not reproduced else "all" if reproduced == total else "some"


def source_of(path):
    return Case(path).part("source")["independent"]


def name_of(path):
    return path.relative_to(CASES).as_posix()


def cites_a_program(path):
    """Any other source gives the reasoning itself, or points to the file's comments."""
    text = source_of(path).replace("bracing script", "")  # a publication
    return any(words in text for words in ("reference", "script", "numerical integration"))


@pytest.mark.parametrize(
    "path", [path for path in case_files(independent=True) if cites_a_program(path)], ids=name_of
)
def test_a_source_claims_what_the_reference_reproduces(path):
    opening = OPENINGS[share_reproduced(path)]
    assert source_of(path).startswith(opening), f"begin the source with: {opening}"


def test_no_case_cites_a_script_that_nobody_has():
    texts = {path: path.read_text(encoding="utf-8") for path in CASES.rglob("*.yaml")}
    citing = [p for p, text in texts.items() if "separate script" in " ".join(text.lower().split())]
    assert not list(map(name_of, citing))


def test_a_source_that_points_to_comments_has_them():
    for path in case_files(independent=True):
        if "comments" in source_of(path):
            assert "# " in path.read_text(encoding="utf-8"), name_of(path)
