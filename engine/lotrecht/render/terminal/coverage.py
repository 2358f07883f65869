"""The outcome of `lotrecht test --coverage`."""

from lotrecht.messages import joined, tr
from lotrecht.render.terminal.screen import Screen
from lotrecht.testing.coverage import Coverage

_LEVELS = {
    "rule": tr("rules"),
    "branch": tr("branches"),
    "cell": tr("table cells"),
}


def show_coverage(screen: Screen, coverage: Coverage) -> None:
    for level, title in _LEVELS.items():
        if parts := [part for part in coverage.unreached if part.level == level]:
            screen.heading(tr("Unreached {what}").fill(what=title))
            screen.columns((str(part.place), part.entry.name, part.where) for part in parts)
    share = tr("{reached} of {total} {what}")
    in_dative = _LEVELS | {"branch": tr("branches", "coverage")}
    shares = [share.fill(what=in_dative[level], **n) for level, n in coverage.counts.items()]
    screen.heading(tr("Reached: {shares}").fill(shares=joined(shares, ", ")))
