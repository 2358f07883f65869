"""Which shipped cases use a clause, and which published ones reproduce it.

Running all cases takes too long for a look-up, so `make generate` stores the answer.
"""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.trail.order import citation_of, shown, shown_uses
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import reached
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.rulebook.norms import Clause
from lotrecht.testing.dependence import clauses_reproduced
from lotrecht.testing.worked_cases import case_files, compare

USAGE_FILE = "clauses/usage.json"


@dataclass
class Usage:
    used_by: list[str] = field(default_factory=list)
    reproduced_by: list[str] = field(default_factory=list)


def shipped_usage() -> dict[Clause, Usage]:
    stored = json.loads((SHIPPED / USAGE_FILE).read_text(encoding="utf-8"))
    clauses = (
        c for chapter in shipped_rulebook().chapters.values() for c in chapter.clauses.values()
    )
    return {clause: Usage(**stored[_key(clause)]) for clause in clauses if _key(clause) in stored}


def as_stored(usage: dict[Clause, Usage]) -> dict[str, object]:
    return {_key(clause): asdict(usage[clause]) for clause in sorted(usage, key=_key)}


def _key(clause: Clause) -> str:
    return ", ".join((clause.norm, clause.number, *clause.editions))


def clause_usage(rulebook: Rulebook) -> dict[Clause, Usage]:
    usage: dict[Clause, Usage] = {}
    for path in case_files([SHIPPED / "cases"]):
        case, name = read_case(path, rulebook), path.relative_to(SHIPPED).as_posix()
        evaluation = CaseEvaluation(case) if case.members else None
        compared = list(compare(case, evaluation))
        roots = [each.evaluation.roots[0] for each in compared if each.evaluation]
        for clause in set(_clauses(roots + (evaluation.roots if evaluation else []))):
            usage.setdefault(clause, Usage()).used_by.append(name)
        for clause in clauses_reproduced(compared) if "source" in case.source else ():
            usage[clause].reproduced_by.append(name)
    return usage


def _clauses(roots: list[Record]) -> Iterator[Clause]:
    behind = reached(map(shown, roots), shown_uses)
    return (citation.clause for citation in map(citation_of, behind) if citation)
