"""Which of our checks a submission shows."""

from collections.abc import Iterable

from lotrecht.evaluation.insides import run_of
from lotrecht.evaluation.result import CheckResult
from lotrecht.grouping import indexed
from lotrecht.intake.case import Claim
from lotrecht.language import tree
from lotrecht.rulebook.rules import Check


class ShownChecks:
    def __init__(self, claims: Iterable[Claim]) -> None:
        self._claims = indexed(claims, lambda claim: claim.name)

    def __contains__(self, check: CheckResult) -> bool:
        """By its own result, by its capacity, or by a value that its condition is about."""
        definition, names = run_of(check).record.node.definition, {check.id}
        if isinstance(definition, Check):
            formula = definition.capacity or definition.condition
            parts = [*tree.walk(formula)] if formula else []
            if definition.demand and not any(isinstance(part, tree.Name) for part in parts):
                parts = [*tree.walk(definition.demand)]
            names |= {part.name for part in parts if isinstance(part, tree.Name)}
        own = dict(run_of(check).subject)
        return any(
            all(own.get(kind, name) == name for kind, name in claim.subject)
            for quantity in names
            for claim in self._claims.get(quantity, ())
        )
