"""What a wall schedule held that was not read, or not as it stands."""

from lotrecht.inputs.case import Case
from lotrecht.inputs.draft import NOTES
from lotrecht.render.terminal.screen import Screen


def show_schedule_notes(screen: Screen, case: Case) -> None:
    if case.schedule_notes:
        screen.heading(NOTES, "bold yellow")
    for note in case.schedule_notes:
        screen.line(note, indent=1)
