"""What a wall schedule held that was not read, or not as it stands."""

from lotrecht.intake.case import Case
from lotrecht.intake.draft import NOTES
from lotrecht.reports.document import Block, Column, Table, section


def schedule_notes(case: Case) -> list[Block]:
    return section(NOTES, Table([Column(share=1)], [[n] for n in case.schedule_notes]), level=3)
