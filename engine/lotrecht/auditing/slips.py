"""What a slip is: one step done another way, with the words for it."""

from collections.abc import Callable
from typing import NamedTuple

from lotrecht.evaluation.values.records import Dependencies, Node
from lotrecht.formulas.compiler import Code
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.typeset import in_both_languages
from lotrecht.messages import Text
from lotrecht.rulebook.labels import Labels

OPTION = "option"

# Each kind with its sentence, the likeliest first. `step` is the quantity in which it happens.
KINDS = {
    OPTION: Text("Gerechnet ist mit {step}: {what}.", "It was worked out with {step}: {what}."),
    "truncated": Text(
        "{step} ist abgeschnitten statt gerundet.", "{step} is cut off rather than rounded."
    ),
    "neglected": Text("{step} ist zu null gesetzt.", "{step} is taken as zero."),
    "edition": Text("{step} ist nach {what} berechnet.", "{step} is worked out by {what}."),
    "bound": Text(
        "In {step} ist die Grenze {what} nicht beachtet.", "In {step}, the bound {what} is ignored."
    ),
    "extreme": Text(
        "In {step} sind Minimum und Maximum vertauscht.", "In {step}, min and max are swapped."
    ),
    "factor": Text("In {step} fehlt der Faktor {what}.", "{step} lacks the factor {what}."),
    "divisor": Text("In {step} fehlt der Teiler {what}.", "{step} is not divided by {what}."),
    "term": Text("In {step} fehlt der Anteil {what}.", "{step} lacks the term {what}."),
    "cell": Text(
        "{step} ist in der Tabelle bei {what} abgelesen.",
        "{step} is read from the table at {what}.",
    ),
    "branch": Text(
        "Für {step} ist ein anderer Fall angesetzt: {what}.", "{step} takes another case: {what}."
    ),
    "other_factor": Text("Statt {step} ist {what} angesetzt.", "{what} is taken for {step}."),
    "other_subject": Text(
        "Für {step} ist der Wert von {what} angesetzt.", "{step} is taken from {what}."
    ),
    "power": Text(
        "In {step} fehlt Potenz oder Wurzel von {what}.",
        "{step} lacks the power or root of {what}.",
    ),
    "sign": Text(
        "In {step} hat {what} das falsche Vorzeichen.", "In {step}, {what} has the wrong sign."
    ),
    "digits": Text("Zahlendreher in {step}: {what}.", "Swapped digits in {step}: {what}."),
    "unit": Text(
        "Einheit oder Komma von {step} ist um den Faktor {what} verrutscht.",
        "The unit or decimal point of {step} is off by a factor of {what}.",
    ),
    "halved": Text("{step} ist nur zur Hälfte angesetzt.", "Only half of {step} is taken."),
    "other_quantity": Text("Statt {step} ist {what} angesetzt.", "{what} is taken for {step}."),
    "misprint": Text(
        "Schreibfehler in einer Ziffer von {step}.", "A misprint in one digit of {step}."
    ),
}


class Slip(NamedTuple):
    kind: str
    node: Node
    code: Code
    what: Callable[[Labels], Text]  # worded only for the few that explain something
    detail: object = None  # tells it from other slips of its kind in this rule

    @property
    def signature(self) -> tuple[str, str, object]:
        """The same for one mistake made for several subjects."""
        return self.kind, self.node.name, self.detail

    def text(self, labels: Labels, with_title: bool) -> Text:
        label = labels.name(self.node.name)
        step = in_both_languages(label)
        if with_title and label.is_symbol:
            title = labels.title(self.node.name)
            step = Text("{step} ({title})", "{step} ({title})").fill(step=step, title=title)
        return KINDS[self.kind].fill(step=step, what=self.what(labels))


def has_arguments(scope: Dependencies, node: Node) -> bool:
    """Does `node` bring each argument that the formulas of `scope` need, as T for S_d?"""
    return all(slot <= len(scope.vocabulary.kinds) for slot in scope.slots - node.slot_set)


def worded(formula: Expr) -> Callable[[Labels], Text]:
    return lambda labels: in_both_languages(labels.formula(formula))


def saying(text: Text) -> Callable[[Labels], Text]:
    return lambda _: text
