"""Finds the value that a name such as `W15.V_Ed` means in a checked case."""

from collections.abc import Iterator
from functools import cached_property, reduce
from operator import or_

from lotrecht.evaluation.evaluation import CaseEvaluation, Evaluation
from lotrecht.evaluation.trail.order import combination_of, shown, shown_uses
from lotrecht.evaluation.values.evaluator import bindings_of
from lotrecht.evaluation.values.records import Node, Record
from lotrecht.evaluation.values.walks import all_behind
from lotrecht.evaluation.verdicts.proofs import CheckRun
from lotrecht.formulas import tree
from lotrecht.formulas.gaps import Gap
from lotrecht.grouping import indexed
from lotrecht.inputs.case import Subject
from lotrecht.outcomes import by_severity
from lotrecht.rulebook.vocabulary import COMBINATION


class Finder:
    """Where a name leaves section, direction or combination open, the governing one is meant."""

    def __init__(
        self,
        evaluation: CaseEvaluation,
        checks: list[CheckRun] | None = None,
        barred: dict[CheckRun, set[str]] | None = None,
    ) -> None:
        """`checks` replace the result's own, for instance by those of another method.

        `barred` maps a limit that stops a method to the names that still mean that method's steps.
        """
        self._barred = barred or {}
        self.evaluation = evaluation
        self._checks = by_severity(evaluation.checks if checks is None else checks)
        self.kinds = evaluation.case.rulebook.vocabulary.kinds
        self._behind: dict[Record, int] = {}
        self._by_name: dict[str, list[tuple[int, Record]]] = {}

    def evaluation_of(self, subject: Subject, name: str) -> Evaluation:
        whole = self.evaluation
        return Evaluation(whole.evaluator, [self.record(subject, name)], whole.trail)

    def check(self, subject: Subject, name: str) -> CheckRun | None:
        """Return the worst check of this name that the result reports for the subject."""
        wanted = dict(subject).get(COMBINATION)
        named = (check for check in self.checks_of(subject) if check.id == name)
        return next((c for c in named if wanted is None or c.combination in (wanted, None)), None)

    def record(self, subject: Subject, name: str) -> Record:
        record = self._nearest(subject, name)
        if COMBINATION not in dict(subject) or (record in self._behind and combination_of(record)):
            return record
        fetch_for = self.evaluation.evaluator.fetch_for
        for node, context in self._methods(record):
            unnamed = fetch_for(node, (*context, *subject, (COMBINATION, None)))
            if (named := fetch_for(node, (*context, *subject))).value != unnamed.value:
                return named
        return record

    def _methods(self, record: Record) -> Iterator[tuple[Node, Subject]]:
        """Yield the record's own method, and the others if it may rest on the greatest load."""
        yield record.node, bindings_of(record)
        linker, case = self.evaluation.linker, self.evaluation.case
        quantities = (each.node.quantity for each in all_behind([record]))
        if any(q and q.load and q.usually_given for q in quantities):
            # The load of a whole member is that at its last section, the foot.
            *_, lowest = case.rulebook.vocabulary.quantities["section"].choices
            for chapter in linker.order(case.norms):
                order = linker.order(case.norms, chapter)
                for proof in chapter.proofs.values():
                    yield linker.node(record.node.name, order), (*proof.fixes, ("section", lowest))

    def _nearest(self, subject: Subject, name: str) -> Record:
        wanted = dict(subject)
        if self._is_plain_input(name, wanted):
            return self._on_demand(subject, name, [])
        checks = self.checks_of(subject)
        limits = [check for check in checks if name in self._barred.get(check, ())]
        if limits and COMBINATION not in wanted:
            return self._on_demand(subject, name, limits)
        for check in checks:
            context = dict(bindings_of(shown(check.record))) | wanted
            per_combination = [r for r in check.record.uses if r.node.name == name == check.id]
            for record in (*self.named_behind(check, name), *per_combination):
                fits = all(context.get(kind) == value for kind, value in bindings_of(record))
                if fits and not self._is_for_the_whole(record, wanted):
                    return record
        if compared := self._compared_in_its_place(subject, name):
            return self.record(subject, compared)
        record = self._on_demand(subject, name, checks)
        if type(record.value) is not Gap:
            return record
        return self._with_arguments(subject, name) or self._stand_in(subject, name) or record

    def _is_plain_input(self, name: str, wanted: dict[str, str]) -> bool:
        """Tell whether it is an input of one member, which needs no search of the trail."""
        rulebook = self.evaluation.case.rulebook
        quantity = rulebook.vocabulary.quantities.get(name)
        if quantity is None or name in rulebook.computed or len(wanted) != 1:
            return False
        return set(quantity.kinds) == wanted.keys()

    def _is_for_the_whole(self, record: Record, wanted: dict[str, str]) -> bool:
        """Tell whether the record is the whole wall's where a section's is asked for."""
        slots = self.evaluation.linker.slots
        bound = dict(bindings_of(record)).keys() | {COMBINATION}
        return any(slots[kind] in record.node.slot_set for kind in wanted.keys() - bound)

    def _compared_in_its_place(self, subject: Subject, name: str) -> str | None:
        """Return the name that is checked instead, such as n_Rd,A for n_Rd by Annex A."""
        others = self.evaluation.case.rulebook.vocabulary.standing_for(name)
        used = next((q.name for q in others if self.rests_on(subject, q.name)), None)
        return None if used is None or self.rests_on(subject, name) else used

    def _stand_in(self, subject: Subject, name: str) -> Record | None:
        """Return the record that restates the name, such as n_Rd · l for N_Rd."""
        records = self.restatements(subject, name, self.checks_of(subject))
        return next((record for record in records if type(record.value) is not Gap), None)

    def restatements(self, subject: Subject, name: str, checks: list[CheckRun]) -> Iterator[Record]:
        """Yield the records of the quantities that restate `name` and enter no check."""
        for other in self.evaluation.case.rulebook.vocabulary.standing_for(name):
            if other.name not in self.compared:
                yield self._on_demand(subject, other.name, checks)

    @cached_property
    def compared(self) -> set[str]:
        """The names that any check compares."""
        checks = self.evaluation.case.rulebook.checks.values()
        parts = (part for check in checks for part in tree.walk(check.inequality))
        return {part.name for part in parts if isinstance(part, tree.Name)}

    def rests_on(self, subject: Subject, name: str) -> bool:
        """Tell whether this is a step behind one of the subject's checks."""
        return any(self.named_behind(check, name) for check in self.checks_of(subject))

    def _with_arguments(self, subject: Subject, name: str) -> Record | None:
        """Find a quantity that rules call with an argument, as γ_G, if it has one value."""
        wanted = dict(subject)
        fitting = [
            record
            for check in self._checks
            if all(wanted.get(kind, i) == i for kind, i in check.subject)
            for record in self.named_behind(check, name)
            if any(kind not in self.kinds for kind, _ in bindings_of(record))
            and all(wanted.get(k) == i for k, i in bindings_of(record) if k in self.kinds)
        ]
        is_one_value = all(record.value == fitting[0].value for record in fitting)
        return fitting[0] if fitting and is_one_value else None

    def _listed(self, subject: Subject) -> Subject:
        return tuple(pair for pair in subject if self.kinds[pair[0]].list_key)

    @cached_property
    def _by_listed_subject(self) -> dict[Subject, list[CheckRun]]:
        return indexed(self._checks, lambda check: self._listed(check.subject))

    def checks_of(self, subject: Subject) -> list[CheckRun]:
        listed, wanted = self._listed(subject), dict(subject)
        index = self._by_listed_subject
        checks = index.get(listed) or index.get(listed[:1]) or []
        return [c for c in checks if all(wanted.get(k, i) == i for k, i in c.subject)]

    def named_behind(self, check: CheckRun, name: str) -> list[Record]:
        behind = self._all_behind(shown(check.record))
        return [record for bit, record in self._by_name.get(name, ()) if bit & behind]

    def _all_behind(self, record: Record) -> int:
        """Return the records behind this one as a bit set, since checks share most steps."""
        if record not in self._behind:
            behind = reduce(or_, map(self._all_behind, shown_uses(record)), 0)
            bit = 1 << len(self._behind)
            self._by_name.setdefault(record.node.name, []).append((bit, record))
            self._behind[record] = behind | bit
        return self._behind[record]

    def _restated_by(self, name: str, checks: list[CheckRun]) -> Iterator[CheckRun]:
        """Yield the checks whose demand or capacity `name` restates."""
        for check in checks:
            node = self.evaluation.linker.node(name, check.proof_run.scope.order)
            parts = {part.name for part in node.scope.nodes} & self.compared
            is_stand_in = node.quantity and node.quantity.stands_for
            if is_stand_in and any(used.node.name in parts for used in shown(check.record).uses):
                yield check

    def _on_demand(self, subject: Subject, name: str, checks: list[CheckRun]) -> Record:
        """Work out a value that no check needed, under the norms of the nearest proof."""
        linker = self.evaluation.linker
        nearest = next((c for c in checks if self.named_behind(c, name)), None)
        nearest = nearest or next(self._restated_by(name, checks), next(iter(checks), None))
        proof = nearest.proof_run if nearest else next(iter(self.evaluation.proofs), None)
        order = proof.scope.order if proof else linker.order(self.evaluation.case.norms)
        context = bindings_of(shown(nearest.record)) if nearest else ()
        fixes = proof.proof.fixes if proof else ()
        node = linker.node(name, order)
        return self.evaluation.evaluator.fetch_for(node, (*fixes, *context, *subject))
