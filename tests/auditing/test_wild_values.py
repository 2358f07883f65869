"""A submitted value may be anything. The audit still classes each, and can be printed."""

from dataclasses import replace

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import lotrecht
from lotrecht.render.terminal.document import show_document
from lotrecht.render.terminal.screen import Screen
from lotrecht.views.audit import audit_screen
from support import CASES, assert_valid

FACTORS = st.sampled_from((0.0, -1.0, 1e-9, 0.5, 3.0, 1e20))


@pytest.fixture(scope="module")
def case():
    return lotrecht.load_case(CASES / "audits" / "wall-printout.yaml")


@settings(max_examples=12, phases=[Phase.generate])  # shrinking a failure would take minutes
@given(factors=st.dictionaries(st.integers(0, 69), FACTORS, min_size=1, max_size=6))
def test_wild_values_never_agree_and_never_crash(case, factors):
    claims, wild = list(case.submitted), set()
    for position, factor in factors.items():
        claim = claims[position]
        quantity = case.rulebook.vocabulary.quantities.get(claim.name)
        if not claim.outcome and not (factor == -1 and quantity and quantity.unit.text):
            stated = replace(claim.stated, value=claim.stated.value * factor)
            claims[position] = replace(claim, stated=stated)
            wild.add(f"{claim.label}.{claim.name}")
    audit = lotrecht.audit(replace(case, submitted=claims))
    show_document(Screen("de"), audit_screen(audit, "de", with_all=True))
    assert_valid(audit.to_dict(lang="en"), "audit")
    assert len(audit.findings) == len(claims)
    assert not [f for f in audit.findings if f.id in wild and f.classification == "agrees"]
