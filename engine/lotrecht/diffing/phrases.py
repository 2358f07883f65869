"""Values and outcomes of a diff in words."""

from typing import Any

from lotrecht.formulas.numerics import format_number, utilisation_text
from lotrecht.formulas.typeset import in_both_languages
from lotrecht.messages import Text, in_both, joined, tr
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.rulebook.labels import Labels

_DIGITS = range(4, 11)


def value_text(value: Any, name: str, labels: Labels, digits: int = _DIGITS[0]) -> Text:
    """`value` is in the quantity's own unit."""
    quantity = labels.quantities.get(name)
    if isinstance(value, float):
        unit = quantity.unit.text if quantity else ""
        return in_both(lambda language: f"{format_number(value, language, digits)} {unit}".strip())
    return in_both_languages(labels.value(value, name))


def digits_apart(a: Any, b: Any) -> int:
    """Returns how many digits two numbers need so as not to read the same."""
    if not (isinstance(a, float) and isinstance(b, float)):
        return _DIGITS[0]
    apart = (n for n in _DIGITS if format_number(a, "en", n) != format_number(b, "en", n))
    return next(apart, _DIGITS[-1])


def outcome_text(outcome: str, utilisation: float | None, missing: list[Text]) -> Text:
    parts = [OUTCOME_WORDS[outcome]]
    if missing:
        names = joined(dict.fromkeys(missing))
        parts.append(tr("lacks {names}").fill(names=names))
    elif utilisation is not None:
        parts.append(utilisation_text(utilisation))
    return joined(parts)
