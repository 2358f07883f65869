"""All that was worked out for a result or a calculation. Those two are views of it."""

from collections.abc import Sequence
from functools import cached_property
from itertools import islice

from lotrecht.evaluation.outcomes import severity
from lotrecht.evaluation.trail.order import Trail
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.evaluation.verdicts.proofs import ProofRun
from lotrecht.rulebook.rules import Check


class Workings:
    """Of the `proofs` that were run, or of single values that were `asked` for."""

    def __init__(
        self,
        evaluator: Evaluator,
        proofs: Sequence[ProofRun] = (),
        asked: Sequence[Record] = (),
        trail: Trail | None = None,
    ) -> None:
        self.evaluator = evaluator
        self.proofs = proofs
        self.asked = asked
        self._evaluated = len(evaluator.memo)
        if trail is not None:  # of the result that a value is taken from, so that ids agree
            self.trail = trail

    @cached_property
    def roots(self) -> list[Record]:
        return [*self.asked, *(record for proof in self.proofs for record in proof.records)]

    @cached_property
    def records(self) -> list[Record]:
        """All that the roots rest on."""
        return list(all_behind(self.roots))

    @property
    def evaluated(self) -> list[Record]:
        """Without those that printing has added since."""
        return list(islice(self.evaluator.memo.values(), self._evaluated))

    @cached_property
    def trail(self) -> Trail:
        roots = [
            root
            for root in self.roots
            if root.node.is_step or isinstance(root.node.definition, Check)
        ]
        checks = [check for proof in self.proofs for check in proof.checks]
        checks.sort(key=lambda c: severity(c.outcome, c.record.utilisation), reverse=True)
        return Trail(self.evaluator, roots, [check.record for check in checks])
