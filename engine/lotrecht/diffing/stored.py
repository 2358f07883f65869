"""Reads a stored result: what `lotrecht check --json` once printed."""

import json
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from lotrecht.diffing.snapshot import Figure, Snapshot, Verdict, highest
from lotrecht.documents.text import read_bytes
from lotrecht.formulas.units import parse_unit
from lotrecht.messages import InputError, Place, Problem, Unreadable, tr
from lotrecht.outcomes import verdict_of
from lotrecht.results.provenance import Provenance
from lotrecht.rulebook.vocabulary import Vocabulary

_MOST_BYTES = 1_000_000_000  # the trail of a large building
_Outcome = Literal["pass", "fail", "open", "out_of_scope", "not_applicable"]


class _Model(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class _Step(_Model):
    id: str
    subject: str
    quantity: str
    combination: str | None
    value: bool | float | str | list[Any] | dict[str, Any] | None
    unit: str
    outcome: _Outcome | Literal["ok"]
    origin: str
    clause: str | None
    pack: str | None = None
    rule: str | None
    uses: list[str]


class _Judged(_Model):
    id: str
    subject: str
    outcome: _Outcome
    clause: str


class _Check(_Judged):
    proof: str
    utilisation: float | None
    step: str


class _Missing(_Model):
    quantity: str


class _Proof(_Judged):
    missing: list[_Missing]


class _Result(_Model):
    format: Literal[1]
    case: str
    checks: list[_Check]
    proofs: list[_Proof]
    provenance: Provenance
    steps: list[_Step]


@dataclass(frozen=True)
class StoredResult:
    case: Path
    provenance: Provenance
    snapshot: Snapshot


def read_stored(path: Path, vocabulary: Vocabulary) -> list[StoredResult]:
    try:
        document = json.loads(read_bytes(path, _MOST_BYTES))
        documents = document if isinstance(document, list) and document else [document]
        return [
            StoredResult(_case_file(r.case, path), r.provenance, _snapshot(r, vocabulary))
            for r in map(_Result.model_validate, documents)
        ]
    except ValidationError as error:
        fault = error.errors()[0]
        raise _no_result(path, 0, f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}") from None
    except Unreadable as error:
        raise InputError(error.at(Place(str(path)))) from None
    except (ValueError, RecursionError) as error:
        raise _no_result(path, getattr(error, "lineno", 0), getattr(error, "msg", "JSON")) from None


def _no_result(path: Path, line: int, detail: str) -> InputError:
    cause = tr("This is no stored result ({detail}).").fill(detail=detail)
    mend = tr("Store one with 'lotrecht check CASE -o FILE.json'.")
    return InputError(Problem(Place(str(path), line), cause, mend))


def _case_file(name: str, result: Path) -> Path:
    """An archive is moved about, also between systems: look beside the result first."""
    written = PureWindowsPath(name)
    beside = result.parent / written.name
    candidates = (result.parent / written.as_posix(), beside, Path(written.as_posix()))
    return next((path for path in candidates if path.is_file()), beside)


def _snapshot(result: _Result, vocabulary: Vocabulary) -> Snapshot:
    by_proof: dict[tuple[str, str], list[_Check]] = {}
    for check in result.checks:
        parts = check.subject.split("/")
        for subject in {"building", *("/".join(parts[: n + 1]) for n in range(len(parts)))}:
            by_proof.setdefault((check.proof, subject), []).append(check)
    proofs = (_proof(p, by_proof.get((p.id, p.subject), [])) for p in result.proofs)
    checks = (
        Verdict(kind="check", steps=[check.step], **check.model_dump(exclude={"step"}))
        for check in result.checks
    )
    figures = [_in_todays_unit(Figure(**vars(step)), vocabulary) for step in result.steps]
    # From the proofs, since the verdict of a stored audit also judges the submission.
    verdict = verdict_of(proof.outcome for proof in result.proofs)
    return Snapshot(figures, [*proofs, *checks], verdict)


def _proof(proof: _Proof, checks: list[_Check]) -> Verdict:
    return Verdict(
        kind="proof",
        proof=proof.id,
        utilisation=highest(check.utilisation for check in checks),
        steps=[check.step for check in checks],
        missing=[missing.quantity for missing in proof.missing],
        **proof.model_dump(exclude={"missing"}),
    )


def _in_todays_unit(figure: Figure, vocabulary: Vocabulary) -> Figure:
    quantity = vocabulary.quantities.get(figure.quantity)
    if not quantity or quantity.unit.text == figure.unit or not isinstance(figure.value, float):
        return figure
    value = figure.value * parse_unit(figure.unit).factor / quantity.unit.factor
    return replace(figure, value=value, unit=quantity.unit.text)
