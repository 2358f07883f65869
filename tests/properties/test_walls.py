"""The properties on a few walls of each kind and norm. The benchmark tries many more."""

from collections import Counter

import pytest

from properties.catalogue import OPEN_NAMES_INPUTS, PROPERTIES, trial_of
from properties.spellings import SPELLINGS
from support.generated_walls import KINDS
from support.wall_cases import NORMS

COUNT = 2 * len(KINDS) * len(NORMS)


@pytest.fixture(scope="module")
def trials():
    return [trial_of(seed) for seed in range(COUNT)]


def findings_of(trials, name):
    return [each for trial in trials for each in trial.findings if each.property == name]


@pytest.mark.parametrize("name", [*PROPERTIES, OPEN_NAMES_INPUTS])
def test_the_property_holds(trials, name):
    findings = findings_of(trials, name)
    faults = [each for each in findings if each.fault]
    assert not faults, "\n".join([*(each.fault for each in faults), *faults[-1].files])
    assert len(findings) >= COUNT / 5
    assert sum(bool(each.exemption) for each in findings) <= 0.1 * len(findings)


@pytest.mark.parametrize("norm", NORMS)
def test_passes_and_failures_are_both_common(trials, norm):
    """Some kinds of wall are beyond some norms, and those can do neither."""
    verdicts = Counter(trial.verdict for trial in trials if trial.norm == norm)
    assert verdicts["pass"] >= 0.25 * verdicts.total()
    assert verdicts["fail"] >= 0.15 * (verdicts["pass"] + verdicts["fail"])


def test_a_quarter_of_all_walls_fail(trials):
    assert sum(trial.verdict == "fail" for trial in trials) >= COUNT / 4


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_wall_passes_and_does_not(trials, kind):
    assert {trial.verdict == "pass" for trial in trials if trial.kind == kind} == {True, False}


def test_generated_walls_are_complete_and_consistent(trials):
    assert {trial.verdict for trial in trials} == {"pass", "fail", "out_of_scope"}


def test_each_spelling_is_tried(trials):
    tried = {each.topic for each in findings_of(trials, "spellings")}
    assert tried == {spelling.__name__ for spelling in SPELLINGS}
