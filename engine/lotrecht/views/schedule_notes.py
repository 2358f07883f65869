"""What a wall schedule held that was not read, or not as it stands."""

from lotrecht.content.document import Block, Column, Content, Table, section
from lotrecht.inputs.case import Case
from lotrecht.inputs.draft import NOTES
from lotrecht.messages import Language


def schedule_notes(case: Case, language: Language) -> list[Block]:
    """As plain strings, since they quote the user's cells and those are not typeset."""
    rows: list[list[Content]] = [[note.say(language)] for note in case.schedule_notes]
    return section(NOTES, Table([Column(share=1)], rows), level=3)
