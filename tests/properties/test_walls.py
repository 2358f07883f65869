"""The properties on a few walls of each kind and norm. The benchmark tries many more."""

from collections import Counter

import pytest

from properties.catalogue import OPEN_NAMES_INPUTS, PROPERTIES, described, observe
from properties.favourable_changes import contradicts_itself
from properties.spellings import SPELLINGS
from support.generated_walls import KINDS, generated_wall
from support.wall_cases import NORMS

COUNT = 2 * len(KINDS) * len(NORMS)
# Walls beyond the count that once showed a fault.
REGRESSIONS = ()


@pytest.fixture(scope="module")
def observed():
    cases = map(generated_wall, (*range(COUNT), *REGRESSIONS))
    return [(case, observe(case)) for case in cases]


@pytest.mark.parametrize("name", [*PROPERTIES, OPEN_NAMES_INPUTS])
def test_the_property_holds(observed, name):
    seen = [(case, each) for case, found in observed for each in found[name]]
    faults = [described(case, each) for case, each in seen if each.fault]
    assert not faults, f"{len(faults)} faults. The first:\n{faults[0]}"
    assert len(seen) >= COUNT / 3
    assert sum(bool(each.exemption) for _, each in seen) <= 0.1 * len(seen)


@pytest.mark.parametrize("norm", NORMS)
def test_passes_and_failures_are_both_common(observed, norm):
    verdicts = Counter(case.result.verdict for case, _ in observed if case.norm == norm)
    assert verdicts["pass"] >= 0.25 * verdicts.total()
    assert verdicts["fail"] >= 0.1 * verdicts.total()


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_wall_passes_and_does_not(observed, kind):
    assert {case.passes for case, _ in observed if case.kind == kind} == {True, False}


def test_generated_walls_are_complete_and_consistent(observed):
    flawed = [c.seed for c, _ in observed if c.result.verdict == "open" or contradicts_itself(c)]
    assert not flawed


def test_each_spelling_is_tried(observed):
    tried = {each.topic for _, found in observed for each in found["spellings"]}
    assert tried == {spelling.__name__ for spelling in SPELLINGS}
