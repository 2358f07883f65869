"""A drafted case as a file, with what it lacks and what was left over."""

from lotrecht.content.wording import shortened
from lotrecht.drafting.missing_inputs import Lacks
from lotrecht.grouping import indexed
from lotrecht.inputs.draft import NOTES, Draft, Unplaced
from lotrecht.inputs.draft_text import case_text, printable
from lotrecht.messages import Language, Text, tr


def draft_file(draft: Draft, lacks: Lacks, language: Language, with_sources: bool = False) -> str:
    notes = []
    for title, lines in loose_ends(draft, lacks, language):
        if title != NOTES:  # these are part of the case
            notes += ["", f"# {title.say(language)}", *(f"#   {printable(line)}" for line in lines)]
    return case_text(draft, language, with_sources=with_sources) + "".join(
        f"{note}\n" for note in notes
    )


def loose_ends(draft: Draft, lacks: Lacks, language: Language) -> list[tuple[Text, list[str]]]:
    def by_name(items: list[tuple[str, str]]) -> list[str]:
        groups = indexed(items, lambda item: item[0]).items()
        return [f"{name} ({shortened(subject for _, subject in same)})" for name, same in groups]

    faults = [f"{p.cause.say(language)} {p.mend.say(language)}" for p in lacks.problems]
    unsettled = by_name([(entry.name, entry.subject) for entry in draft.unsettled])
    missing = by_name(
        [(f"{m.quantity}: {m.title.say(language)}", m.subject) for m in lacks.missing]
    )
    assumed = by_name(
        [
            (f"{e.name} = {e.text}: {e.reason.say(language)}", e.subject)
            for e in draft.entries
            if e.reason
        ]
    )
    unplaced = [_unplaced(each, language) for each in draft.unplaced if not each.note]
    lists = [
        (tr("To settle before checking"), faults + unsettled),
        (tr("Missing inputs"), missing),
        (tr("Assumed by the profile"), assumed),
        (tr("Not placed"), unplaced),
        (NOTES, [note.say(language) for note in draft.notes]),
    ]
    return [(title, lines) for title, lines in lists if lines]


def _unplaced(unplaced: Unplaced, language: Language) -> str:
    source = unplaced.origin.source
    why = f"{unplaced.cause.say(language)} {unplaced.mend.say(language)}" if unplaced.cause else ""
    context = "" if why or unplaced.text == source else source
    parts = (unplaced.text, why or context)
    return f"{unplaced.origin.where.say(language)}: {'  |  '.join(filter(None, parts))}"
