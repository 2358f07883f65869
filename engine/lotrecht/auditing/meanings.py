"""What a submitted name means, by the checks that the member has and the author names."""

from dataclasses import replace
from itertools import chain
from math import inf
from typing import Any

from lotrecht.auditing.check_terms import names_in, sides_of, terms_in, terms_of
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.trail.order import shown
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.formulas.gaps import is_not_applicable
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Claim
from lotrecht.inputs.values import Stated
from lotrecht.rulebook.rules import Check

NEAR = 0.015  # so close a value speaks for a meaning or a method, however the author rounded


def for_the_member(claim: Claim, finder: Finder) -> Claim:
    """Rename a claim to the quantity that stands for it, if no duty of the member uses it.

    N_Rd of a wall that is no shear wall is n_Rd · l, and not the greater resistance in plane.
    """
    evaluation = finder.evaluation
    others = evaluation.case.rulebook.vocabulary.standing_for(claim.name)
    stand_in = next((other for other in others if other.name not in finder.compared), None)
    made = finder.checks_of(claim.subject)
    if stand_in is None or not made:
        return claim
    duties = (owed for owed in evaluation.duties.owed if owed.subject == claim.subject[:1])
    tried = (check for owed in duties for run in owed.runs or () for check in run.checks)
    if any(claim.name in terms_of(check).names for check in chain(made, tried)):
        return claim
    applies = not is_not_applicable(finder.record(claim.subject, stand_in.name).value)
    return replace(claim, name=stand_in.name) if applies else claim


