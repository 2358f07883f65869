"""Every check with its outcome, proof by proof."""

from collections.abc import Iterator
from operator import attrgetter

from lotrecht.content.document import (
    Block,
    Column,
    Content,
    Heading,
    Lines,
    Outcome,
    Row,
    Table,
    Utilisation,
    quiet,
    section,
)
from lotrecht.formulas import tree
from lotrecht.grouping import grouped
from lotrecht.messages import tr
from lotrecht.results.result import CheckResult, ProofResult, Result
from lotrecht.views.check.columns import computed_column, with_unit
from lotrecht.views.check.overview import OUTCOME, PROOF
from lotrecht.views.naming import CLAUSE, COMBINATION, SUBJECT
from lotrecht.views.steps import Narrator, compares_numbers

_OWN_TABLE_FROM = 6  # subjects of one check
_LONGEST = 34  # letters of a comparison that still stands in the table
_ETA = Column("η", align="right")


def checks(result: Result, say: Narrator) -> Iterator[Block]:
    for same in grouped(result.proofs, lambda proof: (proof.id, proof.citation.edition)):
        yield from section(same[0].title, *_tables(same, result, say), level=2)


def _tables(proofs: list[ProofResult], result: Result, say: Narrator) -> Iterator[Block]:
    run = (check for proof in proofs for check in proof.checks if check.outcome != "not_applicable")
    rows: list[Row] = []
    own_tables: list[Block] = []
    for same in grouped(run, lambda check: check.id):
        if len(same) >= _OWN_TABLE_FROM and any(map(_sides, same)):
            clause = quiet(" – ", say.clause(same[0].citation))
            own_tables += [Heading([same[0].title, clause], 3), _schedule(same, say)]
            continue
        # Many subjects that meet the same condition share a row.
        is_shared = len(same) >= _OWN_TABLE_FROM and all(c.utilisation is None for c in same)
        for alike in grouped(same, attrgetter("outcome") if is_shared else id):
            rows.append(_row(alike, say.all_or_some((c.subject for c in alike), result.case), say))
    for same_proofs in grouped(
        (p for p in proofs if not p.checks or p.outcome == "not_applicable"), lambda p: p.outcome
    ):
        subjects = say.all_or_some((proof.subject for proof in same_proofs), result.case)
        rows.append([subjects, same_proofs[0].title, "", "", "", Outcome(same_proofs[0].outcome)])
    compared = Column(tr("Comparison"), 34)
    columns = [Column(SUBJECT, 22), Column(PROOF, 36), compared, Column(CLAUSE, 25)]
    yield Table([*columns, _ETA, Column(OUTCOME)], rows).without_empty_columns()
    yield from own_tables


def _row(alike: list[CheckResult], subjects: str, say: Narrator) -> list[Content]:
    check, lines = alike[0], []
    body = check.step.derivation.body
    is_single = len(alike) == 1 and compares_numbers(check.step)
    if is_single and body and say.length(body.substituted) <= _LONGEST:
        lines.append(say.comparison(check.step)[-1])
    if check.utilisation is not None and check.combination_written_out:
        lines.append(quiet(check.combination_written_out))
    ending = _ending(check, say) if len(alike) == 1 else ["", Outcome(check.outcome)]
    clause = quiet(say.clause(check.citation))
    return [subjects, check.title, Lines(lines) if lines else "", clause, *ending]


def _ending(check: CheckResult, say: Narrator) -> list[Content]:
    if check.utilisation is None:
        return ["", say.linked(check.step, Outcome(check.outcome))]
    return [say.linked(check.step, Utilisation(check.utilisation)), Outcome(check.outcome)]


def _sides(check: CheckResult) -> list[tuple[tree.Expr, tree.Shown]]:
    """Both sides of a check that compares two plain values, each with its symbol."""
    formula, numbers = check.step.derivation.body or (None, None)
    if not (isinstance(formula, tree.Comparison) and isinstance(numbers, tree.Comparison)):
        return []
    sides = []
    for name, side in zip(formula.operands, numbers.operands, strict=True):
        match side:
            case tree.Call("abs", (tree.Shown(value, unit),)):
                sides.append((name, tree.Shown(abs(value), unit)))
            case tree.Shown():
                sides.append((name, side))
    return sides if len(sides) == len(numbers.operands) == 2 else []


def _schedule(same: list[CheckResult], say: Narrator) -> Table:
    sides = [_sides(check) for check in same]
    columns, cells = [], []
    for index, (name, shown) in enumerate(next(filter(None, sides))):
        values = [pair[index][1].value / shown.unit.factor if pair else None for pair in sides]
        columns.append(Column(with_unit(name, shown.unit.text), 2, "right"))
        cells.append(computed_column(values, say.language))
    combinations = [check.combination_written_out or "" for check in same]
    rows = [
        [say.subject(check.subject), combination, demand, capacity, *_ending(check, say)]
        for check, combination, demand, capacity in zip(same, combinations, *cells, strict=True)
    ]
    middle = Column(COMBINATION if any(combinations) else "", 4.5)
    ending = [Column("η", 2.4, "right"), Column(OUTCOME, 2.4)]
    return Table([Column(SUBJECT, 2.2), middle, *columns, *ending], rows)
