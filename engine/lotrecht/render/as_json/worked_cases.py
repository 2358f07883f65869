"""The outcome of `lotrecht test` as JSON."""

from lotrecht.messages import Language
from lotrecht.render.as_json.common import FORMAT, Json, picked, problems_json
from lotrecht.testing.worked_cases import WorkedCase, counts_of


def worked_cases_json(worked: list[WorkedCase], language: Language) -> Json:
    keys = ("name", "expected", "ours", "status", "reason")
    cases = [
        {
            "case": case.file,
            "passed": case.passed,
            "problems": problems_json(case.problems, language),
            "values": [{"line": c.place.line} | picked(c, *keys) for c in case.comparisons],
        }
        for case in worked
    ]
    return {"format": FORMAT, "summary": counts_of(worked), "cases": cases}
