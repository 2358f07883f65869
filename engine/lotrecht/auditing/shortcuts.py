"""An author may go on with a printed value where our rule spells it out.

Φ_2 has (h_ef/t)², and the author puts in the slenderness as printed. That is the same as moving
h_ef by the rounding of the slenderness.
"""

from collections.abc import Iterator

from lotrecht.auditing.causes import Stretch
from lotrecht.auditing.slips import Slip, saying
from lotrecht.auditing.submission import Submission
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.trial import Trial, constant, counterpart
from lotrecht.formulas.numerics import equal
from lotrecht.messages import verbatim


def follows_by_a_shortcut(stretch: Stretch, submission: Submission) -> bool:
    own = set(stretch.entry.claim.subject[:1])
    for entry in (e for e in submission.entries if own.issuperset(e.claim.subject[:1])):
        printed, stated = submission.own_record(entry), entry.claim.stated
        exact = submission.author.by_rule.get(printed)
        is_beside = printed not in stretch.records and printed.uses
        if not (is_beside and all(used in stretch.records for used in printed.uses)):
            continue
        if type(exact) is type(stated.value) is float and stated.is_print_of(exact):
            for operand, value in _moved_operands(stretch, printed, exact):
                slip = Slip("rounded", operand.node, constant(value), saying(verbatim("")))
                if stretch.match([operand], slip):
                    return True
    return False


def _moved_operands(
    stretch: Stretch, printed: Record, exact: float
) -> Iterator[tuple[Record, float]]:
    """Yield each factor or divisor with the value that makes the rule give the printed one."""
    if not (exact and printed.value) or equal(exact, printed.value):
        return
    ratio = printed.value / exact
    numbers = (used for used in printed.uses if type(used.value) is float)
    for operand in dict.fromkeys(used for used in numbers if used is not stretch.end):
        for value in (operand.value * ratio, operand.value / ratio):
            trial = Trial(stretch.author, {operand: constant(value)}, {operand, printed})
            if equal(counterpart(printed, trial).value, printed.value):
                yield operand, value
