"""Defines a slip: one step done in a wrong way, and the sentence that describes it."""

from collections.abc import Callable
from typing import NamedTuple

from lotrecht.evaluation.values.records import Dependencies, Node
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import in_both_languages
from lotrecht.messages import Text, tr, verbatim
from lotrecht.rulebook.labels import Labels

OPTION = "option"

# Each kind with its sentence, the likeliest first. `step` is the quantity in which it happens.
KINDS = {
    OPTION: tr("It was worked out with {step}: {what}."),
    "truncated": tr("{step} is cut off rather than rounded."),
    "neglected": tr("{step} is taken as zero."),
    "edition": tr("{step} is worked out by {what}."),
    "bound": tr("In {step}, the bound {what} is ignored."),
    "extreme": tr("In {step}, min and max are swapped."),
    "factor": tr("{step} lacks the factor {what}."),
    "divisor": tr("{step} is not divided by {what}."),
    "term": tr("{step} lacks the term {what}."),
    "cell": tr("{step} is read from the table at {what}."),
    "branch": tr("{step} takes another case: {what}."),
    "other_factor": tr("{what} is taken for {step}."),
    "other_subject": tr("{step} is taken from {what}."),
    "power": tr("{step} lacks the power or root of {what}."),
    "sign": tr("In {step}, {what} has the wrong sign."),
    "digits": tr("Swapped digits in {step}: {what}."),
    "unit": tr("The unit or decimal point of {step} is off by a factor of {what}."),
    "halved": tr("Only half of {step} is taken."),
    "other_quantity": tr("{what} is taken for {step}."),
    "misprint": tr("A misprint in one digit of {step}."),
}


class Slip(NamedTuple):
    kind: str
    node: Node
    code: Code
    what: Callable[[Labels], Text]  # worded only for the few that explain something
    detail: object = None  # tells it from other slips of its kind in this rule

    @property
    def signature(self) -> tuple[str, str, object]:
        """A key that is the same where one mistake is made for several subjects."""
        return self.kind, self.node.name, self.detail

    def text(self, labels: Labels, with_title: bool) -> Text:
        label = labels.name(self.node.name)
        step = in_both_languages(label)
        if with_title and label.is_symbol:
            title = labels.title(self.node.name)
            step = verbatim("{step} ({title})").fill(step=step, title=title)
        return KINDS[self.kind].fill(step=step, what=self.what(labels))


def has_arguments(scope: Dependencies, node: Node) -> bool:
    """Tell whether `node` has each argument that `scope` needs, such as T for S_d."""
    return all(slot <= len(scope.vocabulary.kinds) for slot in scope.slots - node.slot_set)


def worded(formula: Expr) -> Callable[[Labels], Text]:
    return lambda labels: in_both_languages(labels.formula(formula))


def saying(text: Text) -> Callable[[Labels], Text]:
    return lambda _: text
