"""A diff as JSON."""

from dataclasses import asdict

from lotrecht.messages import Language
from lotrecht.render.as_json.common import FORMAT, Json, citation_json, picked, problems_json
from lotrecht.render.terminal.outline import outline_text
from lotrecht.results.diff import (
    CaseDiff,
    Change,
    ChangeCause,
    Diff,
    RuleChange,
    RuleVersion,
    VerdictChange,
)
from lotrecht.results.sweep import Plot, Point, Sweep


def diff_json(diff: Diff, language: Language) -> Json:
    writer = _Writer(language)
    return {
        "format": FORMAT,
        "from": diff.before.say(language),
        "to": diff.after.say(language),
        "loses_pass": diff.loses_pass,
        "summary": diff.counts,
        "rules": list(map(writer.rule, diff.rules)),
        "rewritten": list(map(writer.rule, diff.rewritten)),
        "cases": list(map(writer.case, diff.cases)),
        "verdicts": list(map(writer.verdict, diff.verdicts)),
        "changes": list(map(writer.change, diff.changes)),
        "sweep": diff.sweep and writer.sweep(diff.sweep),
    }


def _causes(causes: tuple[ChangeCause, ...]) -> list[Json]:
    return [picked(cause, "kind", "quantity", "clause") for cause in causes]


def _point(point: Point | None) -> Json | None:
    if point is None:
        return None
    inputs = [picked(setting, "quantity", "value", "unit") for setting in point.inputs]
    return {"inputs": inputs, **picked(point, "check", "before", "after", "loss")}


class _Writer:
    def __init__(self, language: Language) -> None:
        self.language = language

    def rule(self, rule: RuleChange) -> Json:
        return {
            **picked(rule, "name", "status", "title", language=self.language),
            "before": rule.before and self._version(rule.before),
            "after": rule.after and self._version(rule.after),
        }

    def _version(self, version: RuleVersion) -> Json:
        text = outline_text(version.rows, self.language, indent=-1)
        return {**citation_json(version.citation), "text": text}

    def case(self, case: CaseDiff) -> Json:
        return {
            **picked(case, "case", "title", "before", "after", "loses_pass"),
            "cannot_run": {
                "before": problems_json(case.obstacles_before, self.language),
                "after": problems_json(case.obstacles_after, self.language),
            },
            "problems": problems_json(case.problems, self.language),
            "notes": [note.say(self.language) for note in case.notes],
            "provenance": {
                "before": case.provenance_before and asdict(case.provenance_before),
                "after": case.provenance_after and asdict(case.provenance_after),
            },
        }

    def verdict(self, verdict: VerdictChange) -> Json:
        keys = ("case", "subject", "kind", "id", "before", "after", "loses_pass")
        return {**picked(verdict, *keys), "caused_by": _causes(verdict.caused_by)}

    def change(self, change: Change) -> Json:
        keys = ("case", "subject", "quantity", "before", "after", "unit", "size")
        return {
            **picked(change, *keys),
            "stricter": change.is_stricter,
            "caused_by": _causes(change.caused_by),
        }

    def sweep(self, sweep: Sweep) -> Json:
        return {
            **picked(sweep, "case", "subject", "proof", "tried", "compared"),
            "varied": [picked(span, "quantity", "values", "unit") for span in sweep.spans],
            "worst": _point(sweep.worst),
            "one_at_a_time": list(map(_point, sweep.one_at_a_time)),
            "uncovered": _point(sweep.uncovered),
            "plot": sweep.plot and self._plot(sweep.plot),
        }

    def _plot(self, plot: Plot) -> Json:
        curves = [{"title": c.title.say(self.language), "points": c.points} for c in plot.curves]
        return {"axis": plot.axis.say(self.language), "own": plot.own, "curves": curves}
