"""An audit as JSON: that of the check, and the findings."""

from lotrecht.render.as_json.common import Json, citation_json, picked
from lotrecht.render.as_json.result import JsonWriter
from lotrecht.results.audit import Audit, Cause, Effect, Finding, Objection


class AuditWriter(JsonWriter):
    def audit(self, audit: Audit) -> Json:
        return self.result(audit.result) | {
            "audit_verdict": audit.verdict,
            "summary": audit.summary.say(self.language),
            "checked": audit.checked,
            "counts": audit.counts,
            "findings": [self.finding(finding) for finding in audit.findings],
            "objections": [self._objection(objection) for objection in audit.objections],
        }

    def finding(self, finding: Finding) -> Json:
        return {
            "id": finding.id,
            "subject": finding.subject,
            "quantity": finding.quantity,
            "title": finding.title.say(self.language),
            "place": str(finding.place),
            "class": finding.classification,
            "submitted": finding.submitted,
            "recomputed": finding.recomputed,
            "from_submitted": finding.from_submitted,
            "unit": finding.unit,
            "side": finding.side,
            "size": finding.size,
            **citation_json(finding.citation),
            "effect": finding.effect and self._effect(finding.effect),
            "origins": list(finding.origins),
            "after": list(finding.after),
            "causes": [self._cause(cause) for cause in finding.causes],
            "explanation": finding.explanation.say(self.language),
            "remark": finding.remark,
        }

    def _effect(self, effect: Effect) -> Json:
        keys = ("subject", "check", "utilisation_with_error", "utilisation")
        return picked(effect, *keys, "outcome_with_error", "outcome")

    def _cause(self, cause: Cause) -> Json:
        return {
            "kind": cause.kind,
            "quantity": cause.quantity,
            "text": cause.text.say(self.language),
            "clause": cause.citation and str(cause.citation),
        }

    def _objection(self, objection: Objection) -> Json:
        return {
            "kind": objection.kind,
            "subjects": list(objection.subjects),
            "text": objection.text.say(self.language),
            "clause": objection.citation and str(objection.citation),
        }
