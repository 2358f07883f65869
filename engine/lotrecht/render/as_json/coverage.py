"""The coverage of `lotrecht test` as JSON."""

from lotrecht.render.as_json.common import Json
from lotrecht.testing.coverage import Coverage


def coverage_json(coverage: Coverage) -> Json:
    unreached = [
        {
            "file": part.place.file,
            "line": part.place.line,
            "name": part.entry.name,
            "level": part.level,
            "where": part.where.say("en"),
        }
        for part in coverage.unreached
    ]
    return {"summary": coverage.counts, "unreached": unreached}
