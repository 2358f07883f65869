"""The outcome of `lotrecht test --coverage`."""

from lotrecht.messages import Text, joined
from lotrecht.render.terminal.screen import Screen
from lotrecht.testing.coverage import Coverage

_LEVELS = {
    "rule": Text("Regeln", "rules"),
    "branch": Text("Zweige", "branches"),
    "cell": Text("Tabellenzellen", "table cells"),
}


def show_coverage(screen: Screen, coverage: Coverage) -> None:
    for level, title in _LEVELS.items():
        if parts := [part for part in coverage.unreached if part.level == level]:
            screen.heading(Text("Nicht erreichte {what}", "Unreached {what}").fill(what=title))
            screen.columns((str(part.place), part.entry.name, part.where) for part in parts)
    share = Text("{reached} von {total} {what}", "{reached} of {total} {what}")
    in_dative = _LEVELS | {"branch": Text("Zweigen", "branches")}
    shares = [share.fill(what=in_dative[level], **n) for level, n in coverage.counts.items()]
    screen.heading(
        Text("Erreicht: {shares}", "Reached: {shares}").fill(shares=joined(shares, ", "))
    )