class Meanings:
    def __init__(self, finder: Finder, claims: list[Claim]) -> None:
        self.finder, self.rulebook = finder, finder.evaluation.case.rulebook
        self._forms: dict[str, set[str]] = {}
        for quantity in self.rulebook.vocabulary.public:
            if quantity.stands_for and (forms := self.restated_by(quantity.name)):
                self._forms.setdefault(quantity.stands_for, set()).update(forms)
        self._claims = [self._in_our_form(self._for_our_check(claim)) for claim in claims]
        self._by_name = indexed(self._claims, lambda claim: claim.name)

    def resolved(self) -> list[tuple[Claim, Record]]:
        """Return each claim under the name of the step that it means, with that step."""
        records = ((claim, self._record(claim)) for claim in self._claims)
        return [(replace(claim, name=record.node.name), record) for claim, record in records]

    def _in_our_form(self, claim: Claim) -> Claim:
        """Choose the stand-in that restates our check: N_Rd by Annex A is n_Rd,A · l."""
        if not self.restated_by(claim.name):
            return claim
        vocabulary = self.rulebook.vocabulary
        compared = {n for c in self.finder.checks_of(claim.subject) for n in terms_of(c).names}
        forms = vocabulary.standing_for(vocabulary.quantities[claim.name].stands_for or "")
        names = (claim.name, *(form.name for form in forms))
        fitting = (name for name in names if self.restated_by(name) & compared)
        return replace(claim, name=next(fitting, claim.name))

    def _for_our_check(self, claim: Claim) -> Claim:
        """Rename a check that we make under another name: by section, or by Annex A."""
        named = self.rulebook.checks.get(claim.name)
        if named is None or not named.capacity:
            return claim
        checks = self.finder.checks_of(claim.subject)
        if any(check.id == claim.name for check in checks):
            return claim
        twin = next((check for check in checks if self._takes_the_place(check, claim.name)), None)
        return replace(claim, name=twin.id) if twin else claim

    def _takes_the_place(self, check: CheckRun, name: str) -> bool:
        """Tell whether `check` compares the same demand and capacity as the named one."""
        chapter, terms = check.record.node.chapter, terms_of(check)
        named = chapter.definitions.get(name) if chapter else None
        if not (chapter and isinstance(named, Check) and terms_in(named).demand == terms.demand):
            return False
        if terms_in(named).capacity == terms.capacity:
            proof = chapter.proofs.get(check.proof)
            return proof is not None and name in proof.checks
        quantities = self.rulebook.vocabulary.quantities
        stood_for = {quantities[n].stands_for for n in terms.capacity if n in quantities}
        return stood_for == terms_in(named).capacity

    def _record(self, claim: Claim) -> Record:
        own = shown(self.finder.record(claim.subject, claim.name))
        forms = self._forms.get(claim.name)
        if not forms or own.node.name != claim.name or type(claim.stated.value) is not float:
            return own
        named = [check for check in self.finder.checks_of(claim.subject) if self._is_named(check)]
        for check in (c for c in named if forms & terms_of(c).names):  # each under its own norm
            for other in self.finder.restatements(claim.subject, claim.name, [check]):
                is_its_form = self.restated_by(other.node.name) & terms_of(check).names
                if (
                    is_its_form
                    and type(other.value) is float
                    and self._is_meant(other, claim, named)
                ):
                    return other
        return own

    def restated_by(self, name: str) -> set[str]:
        """Return the quantities that this one restates, as N_Rd,w restates n_Rd."""
        quantity = self.rulebook.vocabulary.quantities.get(name)
        if not (quantity and quantity.stands_for) or name in self.finder.compared:
            return set()
        rules = (chapter.definitions.get(name) for chapter in self.rulebook.chapters.values())
        formulas = (formula for rule in rules if rule for formula in rule.formulas())
        used = {used for formula in formulas for used in names_in(formula)}
        return used & {n for c in self.rulebook.checks.values() for n in sides_of(c)}

    def _is_meant(self, restated: Record, claim: Claim, named: list[CheckRun]) -> bool:
        """Tell whether a shear wall's N_Rd means n_Rd · l rather than the value in plane."""
        off = miss(claim.stated, restated.value)
        if any(claim.name in terms_of(check).names for check in named):
            return off < self._least_miss(claim, named)
        own_miss = self._least_miss(claim, self.finder.checks_of(claim.subject))
        is_needed = any(self.finder.named_behind(check, claim.name) for check in named)
        is_alone = any(self._stands_alone(claim, check) for check in named)
        return off <= own_miss or ((own_miss > 0 or is_alone) and not is_needed)

    def _stands_alone(self, claim: Claim, check: CheckRun) -> bool:
        """Tell whether only this value backs the check's "ok", and no other check with it shows."""
        behind, checks = self.finder.named_behind, self.finder.checks_of(claim.subject)
        others = [c for c in self._claims if is_about(c, check) and c.name not in self._forms]
        if any(c.name in (check.id, *self._forms[claim.name]) and not c.outcome for c in others):
            return False
        given = self.finder.evaluation.case.givens
        foreign = {c.name for c in others if not (behind(check, c.name) or c.name in given)}
        return not any(behind(c, name) for c in checks if behind(c, claim.name) for name in foreign)

    def _is_named(self, check: CheckRun) -> bool:
        return any(is_about(claim, check) for claim in self._by_name.get(check.id, ()))

    def _least_miss(self, claim: Claim, checks: list[CheckRun]) -> float:
        """Return the claim's least miss over all combinations of these checks."""
        roots = (c.record for c in checks if self.finder.named_behind(c, claim.name))
        records = (record for record in all_behind(roots) if record.node.name == claim.name)
        return min((miss(claim.stated, record.value) for record in records), default=inf)


def is_about(claim: Claim, check: CheckRun) -> bool:
    own = dict(check.subject)
    return all(own.get(kind, name) == name for kind, name in claim.subject)


def miss(stated: Stated, value: Any) -> float:
    """Return by how much a number is further off than rounding could take it."""
    if not (type(value) is type(stated.value) is float):
        return inf
    reach = stated.half_digit + NEAR * abs(value)
    return float(max(abs(abs(stated.value) - abs(value)) - reach, 0.0))
