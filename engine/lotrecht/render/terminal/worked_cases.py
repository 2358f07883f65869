"""The outcome of `lotrecht test`."""

from lotrecht.content.wording import shortened
from lotrecht.formulas.numerics import format_number
from lotrecht.grouping import indexed
from lotrecht.messages import Language, tr
from lotrecht.render.terminal.screen import Screen
from lotrecht.testing.worked_cases import Expectation, WorkedCase, counts_of

_SUMMARY = tr(
    "Files: {files}, unreadable: {unreadable}. Values agreeing: {agrees}, known "
    "deviations: {known_deviation}, differing: {differs}"
)


def show_worked_cases(screen: Screen, worked: list[WorkedCase]) -> None:
    for case in worked:
        deviating = (c for c in case.comparisons if c.status == "known_deviation")
        for reason, same in indexed(deviating, lambda c: c.reason or "").items():
            names = (comparison.name for comparison in same)
            known = tr("known deviation")
            screen.line(f"{case.file}: ", (known, "yellow"), f" {shortened(names, 4)}: {reason}")
    for comparison in (c for case in worked for c in case.comparisons if c.status == "differs"):
        screen.line(f"{comparison.place}: ", (difference(comparison, screen.language), "red"))
    screen.heading(_SUMMARY.fill(**counts_of(worked)))


def failures(case: WorkedCase, language: Language) -> list[str]:
    differing = (c for c in case.comparisons if c.status == "differs")
    problems = [problem.say(language) for problem in case.problems]
    return problems + [f"{c.place}: {difference(c, language)}" for c in differing]


def difference(comparison: Expectation, language: Language) -> str:
    ours = comparison.ours
    shown = format_number(ours, language, 6) if isinstance(ours, float) else str(ours)
    shown += f" ({shortened(comparison.blocked_by)})" if comparison.blocked_by else ""
    text = tr("{name}: expected {expected}, got {ours}")
    return text.fill(name=comparison.name, expected=comparison.expected, ours=shown).say(language)
