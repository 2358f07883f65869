"""Runs all shipped cases, to find which of them use and reproduce each clause."""

from collections.abc import Iterator
from dataclasses import asdict

from dependence import clauses_reproduced
from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.evaluation.trail.order import citation_of, shown, shown_uses
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.values.walks import reached
from lotrecht.inputs.case_files.reader import read_case
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.location import SHIPPED
from lotrecht.rulebook.norms import Clause
from lotrecht.testing.usage import Usage, key_of
from lotrecht.testing.worked_cases import case_files, compare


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


def as_stored(usage: dict[Clause, Usage]) -> dict[str, object]:
    return {key_of(clause): asdict(usage[clause]) for clause in sorted(usage, key=key_of)}
