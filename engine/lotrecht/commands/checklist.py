"""`lotrecht checklist` and `lotrecht confirm`."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.inputs.case import Case
from lotrecht.messages import InputError, Language, Place, Problem, tr
from lotrecht.packs import rulebook_with
from lotrecht.render.as_json.checklist import checklist_json
from lotrecht.render.output import Output
from lotrecht.render.terminal.checklist import show_checklist
from lotrecht.results.result import Result
from lotrecht.rulebook.location import SEE_PACKS
from lotrecht.testing.confirmations import checklist, confirm


def checklist_of(case: Case, language: Language) -> Output:
    evaluation = CaseEvaluation(case)
    result, items = Result(evaluation), checklist(evaluation)
    return Output(
        "pass" if items and all(item.citation.confirmation for item in items) else "open",
        lambda: checklist_json(result, items, language),
        lambda screen: show_checklist(screen, result, items),
    )


def confirm_clause(clause: str, by: str, packs: Sequence[Path]) -> Path:
    if not packs:
        cause = tr("No pack is named to hold the confirmation.")
        raise InputError(Problem(Place("--rules"), cause, SEE_PACKS))
    return confirm(rulebook_with(packs), clause, by, date.today(), packs[-1])
