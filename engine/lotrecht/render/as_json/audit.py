"""An audit as JSON: that of the check, and the findings."""

from lotrecht.render.as_json.common import Json, citation_json, picked
from lotrecht.render.as_json.result import JsonWriter
from lotrecht.results.audit import Audit, Cause, Effect, Finding, Objection


class AuditWriter(JsonWriter):
    def audit(self, audit: Audit) -> Json:
        return self.result(audit.result) | {
            "audit_verdict": audit.verdict,
            **self.picked(audit, "summary", "checked", "counts"),
            "findings": [self.finding(finding) for finding in audit.findings],
            "objections": [self._cited(objection, "subjects") for objection in audit.objections],
        }

    def finding(self, finding: Finding) -> Json:
        return {
            **self.picked(finding, "id", "subject", "quantity", "title"),
            "place": str(finding.place),
            "class": finding.classification,
            **picked(finding, "submitted", "recomputed", "from_submitted", "unit", "side", "size"),
            **citation_json(finding.citation),
            "effect": finding.effect and self._effect(finding.effect),
            **picked(finding, "origins", "after"),
            "causes": [self._cited(cause, "quantity") for cause in finding.causes],
            **self.picked(finding, "explanation", "remark"),
        }

    def _effect(self, effect: Effect) -> Json:
        keys = ("subject", "check", "utilisation_with_error", "utilisation")
        return picked(effect, *keys, "outcome_with_error", "outcome")

    def _cited(self, item: Cause | Objection, about: str) -> Json:
        clause = item.citation and str(item.citation)
        return {**self.picked(item, "kind", about, "text"), "clause": clause}
