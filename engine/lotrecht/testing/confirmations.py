"""Lists the clauses to compare with the norm's text, and records who has compared one."""

import json
import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from lotrecht.documents.saving import write_new
from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.trail.order import citation_of
from lotrecht.grouping import grouped
from lotrecht.messages import (
    InputError,
    Place,
    Problem,
    Unreadable,
    refuse_unknown,
    refusing_at,
    tr,
)
from lotrecht.results.result import Result
from lotrecht.rulebook.book import Chapter, Rulebook
from lotrecht.rulebook.fingerprint import clause_hash
from lotrecht.rulebook.location import CONFIRMATIONS
from lotrecht.rulebook.norms import Citation, Confirmation
from lotrecht.rulebook.rules import Entry
from lotrecht.rulebook.selection import find_edition


@dataclass(frozen=True)
class ChecklistItem:
    """A clause on the checklist."""

    citation: Citation
    hash: str
    entries: list[Entry]  # all the rules that a confirmation would vouch for
    lapsed: Confirmation | None  # given before the rules last changed


def checklist(evaluation: CaseEvaluation) -> list[ChecklistItem]:
    """Every clause that the result rests on: the model-recalled first, the confirmed last."""
    citations = sorted(_citations(evaluation), key=lambda c: c.evidence != "recalled")
    items = (_item(evaluation.case.rulebook, same[0]) for same in grouped(citations, str))
    return sorted(items, key=lambda item: item.citation.confirmation is not None)


def _citations(evaluation: CaseEvaluation) -> list[Citation]:
    """Includes what the trail does not show: the proofs, and combinations that do not govern."""
    result = Result(evaluation)
    found = [*result.citations, *(proof.citation for proof in result.proofs)]
    found += filter(None, map(citation_of, evaluation.records))
    combining = {
        run.scope.order for run in evaluation.proofs if any(c.record.governing for c in run.checks)
    }
    for chapter in dict.fromkeys(chapter for order in combining for chapter in order):
        entries = (*chapter.schemes.values(), *chapter.standard_actions.values())
        found += map(chapter.cite, entries)
    return found


def _item(rulebook: Rulebook, citation: Citation) -> ChecklistItem:
    chapter, number = rulebook.chapters[citation.edition.name], citation.clause.number
    rules = clause_hash(chapter, number, rulebook.vocabulary)
    lapsed = None if citation.confirmation else chapter.lapsed.get(number)
    return ChecklistItem(citation, rules, chapter.resting_on(number), lapsed)


def confirm(rulebook: Rulebook, clause: str, by: str, day: date, folder: Path) -> Path:
    """Each confirmation gets a file of its own, so that two people never write to the same one."""
    if folder.is_file():
        cause = tr("A single file cannot hold confirmations.")
        mend = tr("Move it into a folder as pack.yaml, and name that folder.")
        raise InputError(Problem(Place(str(folder)), cause, mend))
    with refusing_at(Place(clause)):
        chapter, number = _find_clause(rulebook, clause)
    name, rules = " ".join(by.split()), clause_hash(chapter, number, rulebook.vocabulary)
    if not (name and name.isprintable()):
        cause = tr("The name is empty or unreadable.")
        raise InputError(Problem(Place("--by"), cause, tr("Give your own.")))
    norm = chapter.edition.name
    fields = {"norm": norm, "clause": number, "hash": rules, "by": name, "date": day.isoformat()}
    lines = (f"{key}: {json.dumps(text, ensure_ascii=False)}\n" for key, text in fields.items())
    stem = re.sub(r"[^\w.]+", "-", f"{norm} {number} {name[:40]} {rules[:8]}")
    path = folder / CONFIRMATIONS / f"{stem}.yaml"
    if path.exists():
        cause = tr("{name} has already confirmed this.").fill(name=name)
        mend = tr("To withdraw it, delete the file.")
        raise InputError(Problem(Place(str(path)), cause, mend))
    write_new(path, "".join(lines).encode(), make_folder=True)
    return path


def _find_clause(rulebook: Rulebook, clause: str) -> tuple[Chapter, str]:
    """Finds a clause that is written as results cite it: `DIN EN 1996-3/NA:2019-12, 4.2.2.3`."""
    start = max((len(name) for name in rulebook.chapters if clause.startswith(name)), default=0)
    rest, comma, number = clause[start:].partition(",")  # a pack's name may hold a comma too
    norm, number = (clause[:start] + rest).strip(), number.strip()
    if not comma:
        raise Unreadable(
            tr("The norm or the clause is missing."),
            tr("Write it like 'DIN EN 1996-3/NA:2019-12, 4.2.2.3'."),
        )
    chapter = find_edition(rulebook, norm)
    refuse_unknown(tr("The clause"), [number], chapter.clauses)
    return chapter, number
