"""A result or a calculation as JSON."""

from dataclasses import asdict
from functools import partial

from lotrecht.formulas.derivation import Derivation, Line
from lotrecht.formulas.tree import Expr, Name
from lotrecht.formulas.typeset import Notation, RememberingPrinter
from lotrecht.messages import Language
from lotrecht.render.as_json.common import FORMAT, Json, citation_json, missing_json, picked
from lotrecht.results.calculation import Calculation
from lotrecht.results.notices import Reason
from lotrecht.results.result import CheckResult, DutyResult, ProofResult, Result
from lotrecht.results.step import Step
from lotrecht.results.traced import Traced
from lotrecht.views.duties import left_out

_UNDERIVED = Derivation(Name(""))  # of an input


class JsonWriter:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.picked = partial(picked, language=language)
        self._printer = RememberingPrinter(Notation(language))

    def result(self, result: Result) -> Json:
        return {
            "format": FORMAT,
            "case": result.case.file,
            "title": result.case.title,
            "verdict": result.verdict,
            "partial": bool(left_out(result)),
            "duties": [self._duty(duty) for duty in result.duties],
            "checks": [self._check(check) for check in result.checks],
            "proofs": [self._proof(proof) for proof in result.proofs],
            "not_run": list(result.not_run),
            "missing": missing_json(result.missing),
            "reasons": self._reasons(result.reasons),
            "schedule_notes": [note.say(self.language) for note in result.case.schedule_notes],
            **self._traced(result),
        }

    def calculation(self, calculation: Calculation) -> Json:
        return {
            "format": FORMAT,
            **picked(calculation.step, "subject", "quantity"),
            **picked(calculation, "status", "value", "unit"),
            "missing": list(dict.fromkeys(missing.quantity for missing in calculation.missing)),
            "reasons": self._reasons(calculation.reasons),
            **self._traced(calculation),
        }

    def _traced(self, traced: Traced) -> Json:
        return {
            "norms": [edition.name for edition in traced.norms],
            "assumptions": [self._brief(step) for step in traced.assumptions],
            "judgements": [self._brief(step) for step in traced.judgements],
            "overrides": [
                self._brief(step) | {"computed": self._text(computed), "side": side}
                for step, computed, side in traced.overrides
            ],
            "unused": [{"quantity": name, "place": str(s.place)} for name, s in traced.unused],
            "provenance": asdict(traced.provenance),
            "steps": map(self.step, traced.steps),
        }

    def _text(self, expr: Expr | None) -> str | None:
        return self._printer.show(expr) if expr else None

    def _line(self, line: Line | None) -> Json:
        formula, substituted = line or (None, None)
        return {"formula": self._text(formula), "substituted": self._text(substituted)}

    def _brief(self, step: Step) -> Json:
        return picked(step, "subject", "quantity", "value", "unit")

    def step(self, step: Step) -> Json:
        """Written out, since `picked` would slow down the JSON of many walls."""
        rule = step.rule_hash
        derivation = step.literal_derivation if rule else _UNDERIVED
        return {
            "id": step.id,
            "subject": step.subject,
            "quantity": step.quantity,
            "value": step.value,
            "unit": step.unit,
            "title": step.title.say(self.language),
            "outcome": step.outcome,
            "origin": step.origin,
            "combination": step.combination,
            **citation_json(step.citation),
            "rule": rule,
            **self._line(derivation.body),
            "condition": self._line(derivation.condition) if derivation.condition else None,
            "table": [
                self._line(axis) | {"row" if is_row else "column": heads.say(self.language)}
                for axis, heads, is_row in derivation.table
            ],
            "over": [{"included": o.included, "excluded": o.excluded} for o in derivation.over],
            "uses": [used.id for used in step.uses],
        }

    def _check(self, check: CheckResult) -> Json:
        return {
            **self.picked(check, "id", "subject", "title", "proof", "outcome", "utilisation"),
            **citation_json(check.citation),
            "combination": check.combination,
            "combination_formula": self._text(check.combination_written_out),
            "step": check.step.id,
        }

    def _duty(self, duty: DutyResult) -> Json:
        return {
            **self.picked(duty, "id", "subject", "state", "title"),
            "asked": duty.is_asked,
            "proofs": list(dict.fromkeys(proof.id for proof in duty.proofs)),
        }

    def _proof(self, proof: ProofResult) -> Json:
        return {
            **self.picked(proof, "id", "subject", "title", "outcome"),
            "clause": str(proof.citation),
            "way_on": proof.way_on and proof.way_on.say(self.language),
            "missing": missing_json(proof.missing),
            "other_routes": [self._proof(route) for route in proof.other_routes],
        }

    def _reasons(self, reasons: list[Reason]) -> list[Json]:
        return [
            {
                **self.picked(step, "subject", "quantity", "title"),
                "clause": step.citation and str(step.citation),
                "text": text and text.say(self.language),
            }
            for step, text in reasons
        ]
