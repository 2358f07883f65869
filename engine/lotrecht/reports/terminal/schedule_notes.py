"""What a wall schedule held that was not read, or not as it stands."""

from lotrecht.intake.case import Case
from lotrecht.intake.draft import NOTES
from lotrecht.reports.terminal.screen import Screen


def show_schedule_notes(screen: Screen, case: Case) -> None:
    if case.schedule_notes:
        screen.heading(NOTES, "bold yellow")
    for note in case.schedule_notes:
        screen.line(note, indent=1)
