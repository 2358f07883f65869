"""The checklist as JSON."""

from dataclasses import asdict

from lotrecht.messages import Language
from lotrecht.render.as_json.common import FORMAT, Json, citation_json
from lotrecht.results.result import Result
from lotrecht.testing.confirmations import ChecklistItem


def checklist_json(result: Result, items: list[ChecklistItem], language: Language) -> Json:
    clauses = [
        {
            **citation_json(item.citation),
            "title": item.citation.clause.title.say(language),
            "hash": item.hash,
            "rules": [entry.name for entry in item.entries],
            "lapsed": item.lapsed and asdict(item.lapsed),
        }
        for item in items
    ]
    return {
        "format": FORMAT,
        "case": result.case.file,
        "clauses": clauses,
        "provenance": asdict(result.provenance),
    }
