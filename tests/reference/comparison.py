"""Holds the expected values of a case file against the reference.

`python -m reference.comparison` prints the count for each case, and each disagreement.
"""

from dataclasses import dataclass
from math import inf
from pathlib import Path

from reference.bearings import LoadedArea
from reference.din_1053_1 import Din10531
from reference.din_1053_100 import Accurate1053100, Simplified1053100
from reference.from_case import Case, Expected, build, number
from reference.general import General
from reference.proofs import governing, loaded_area
from reference.simplified import Simplified
from reference.state import Missing, OutOfScope, at_most
from reference.wall import SECTIONS

CASES = Path(__file__).parents[2] / "cases"
COMBINED = {
    *("compression_across", "compression_middle", "gaping_across", "shear_across"),
    *("compression_in_plane", "shear_in_plane", "gaping_in_plane", "edge_strain_in_plane"),
    *("compression_biaxial", "compression_biaxial_simplified", "spread_load", "bearing_pressure"),
}
CHECKS = COMBINED | {
    *("vertical_resistance", "minimum_load_wind", "three_storey_resistance"),
    *("cellar_least_load", "cellar_greatest_load"),
}
# Checks of the product that only say whether a method applies: the result whose limits they sum up.
SCOPES = {
    **dict.fromkeys(("simplified_method", "regular_bond", "narrow_wall"), "vertical_resistance"),
    "bonded_masonry": "compression_across",
}
OUT_OF_SCOPE = "out_of_scope"


@dataclass(frozen=True)
class Finding:
    expected: Expected
    outcome: str  # "reproduced", "differs", or "beyond" the reference's range
    computed: object = None

    def __str__(self):
        e = self.expected
        return f"{e.subject}: {e.name} is {self.computed}, the case has {e.text}"


def method_for(expected, verify):
    """The first method of the norm that knows the value."""
    inputs = expected.inputs
    if "1053-100" in expected.norm:
        methods = [Accurate1053100, Simplified1053100]
        if inputs.get("method") == "simplified" or verify == ["vertical-simplified"]:
            methods.reverse()
    elif "1053-1" in expected.norm:
        methods = [Din10531]
    elif "1996-1-1" in expected.norm or expected.path:
        methods = [General, LoadedArea, Simplified]
    else:
        methods = [Simplified, General, LoadedArea]
    name = SCOPES.get(expected.name, expected.name)
    for method in methods:
        if hasattr(method, name):
            return method
    raise Missing(expected.name)


def state_for(method, wall, expected):
    state = method(wall, edition="2012-01") if "3/NA:2012" in expected.norm else method(wall)
    section = combination = None
    bearings = {bearing.id: bearing for bearing in wall.bearings}
    for part in expected.path:
        named = [c for c in state.combinations if c and c.name == part] if ":" in part else []
        if part in SECTIONS:
            section = part
        elif part in bearings:
            state = loaded_area(wall, bearings[part])
        elif named:
            combination = named[0]
        else:
            raise Missing(part)
    return state.at(section, combination)


def compute(method, wall, expected):
    state, name = state_for(method, wall, expected), expected.name
    try:
        if name in SCOPES:
            return not state.outside(SCOPES[name])
        # A wall that is outside a method has no result, but a case may ask for the number alone.
        if state.outside(name) and (expected.text == OUT_OF_SCOPE or name not in COMBINED):
            return OUT_OF_SCOPE
        if name in COMBINED and not state.maybe("combination"):
            state = governing(state, name)
        return state and getattr(state, name)
    except OutOfScope:
        return OUT_OF_SCOPE


def word_matches(word, name, value):
    if value is None or isinstance(value, str):
        return word == (value or "not_applicable")
    if isinstance(value, bool):
        return word in (("pass", "yes") if value else ("fail", "no", OUT_OF_SCOPE))
    if name == "compression_biaxial_simplified" and word == OUT_OF_SCOPE:
        return value > 1  # an estimate cannot fail a wall
    if name in CHECKS:
        return word == ("pass" if at_most(value, 1) else "fail")
    return word == "fail" and value in (0, inf)


def allowance(method, expected, value):
    """How far half a digit in each input that the source prints rounded moves the value."""
    total = 0.0
    for name in set(expected.rounded) & set(expected.inputs):
        centre, half = number(expected.inputs[name])
        walls = [build(expected.inputs | {name: centre + step}) for step in (-half, half)]
        total += max(abs(compute(method, wall, expected) - value) for wall in walls)
    return total


def judge(expected, verify):
    # "open" is the product's way to ask for an input, and no statement about the wall.
    if expected.inputs is None or expected.text == "open":
        return Finding(expected, "beyond")
    try:
        method = method_for(expected, verify)
        value = compute(method, build(expected.inputs), expected)
    except Missing as error:
        return Finding(expected, "beyond", f"lacks {error}")
    printed = number(expected.text)
    if printed is None:
        agrees = word_matches(expected.text, expected.name, value)
    elif value is None or isinstance(value, str):
        agrees = False
    else:
        tolerance = printed[1] * (1 + 1e-6) + allowance(method, expected, value)
        agrees = abs(value - printed[0]) <= tolerance
    return Finding(expected, "reproduced" if agrees else "differs", value)


def findings(path):
    case = Case(path)
    # The walls of a building take their forces from its storeys, which the reference does not do.
    if case.part("storeys"):
        return [Finding(expected, "beyond") for expected in case.expected()]
    return [judge(expected, case.part("verify")) for expected in case.expected()]


def coverage(path):
    """(values reproduced, values in total) of one case file."""
    outcomes = [finding.outcome for finding in findings(path)]
    return outcomes.count("reproduced"), len(outcomes)


def case_files(independent):
    paths = sorted(path for path in CASES.rglob("*.yaml") if "audits" not in path.parts)
    return [path for path in paths if Case(path).independent == independent]


if __name__ == "__main__":
    for file in case_files(independent=False) + case_files(independent=True):
        reproduced, total = coverage(file)
        print(f"{reproduced:4} of {total:4}  {file.relative_to(CASES)}")
        for each in findings(file):
            if each.outcome == "differs":
                print(f"{'':14}differs: {each}")
