"""All the properties, and the way to try them on one generated wall."""

from random import Random

from properties.agreement import agrees_with_reference
from properties.design_forces import same_by_design_forces
from properties.observations import Observation
from properties.omissions import omission_never_passes
from properties.same_in_every_spelling import same_in_every_spelling
from properties.standing import pass_means_equilibrium
from properties.worse_inputs import worse_never_passes

# Each with the number of variants that it draws for one wall, where it has many to draw from.
PROPERTIES = {
    "reference": (agrees_with_reference, None),
    "spellings": (same_in_every_spelling, 2),
    "design forces": (same_by_design_forces, 1),
    "worse inputs": (worse_never_passes, 2),
    "omissions": (omission_never_passes, 3),
    "equilibrium": (pass_means_equilibrium, None),
}
OPEN_NAMES_INPUTS = "open verdicts"


def observe(case):
    """{property: observations}. The same seed draws the same variants."""
    found = {
        name: list(holds(case, Random(f"{name} {case.seed}"), tries))
        for name, (holds, tries) in PROPERTIES.items()
    }
    variants = [each for seen in found.values() for one in seen for each in one.cases]
    distinct = {each.text: each for each in (case, *variants)}.values()
    return found | {OPEN_NAMES_INPUTS: list(_open_names_inputs(distinct))}


def _open_names_inputs(cases):
    """Property 6, on all the walls that the other properties have checked."""
    for case in cases:
        if case.result.verdict == "open":
            fault = "" if case.result.missing else "open, but nothing is missing"
            yield Observation("missing", fault, cases=(case,))


def described(case, observation, with_files=True):
    heading = f"Wall {case.seed} ({case.kind}, {case.norm or 'no norm named'})"
    files = [each.text for each in observation.cases] if with_files else []
    return "\n".join([f"{heading}: {observation.topic}: {observation.fault}", *files])
