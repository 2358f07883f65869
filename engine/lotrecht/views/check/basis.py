"""What a result rests on: norms, method, assumptions, judgements and recalled clauses."""

from lotrecht.content import wording
from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Lines,
    Paragraph,
    Table,
    quiet,
    section,
    strong,
)
from lotrecht.grouping import grouped
from lotrecht.messages import Text, joined, tr
from lotrecht.results.result import Result
from lotrecht.results.step import Step
from lotrecht.rulebook.norms import Edition
from lotrecht.views.check.inputs import inputs
from lotrecht.views.check.overview import PROOF
from lotrecht.views.naming import CLAUSE, QUANTITY, SUBJECT, VALUE
from lotrecht.views.steps import Narrator

_ASSUMED = tr("The case does not give these values. The regular case or the safe side is taken.")
_AFFIRMED = tr("Affirmed by the engineer, not computed")
_RECALLED = tr(
    "These rules are model-recalled, in whole or in the branch used. Hold them against "
    "the text of the norm before signing."
)


def basis(result: Result, say: Narrator) -> list[Block]:
    assumed, recalled = _values(result.assumptions, result, say), _recalled(result, say)
    method = tr("Norms and method")
    return section(
        tr("Basis"),
        *section(method, norms(result.norms, say), _methods(result, say), level=2),
        *section(tr("Inputs"), *inputs(result, say), level=2),
        *section(tr("Assumptions"), *_introduced(_ASSUMED, assumed), level=2),
        *section(_AFFIRMED, _values(result.judgements, result, say), level=2),
        *section(
            tr("Rules without published evidence"),
            *_introduced(_RECALLED, recalled),
            level=2,
        ),
        *section(wording.OWN_RULES, _own_rules(result, say), level=2),
    )


def _introduced(text: Text, table: Table) -> list[Block]:
    return [Paragraph(text), table] if table.rows else []


def norms(editions: list[Edition], say: Narrator) -> Table:
    columns = [
        Column(tr("Norm")),
        Column(tr("Subject", "basis"), 5),
        Column(tr("State"), 4),
    ]
    rows: list[list[Content]] = [
        [e.name, e.title, "" if e.edition == "general" else wording.edition_state(e, say.language)]
        for e in sorted(editions, key=lambda edition: edition.rank)
    ]
    return Table(columns, rows)


def _methods(result: Result, say: Narrator) -> Table:
    run = (proof for proof in result.proofs if proof.outcome != "not_applicable")
    rows: list[list[Content]] = [
        [
            Lines([strong(p.title), quiet(say.clause(p.citation))]),
            say.advice(p.citation.clause.summary),
        ]
        for p, *_ in grouped(run, lambda proof: (proof.id, proof.citation.edition))
    ]
    return Table([Column(PROOF, 1), Column(tr("Method"), 2.4)], rows)


def _values(steps: list[Step], result: Result, say: Narrator) -> Table:
    rows: list[list[Content]] = []
    for same in grouped(steps, lambda step: (step.quantity, str(step.value))):
        subjects = say.all_or_some((step.subject.split("/")[0] for step in same), result.case)
        rows.append([subjects, same[0].title, say.named(same[0])])
    return Table([Column(SUBJECT, 14), Column(QUANTITY, 66), Column(VALUE, 20)], rows)


def _own_rules(result: Result, say: Narrator) -> Table:
    own = (citation for citation in result.citations if citation.pack or citation.confirmation)
    rows: list[list[Content]] = [
        [say.clause(c, with_edition=True), wording.standing(c)] for c in own
    ]
    return Table([Column(CLAUSE, 1), Column(tr("Evidence"), 2)], rows)


def _recalled(result: Result, say: Narrator) -> Table:
    rows: list[list[Content]] = []
    recalled = (s for s in result.steps if s.citation and s.citation.rests_on_recall)
    for same in grouped(recalled, lambda step: str(step.citation)):
        titles = joined(dict.fromkeys(step.title for step in same), "; ")
        rows.append([say.clause(same[0].citation, with_edition=True), titles])
    return Table([Column(CLAUSE, 1), Column(tr("Concerns"), 2)], rows)
