"""Property 4: leaving out an input that is no load never turns a wall into a pass."""

from properties.favourable_changes import all_obstacles, explanation
from properties.observations import Observation
from properties.reasons_for_omissions import REASONS
from properties.spellings import all_listed, per_metre

LOADS = (
    *("n_G_head", "n_Q_head", "n_Sk", "w_k", "V_Wk", "M_Wk", "M_Gk", "e_head", "e_o", "h_e"),
    *("n_Gk", "n_Qk", "actions", "bearings"),
)


def omissions(case):
    found = {name: case.without(name) for name in case.values if name not in LOADS}
    if "actions" in case:
        del found["g_wall"]  # beside a list of actions it is a load, and nothing else
    if "bearings" in case:
        first, *others = case["bearings"]
        for name in ("l_b", "t_b", "a_1", "e_b", "h_c"):
            rest = {key: value for key, value in first.items() if key != name}
            found[name] = case.having(bearings=[rest, *others])
    return found


def omission_never_passes(case, random, tries):
    """Totals and listed actions need fewer inputs than the parts, so more can go unnoticed."""
    if case.passes:
        return
    case = random.choice((case, per_metre(case), per_metre(case), all_listed(case)))
    lacking = {} if case.passes else omissions(case)
    for name in random.sample(list(lacking), min(tries, len(lacking))):
        if not lacking[name].passes:
            yield Observation(name, cases=(lacking[name],))
        elif reason := explanation(case, REASONS.get(name, ())):
            yield Observation(name, exemption=reason)
        else:
            fault = f"passes without it, but {case.result.verdict} with it: {all_obstacles(case)}"
            yield Observation(name, fault, cases=(case, lacking[name]))
