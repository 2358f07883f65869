"""The clauses of a case that nobody has yet compared with the norm's text."""

from lotrecht.content import wording
from lotrecht.messages import tr
from lotrecht.render.terminal.outline import show_outline
from lotrecht.render.terminal.screen import Screen
from lotrecht.results.result import Result
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.outline import outline
from lotrecht.testing.confirmations import ChecklistItem

_LAPSED = tr("Lapsed, since the rules have changed: {confirmed}")
_SUMMARY = tr("Unconfirmed: {open} of {all} clauses.")
_HOW = tr('To tick one off: lotrecht confirm "{clause}" --by NAME --rules DIR')


def show_checklist(screen: Screen, result: Result, items: list[ChecklistItem]) -> None:
    labels = Labels(result.case.rulebook)
    screen.heading(result.case.title or result.case.file)
    unconfirmed = [item for item in items if not item.citation.confirmation]
    for item in items:
        citation = item.citation
        box = "[x]" if citation.confirmation else "[ ]"
        screen.heading(f"{box} {wording.cited(citation, screen.language)}")
        screen.line(citation.clause.title, (f"  {item.hash}", "dim"), indent=2)
        if item.lapsed:
            screen.line(
                (_LAPSED.fill(confirmed=wording.confirmed(item.lapsed)), "yellow"), indent=2
            )
        if not citation.confirmation:
            if citation.clause.notes:
                screen.line(tr("Note: "), citation.clause.notes, indent=2)
            for entry in item.entries:
                show_outline(screen, outline(entry, labels), indent=2)
    screen.heading(_SUMMARY.fill(open=len(unconfirmed), all=len(items)))
    if unconfirmed:
        screen.line((_HOW.fill(clause=unconfirmed[0].citation), "dim"))
