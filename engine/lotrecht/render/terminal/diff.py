"""A diff in the terminal: the rules side by side, then what moves in each case."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from textwrap import wrap

from lotrecht.content import wording
from lotrecht.content.wording import shortened
from lotrecht.messages import joined, tr
from lotrecht.outcomes import OUTCOME_WORDS
from lotrecht.render.terminal.outline import outline_text
from lotrecht.render.terminal.screen import STYLES, Piece, Screen
from lotrecht.results.diff import (
    RULE_STATUSES,
    CaseDiff,
    Cause,
    Change,
    Diff,
    RuleChange,
    RuleVersion,
)
from lotrecht.results.sweep import Sweep

_WIDTH = 56  # of each side
_MOST_RULES, _MOST_VALUES, _MOST_CAUSES = 12, 12, 3
_MORE = tr("… and {count} more; --all shows them.")


def show_diff(screen: Screen, diff: Diff, with_all: bool) -> None:
    screen.heading(joined([diff.before, diff.after], " → "))
    printer = _Printer(screen, with_all)
    printer.rules(diff)
    for case in reversed(diff.cases):  # what matters most ends up nearest to the prompt
        if case.moves or case.cannot_run or case.notes:
            printer.case(case)
    if diff.sweep:
        printer.sweep(diff.sweep)
    screen.heading(diff.summary, STYLES["fail"] if diff.loses_pass else "bold")


class _Printer:
    def __init__(self, screen: Screen, with_all: bool) -> None:
        self.screen = screen
        self.with_all = with_all

    def _more(self, count: int) -> None:
        if count > 0:
            self.screen.line((_MORE.fill(count=count), "dim"), indent=1)

    def rules(self, diff: Diff) -> None:
        is_brief = len(diff.rules) > _MOST_RULES and not self.with_all
        for rule in () if is_brief else diff.rules:
            self._side_by_side(rule)
        named = (*(diff.rules if is_brief else ()), *diff.rewritten)
        for status, word in RULE_STATUSES.items():
            if names := [rule.name for rule in named if rule.status == status]:
                title = tr("Rules, {word}: {count}")
                self.screen.heading(title.fill(word=word, count=len(names)))
                self.screen.line(shortened(names, 40), indent=1)
        if is_brief:
            hint = tr("--all shows them side by side.")
            self.screen.line((hint, "dim"))

    def _side_by_side(self, rule: RuleChange) -> None:
        screen = self.screen
        screen.heading(
            f"{screen.say(rule.title)} [{rule.name}]: {screen.say(RULE_STATUSES[rule.status])}"
        )
        versions = rule.before, rule.after
        left, right = (wording.cited(v.citation, screen.language) if v else "–" for v in versions)
        self._pair(left, right, " ", "dim")
        old, new = (self._lines(version) for version in versions)
        for tag, i, j, k, m in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
            for pair in zip_longest(old[i:j], new[k:m], fillvalue=""):
                self._pair(*pair, *(("|", "") if tag == "equal" else ("≠", "yellow")))

    def _lines(self, version: RuleVersion | None) -> list[str]:
        rows = version.rows if version else ()
        return outline_text(rows, self.screen.language, indent=-1).splitlines()

    def _pair(self, left: str, right: str, mark: str, style: str) -> None:
        wrapped = (wrap(text, _WIDTH, subsequent_indent=" " * 6) for text in (left, right))
        for ours, theirs in zip_longest(*wrapped, fillvalue=""):
            self.screen.line((f"{ours:<{_WIDTH}} {mark} {theirs}", style), indent=1)

    def case(self, case: CaseDiff) -> None:
        screen = self.screen
        screen.heading(f"{case.case}: {case.title}" if case.title else case.case)
        if case.before or case.after:
            before, after = (OUTCOME_WORDS.get(v or "", "–") for v in (case.before, case.after))
            style = STYLES["fail"] if case.loses_pass else ""
            screen.line(tr("Verdict: "), before, " → ", (after, style), indent=1)
        for note in case.notes:
            screen.line((note, "yellow"), indent=1)
        for label, problems in (
            (tr("Cannot run before: "), case.obstacles_before),
            (tr("Cannot run after: "), case.obstacles_after),
        ):
            for problem in problems:
                screen.line((label, "yellow"), problem.say(screen.language), indent=1)
        self._verdicts(case)
        shown = case.changes if self.with_all else case.changes[:_MOST_VALUES]
        screen.columns(map(self._change, shown))
        self._more(len(case.changes) - len(shown))

    def _verdicts(self, case: CaseDiff) -> None:
        ordered = sorted(case.verdicts, key=lambda verdict: not verdict.loses_pass)
        shown = ordered if self.with_all else ordered[:_MOST_VALUES]
        for verdict in shown:
            moved = joined([verdict.before_text, verdict.after_text], " → ")
            style = STYLES["fail"] if verdict.loses_pass else "bold"
            pieces = (f"{verdict.subject}: ", verdict.title, ": ", (moved, style))
            self.screen.line(*pieces, "  ", self._causes(verdict.caused_by), indent=1)
        self._more(len(ordered) - len(shown))

    def _change(self, change: Change) -> Iterator[Piece]:
        yield f"{change.subject}.{change.quantity}"
        yield joined([change.before_text, change.after_text], " → ")
        yield change.size_text, "red" if change.is_stricter else ""
        yield self._causes(change.caused_by)

    def _causes(self, causes: tuple[Cause, ...]) -> Piece:
        most = len(causes) if self.with_all else _MOST_CAUSES
        names = shortened((self.screen.say(cause.text) for cause in causes), most)
        return tr("caused by: {names}").fill(names=names), "dim"

    def sweep(self, sweep: Sweep) -> None:
        screen = self.screen
        title = tr("Sweep of {case}, {subject}: {title}")
        screen.heading(title.fill(case=sweep.case, subject=sweep.subject, title=sweep.title))
        for span in sweep.spans:
            screen.line((span.text, "dim"), indent=2)
        screen.line(sweep.summary, indent=1)
        for point in filter(None, (sweep.worst, sweep.uncovered)):
            screen.line((point.text, "bold"), indent=2)
        if sweep.one_at_a_time:
            screen.line(tr("By one input alone:"), indent=1)
        for point in sweep.one_at_a_time:
            screen.line(point.text, indent=2)
