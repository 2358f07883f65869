"""Property 3: a worse input never turns a wall into a pass, but for a stated reason."""

from properties.favourable_changes import (
    all_obstacles,
    contradicts_itself,
    explanation,
    reference_confirms,
)
from properties.observations import Observation
from properties.reasons_for_worse_inputs import REASONS

MORE = 1.3
# Each input with the factor that makes it worse.
FACTORS = {
    **dict.fromkeys(("n_G_head", "n_Q_head", "g_k", "q_k", "g_wall", "n_Sk"), MORE),
    **dict.fromkeys(("w_k", "b_wind", "V_Wk", "M_Wk", "M_Gk", "e_head"), MORE),
    **dict.fromkeys(("h", "l_f", "b", "height", "h_tot", "h_e", "b_c", "gamma_e"), 1.1),
    **dict.fromkeys(("h_above", "h_below", "q_k_ground"), 1.1),
    **dict.fromkeys(("t_slab", "E_slab", "t_above", "t_below", "E_above", "E_below"), 0.8),
    **dict.fromkeys(("n_Gk_min", "l"), 0.8),
}
# Each input with its values from better to worse.
LADDERS = {
    **dict.fromkeys(("head_restrained", "cellar_wall_held", "ordinary_backfill"), (True, False)),
    **dict.fromkeys(("node_cracks_handled", "tall_wall_slab", "centring"), (True, False)),
    "north_german_plain": (False, True),
    "head_joints": ("filled", "unfilled"),
    "imposed_category": ("A", "C", "E"),
    "psi_v": (0.5, 0.75, 1.0),
    "altitude": (300.0, 1100.0),
    "mortar": ("NM III", "NM IIa", "NM II"),
}
CLASSES = {"PP": (6, 4, 2), "Hbl": (6, 4, 2), "HLz": (20, 12, 8, 6), "KS L": (20, 12, 8)}


def _scaled(case, name, factor):
    if name == "l" and "bearings" in case:
        return case  # the beams would have to move
    return case.having(**{name: case[name] * factor})


def _stepped(case, name, ladder, step):
    rung = ladder.index(case[name]) + step if case[name] in ladder else -1
    return case.having(**{name: ladder[rung]}) if 0 <= rung < len(ladder) else case


def _with_first_bearing(case, name, factor):
    first, *others = case["bearings"]
    return case.having(bearings=[first | {name: first[name] * factor}, *others])


def changes(case, step):
    """{name: the wall with that input worse (step 1) or better (step -1)}."""
    found = {n: _scaled(case, n, factor**step) for n, factor in FACTORS.items() if n in case}
    ladders = LADDERS | {"strength_class": CLASSES.get(case["unit"], (28, 20, 12))}
    found |= {n: _stepped(case, n, ladder, step) for n, ladder in ladders.items() if n in case}
    held = _stepped(case, "held_sides", (4, 3, 2), step)
    found["held_sides"] = held if "b" in case or held == case else held.having(b=case["l"])
    t = round(case["t"] * 0.9**step, 3)
    found["t"] = case.having(t=t, a=round(t * case["a"] / case["t"], 6))
    found["a"] = case.having(a=min(case["a"] * 0.85**step, case["t"]))
    if "bearings" in case:
        found["N_Edc"] = _with_first_bearing(case, "N_Edc", MORE**step)
        found["l_b"] = _with_first_bearing(case, "l_b", 0.8**step)
        found["e_b"] = _with_first_bearing(case, "e_b", MORE**step)
    if len(case.get("bearings", ())) > 1 and step < 0:
        found["a further bearing"] = case.having(bearings=case["bearings"][1:])
    return {name: changed for name, changed in found.items() if changed != case}


def worse_never_passes(case, random, tries):
    """A wall that passes is made better instead, so that each pair can show a fault."""
    changed = changes(case, -1 if case.passes else 1)
    for name in random.sample(list(changed), min(tries, len(changed))):
        better, worse = (changed[name], case) if case.passes else (case, changed[name])
        if better.passes or not worse.passes:
            yield Observation(name, cases=(changed[name],))
        elif better is not case and contradicts_itself(better):
            yield Observation(name, exemption="the better value contradicts another input")
        elif (reason := explanation(better, REASONS.get(name, ()))) and reference_confirms(
            better, worse
        ):
            yield Observation(name, exemption=reason)
        else:
            fault = f"passes, but {better.result.verdict} with the better value: "
            yield Observation(name, f"{fault}{all_obstacles(better)}", cases=(better, worse))
