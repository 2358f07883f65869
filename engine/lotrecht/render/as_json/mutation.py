"""The mutation run of `lotrecht test` as JSON."""

from dataclasses import asdict

from lotrecht.formulas.typeset import as_text
from lotrecht.render.as_json.common import Json
from lotrecht.testing.mutation.formulas import STEP
from lotrecht.testing.mutation.run import EQUIVALENT, MISSED, MutantResult
from lotrecht.testing.mutation.score import scores


def mutation_json(fates: list[MutantResult]) -> Json:
    return {
        "step": float(STEP),
        "summary": {kind: asdict(score) for kind, score in scores(fates).items()},
        "missed": [_fate_json(fate) for fate in fates if fate.status == MISSED],
        "equivalent": [_fate_json(f) | {"proof": f.proof} for f in fates if f.status == EQUIVALENT],
    }


def _fate_json(fate: MutantResult) -> Json:
    mutant, change = fate.mutant, fate.variant.change
    return {
        **mutant.place._asdict(),
        "name": mutant.part.entry.name,
        "kind": mutant.kind,
        "cell": mutant.part.where.say("en") if mutant.part.cell else None,
        "before": as_text(change.about, "en"),
        "after": as_text(change.replacement, "en"),
    }
