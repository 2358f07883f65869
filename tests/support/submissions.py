"""Submissions made up from the worked cases: printed as people print, some with one slip."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache

from lotrecht.auditing.rule_slips import formula_used, rule_slips
from lotrecht.auditing.slips import Slip
from lotrecht.auditing.value_slips import ValueSlips
from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.finder import Finder
from lotrecht.evaluation.linking.linker import linker_for
from lotrecht.evaluation.trail.order import in_order, shown
from lotrecht.evaluation.values.evaluator import Evaluator, bindings_of
from lotrecht.evaluation.values.trial import address_of, counterpart
from lotrecht.formulas import tree
from lotrecht.formulas.edits import Replacement, single_edits
from lotrecht.formulas.numerics import equal, round_half_up
from lotrecht.formulas.units import NO_UNIT
from lotrecht.inputs.case import Claim
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.inputs.values import Stated
from lotrecht.messages import Place
from lotrecht.rulebook.loading import shipped_rulebook
from support import CASES

RULE_KINDS = ("factor", "divisor", "term", "bound", "power", "sign", "extreme", "halved")
RULE_KINDS += ("cell", "branch", "edition")
VALUE_KINDS = ("other_factor", "other_subject", "other_quantity", "digits", "unit")
UNKNOWN_KINDS = ("wrong_constant", "times_for_divided", "arbitrary")


def number_of(record):
    value = record.value if record.node.quantity else record.utilisation
    return value if type(value) is float else None


class Calculation:
    """One check or expected value of a worked case, with the steps that lead to it."""

    def __init__(self, finder, goal):
        self.finder, self.goal = finder, goal
        self.case, self.run = finder.evaluation.case, finder.evaluation.evaluator
        self.steps = [record for record in in_order([goal]) if number_of(record) is not None]
        self.subjects = {}
        for record in self.steps:
            subject = bindings_of(record)
            is_nameable = all(kind in finder.kinds for kind, _ in subject)
            is_computed = record.node.definition and not record.stated
            if is_nameable and is_computed and finder.record(subject, record.node.name) is record:
                self.subjects[record] = subject


@cache
def goals_of(path):
    """Of one file: the case and each of its examples, with their numeric results."""
    case, goals = read_case(path, shipped_rulebook()), []
    for each in (case, *case.examples):
        if each.expected or each.members:
            finder = Finder(CaseEvaluation(each))
            records = [check.record for check in finder.evaluation.checks]
            records += [finder.record(claim.subject, claim.name) for claim in each.expected]
            goals += [(finder, r) for r in dict.fromkeys(map(shown, records)) if number_of(r)]
    return goals


_calculation = cache(Calculation)


def worked_case_files():
    return sorted(path for path in CASES.rglob("*.yaml") if path.parent.name != "audits")


def some_calculation(random, files):
    while True:
        if goals := goals_of(random.choice(files)):
            calculation = _calculation(*random.choice(goals))
            if calculation.goal in calculation.subjects:
                return calculation


@dataclass
class Habit:
    """How an author prints: which steps, and to how many digits."""

    shown: list
    digits: int | None  # significant; None for two decimals, but two digits at least

    @classmethod
    def some(cls, random, calculation):
        share = random.uniform(0.3, 1.0)
        shown = [
            r for r in calculation.subjects if r is calculation.goal or random.random() < share
        ]
        return cls(shown, random.choice((3, 4, None)))

    def printed(self, value, record):
        unit = record.node.quantity.unit if record.node.quantity else NO_UNIT
        size = Decimal(value / unit.factor).adjusted() if value else 0
        decimals = max(self.digits - 1 - size, 0) if self.digits else max(1 - size, 2)
        number = round_half_up(value / unit.factor, min(decimals, 9))
        half_digit = 0.5 * 10.0 ** -min(decimals, 9) * unit.factor
        return Stated(float(number) * unit.factor, str(number), Place("made up"), unit, half_digit)


@dataclass
class Mistake:
    slip: Slip
    records: list


class Author(Evaluator):
    """Goes on with a share of the printed values, and knows the rounded inputs exactly."""

    def __init__(self, calculation, habit, random, carried, mistake=None):
        super().__init__(_with_true_inputs(calculation.case, random), calculation.run.slots)
        self.habit, self.mistake = habit, mistake
        self.carries = {address_of(r): random.random() < carried for r in habit.shown}
        self.slipping = {address_of(r) for r in mistake.records} if mistake else set()
        self.exact, self.prints = {}, {}
        self.is_complete = number_of(counterpart(calculation.goal, self)) is not None
        ours = {address_of(record): record for record in habit.shown}
        self.claims = {
            address: Claim(subject, "/".join(i for _, i in subject), address[0].name, stated)
            for address, stated in self.prints.items()
            if (subject := calculation.subjects[ours[address]]) is not None
        }

    def work_out(self, record):
        address = address_of(record)
        is_slip = address in self.slipping
        record.value = self.mistake.slip.code(self) if is_slip else super().work_out(record)
        if address in self.carries and (number := number_of(record)) is not None:
            self.exact[address] = number
            self.prints[address] = self.habit.printed(number, record)
            if self.carries[address] and record.node.quantity:
                return self.prints[address].value
        return record.value

    def submission(self, case):
        return replace(case, submitted=list(self.claims.values()))


def _with_true_inputs(case, random):
    def true(stated):
        shift = random.uniform(-1, 1) * stated.half_digit
        return replace(stated, value=stated.value + shift, rounded=False)

    givens = {
        name: {subject: true(s) if s.rounded else s for subject, s in values.items()}
        for name, values in case.givens.items()
    }
    return replace(case, givens=givens)


@cache
def _value_slips(run):
    by_node = {}
    for record in run.memo.values():
        by_node.setdefault(record.node, []).append(record)
    return ValueSlips(linker_for(run.case.rulebook), run, by_node)


def some_mistake(random, calculation, habit, kind):
    """In any step; None if that step does not allow a slip of this kind."""
    record = random.choice(calculation.steps)
    if record.node.quantity is None:
        return None
    if kind in VALUE_KINDS:
        printed = habit.printed(record.value, record) if record in habit.shown else None
        offered = _value_slips(calculation.run).of(record, printed)
    else:
        offered = (
            rule_slips(record, linker_for(calculation.case.rulebook))
            if kind in RULE_KINDS
            else _unknown_slips(random, record)
        )
    slips = [slip for slip in offered if slip.kind == kind]
    if not slips:
        return None
    slip = random.choice(slips)
    same_rule = [step for step in calculation.steps if step.node is record.node]
    if kind in VALUE_KINDS:
        return Mistake(slip, [step for step in same_rule if equal(step.value, record.value)])
    path = record.branch, record.reading, bool(record.stated)
    return Mistake(slip, [s for s in same_rule if (s.branch, s.reading, bool(s.stated)) == path])


def _unknown_slips(random, record):
    node, formula = record.node, formula_used(record)
    factor = 1 + random.choice((-1, 1)) * random.uniform(0.02, 0.3)

    def changes(part):
        if part is formula:
            yield Replacement("arbitrary", tree.Binary("*", part, tree.Number(str(factor))), part)
        elif isinstance(part, tree.Number):
            digits = f"{float(part.digits) * factor:.2g}"
            yield Replacement("wrong_constant", replace(part, digits=digits), part)
        if isinstance(part, tree.Binary) and part.operator == "/":
            yield Replacement("times_for_divided", replace(part, operator="*"), part)

    for change, edited in single_edits(formula, changes) if formula else ():
        yield Slip(change.kind, node, node.scope.fresh().compile(edited), None)
