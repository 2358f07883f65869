"""A drafted case as JSON."""

from lotrecht.drafting.draft_file import draft_file
from lotrecht.drafting.missing_inputs import Lacks
from lotrecht.inputs.draft import Draft, DraftValue, Origin
from lotrecht.messages import Language
from lotrecht.render.as_json.common import FORMAT, Json, missing_json, picked


def draft_json(draft: Draft, lacks: Lacks, language: Language) -> Json:
    def origin(at: Origin) -> Json:
        return picked(at, "file", "page", "line", "cells", "source")

    def value(entry: DraftValue) -> Json:
        return {
            "subject": entry.subject,
            "quantity": entry.name,
            "text": entry.text or None,
            "assumed": entry.reason and entry.reason.say(language),
            **origin(entry.origin),
        }

    return {
        "format": FORMAT,
        "file": draft.file,
        "profiles": draft.profiles,
        "norms": list(draft.norms),
        "walls": list(draft.walls),
        "inputs": [value(e) for e in draft.entries + draft.unsettled if not e.submitted],
        "submitted": [value(entry) for entry in draft.entries if entry.submitted],
        "unplaced": [
            picked(u, "text", "cause", language=language) | origin(u.origin) for u in draft.unplaced
        ],
        "schedule_notes": [note.say(language) for note in draft.notes],
        "missing": missing_json(lacks.missing),
        "problems": [problem.cause.say(language) for problem in lacks.problems],
        "case": draft_file(draft, lacks, language),
    }
