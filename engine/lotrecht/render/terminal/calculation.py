"""One value with its derivation, in the terminal."""

from lotrecht.formulas.numerics import format_number
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.render.terminal.result import ResultPrinter
from lotrecht.render.terminal.screen import STYLES, Screen
from lotrecht.results.calculation import Calculation


def show_calculation(screen: Screen, calculation: Calculation) -> None:
    printer = ResultPrinter(screen, calculation.case.rulebook)
    step = calculation.step
    if step.outcome != "ok":
        screen.heading(step.title)
        screen.line((OUTCOME_WORDS[step.outcome], STYLES.get(step.outcome, "")))
    elif calculation.unit != step.unit:
        value = format_number(calculation.value, screen.language)
        screen.heading(f"{printer.named_value(step)} = {value} {calculation.unit}")
    else:
        screen.heading(printer.named_value(step))
    has_subjects = bool(calculation.case.members)
    printer.with_subjects = has_subjects
    printer.blockers(calculation.reasons, calculation.missing)
    printer.overrides(calculation)
    if calculation.status != "open":
        printer.steps(calculation.steps, has_subjects)
    if not has_subjects:
        printer.unused(calculation)
