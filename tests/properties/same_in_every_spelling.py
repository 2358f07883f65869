"""Property 2: the verdict and the utilisations do not depend on how the loads are written."""

from properties.observations import Observation, agree, all_routes, utilisation_of
from properties.spellings import SPELLINGS

# DIN EN 1990/NA lets each permanent action be favourable on its own. Parts of the permanent load
# that are listed apart are several actions, so they have more combinations than their sum.
PERMANENT_PARTS = "parts of the permanent load are favourable one by one"
# docs/actions.md: so that the slab can be loaded while the storeys above are empty.
IMPOSED_PARTS = "parts of the imposed load are absent one by one"
# So few walls can be written in these ways that they are always tried.
FOR_FEW_WALLS = ("snow_listed", "wind_listed_as_suction", "wind_of_the_openings_in_w_k")


def same_in_every_spelling(case, random, tries):
    spelt = {spelling.__name__: spelling(case) for spelling in SPELLINGS}
    names = [name for name, other in spelt.items() if other != case]
    drawn = random.sample(names, min(tries, len(names)))
    for name in (name for name in names if name in (*drawn, *FOR_FEW_WALLS)):
        yield _compared(name, case, spelt[name])


def _checks(result):
    routes = all_routes(result)
    return {(route.id, c.subject, c.id): c for route in routes for c in route.checks}


def _parts_apart(case, check):
    """Why the governing combination is one that the sum of the parts lacks; "" if it is not."""
    terms = (check.combination or "").partition(":")[2].split("+")
    if len({term.endswith("_inf") for term in terms if term.startswith("G")}) == 2:
        return PERMANENT_PARTS
    is_split = any(action["id"] == "Q2" for action in case.get("actions", ()))
    return IMPOSED_PARTS * (is_split and sum(term.startswith("Q") for term in terms) == 1)


def _compared(name, case, other):
    first, second = _checks(case.result), _checks(other.result)
    faults, on_safe_side = [], []
    for key in sorted(first.keys() & second.keys()):
        one, two = utilisation_of(first[key]), utilisation_of(second[key])
        if one == two or (None not in (one, two) and agree(one, two)):
            continue
        if _parts_apart(other, second[key]) and (two or 0) >= (one or 0):
            on_safe_side.append(second[key])
        else:
            faults.append(f"{'.'.join(key)} is {one} and then {two} ({second[key].combination})")
    verdicts = case.result.verdict, other.result.verdict
    explained = any(check.outcome != "pass" for check in on_safe_side) and not other.passes
    if verdicts[0] != verdicts[1] and not explained:
        faults.insert(0, "{} becomes {}".format(*verdicts))
    exemption = _parts_apart(other, on_safe_side[0]) if on_safe_side else ""
    return Observation(name, "; ".join(faults), exemption, (case, other))
