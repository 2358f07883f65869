"""What an import found and what it left open, in the terminal."""

from lotrecht.drafting.draft_file import loose_ends
from lotrecht.drafting.missing_inputs import Lacks
from lotrecht.inputs.draft import NOTES, Draft
from lotrecht.messages import tr
from lotrecht.render.terminal.screen import Screen

_MOST_ON_SCREEN = 40
_COUNTS = tr("{file}: walls {walls}, inputs {inputs}, submitted results {results}")
_MORE = tr("… and {count} more at the draft's end")


def show_draft(screen: Screen, draft: Draft, lacks: Lacks) -> None:
    results = sum(entry.submitted for entry in draft.entries)
    inputs = len(draft.entries) - results
    counts = _COUNTS.fill(file=draft.file, walls=len(draft.walls), inputs=inputs, results=results)
    screen.heading(counts)
    if draft.profiles:
        screen.line(tr("Profile: "), ", ".join(draft.profiles))
    if draft.norms:
        screen.line(tr("Norms: "), ", ".join(draft.norms))
    for title, lines in loose_ends(draft, lacks, screen.language):
        screen.heading(title)
        most = len(lines) if title == NOTES else _MOST_ON_SCREEN
        for line in lines[:most]:
            screen.line(line, indent=1)
        if len(lines) > most:
            screen.line(_MORE.fill(count=len(lines) - most), indent=1)
