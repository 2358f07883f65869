"""The coverage of `lotrecht test` as JSON."""

from lotrecht.render.as_json.common import Json, picked
from lotrecht.testing.coverage import Coverage


def coverage_json(coverage: Coverage) -> Json:
    unreached = [
        {**part.place._asdict(), "name": part.entry.name, **picked(part, "level", "where")}
        for part in coverage.unreached
    ]
    return {"summary": coverage.counts, "unreached": unreached}
