"""A design force that is given beside the wall's own loads, as its author has used it.

Our load model keeps the loads and lets the force only add to them, so its rule reads the given
value itself. To compare the two, the force must leave the case and stand in place of the result.
"""

from dataclasses import replace
from typing import Any

from lotrecht.auditing.submission import Submission
from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.values.evaluator import Evaluator
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Address, address_of
from lotrecht.evaluation.values.walks import reached
from lotrecht.formulas.numerics import equal
from lotrecht.inputs.case import Case
from lotrecht.inputs.values import Stated
from lotrecht.results.notices import recomputed


class _Literal(Evaluator):
    def __init__(self, case: Case, slots: dict[str, int], forces: dict[Address, Stated]) -> None:
        super().__init__(case, slots)
        self._forces = forces

    def work_out(self, record: Record) -> Any:
        record.stated = self._forces.get(address_of(record))
        return record.stated.value if record.stated else super().work_out(record)


def taken_literally(submission: Submission) -> tuple[Submission, set[int]] | None:
    """Evaluate again with the given forces as results, and return their ids too.

    Return None if every given force agrees with the wall's loads.
    """
    ours, trail = submission.ours, submission.evaluation.trail
    forces = _forces_in_the_model(submission)
    by_model = {r: recomputed(r, trail).value if r.stated else r.value for r in forces}
    taken = {
        id(stated)
        for record, stated in forces.items()
        if type(by_model[record]) is float and not equal(by_model[record], stated.value)
    }
    if not taken:
        return None
    givens = {
        name: kept
        for name, values in ours.case.givens.items()
        if (kept := {subject: s for subject, s in values.items() if id(s) not in taken})
    }
    case = replace(ours.case, givens=givens)
    places = {address_of(record): s for record, s in forces.items() if id(s) in taken}
    return Submission(CaseEvaluation(case, _Literal(case, ours.slots, places))), taken


def _forces_in_the_model(submission: Submission) -> dict[Record, Stated]:
    """Map each step that a given design force enters under its own name to that force."""
    ours = submission.ours
    quantities = ours.case.rulebook.vocabulary.quantities
    read = {quantity.as_stated for quantity in quantities.values()}
    names = {name for name in ours.case.givens if name in read and quantities[name].holds_when}
    starts = [
        record
        for node, records in submission.by_node.items()
        if node.given_as in names
        for record in records
        if record.stated and type(record.value) is float
    ]
    forces = {}
    for record in reached(
        starts, lambda r: () if r.node.name in names else submission.users.get(r)
    ):
        if record.node.name in names and record.node.definition:
            with ours.revisiting(record):
                if stated := ours.stated(record.node.name, record.node.slot_set):
                    forces[record] = stated
    return forces
