"""The ways to write the loads of a generated wall, which come as the parts that make them up."""

from dataclasses import replace

PARTS = ("n_G_head", "n_Q_head")
WIND = ("w_k", "V_Wk", "M_Wk")


def per_metre(case):
    return case.without(*PARTS).having(n_Gk=case.permanent_at_foot, n_Qk=case.imposed_at_foot)


def for_the_whole_wall(case):
    permanent, imposed = case.permanent_at_foot * case["l"], case.imposed_at_foot * case["l"]
    return case.without(*PARTS).having(N_Gk=permanent, N_Qk=imposed)


def one_total_of_each_form(case):
    return per_metre(case).without("n_Qk").having(N_Qk=case.imposed_at_foot * case["l"])


def _listing(case, *actions):
    return case.having(actions=[*case.get("actions", ()), *actions])


def _permanent(case, name="G", share=1.0):
    loads = {"n_head": share * case["n_G_head"], "slab_load": share * case["g_k"]}
    return {"id": name, "category": "permanent", **loads}


def _imposed(case, name="Q", share=1.0):
    loads = {"n_head": share * case["n_Q_head"], "slab_load": share * case["q_k"]}
    return {"id": name, "category": case["imposed_category"], **loads}


def _with_listed_snow(case):
    """Accidental snow follows from `n_Sk` alone, so in the North German Plain that stays."""
    if "n_Sk" not in case or case["north_german_plain"]:
        return case
    return _listing(case.without("n_Sk"), {"id": "S", "category": "snow", "n_head": case["n_Sk"]})


def _wind(case, name, on_face, in_plane):
    senses = {
        "w_k": ("lateral_load", on_face),
        "V_Wk": ("V_k", in_plane),
        "M_Wk": ("M_k", in_plane),
    }
    effects = {key: sign * case[total] for total, (key, sign) in senses.items() if total in case}
    return {"id": name, "category": "wind", "exclusive_group": "wind", **effects}


def _with_listed_wind(case, on_face=1, in_plane=1):
    """One action ties its sense on the face to that in plane, which the totals do not.

    That matters beside a permanent moment in plane, so there the other pairing is listed too.
    """
    winds = [_wind(case, "Wind", on_face, in_plane)]
    listed_moment = any("M_k" in action for action in case.get("actions", ()))
    if "w_k" in case and ("M_Gk" in case or listed_moment):
        winds.append(_wind(case, "Wind2", -on_face, in_plane))
    has_wind = any(name in case for name in WIND)
    return _listing(case.without(*WIND), *winds) if has_wind else case


def _vertical_loads_listed(case, *actions):
    moment = {"M_k": case["M_Gk"], "V_k": 0.0} if "M_Gk" in case else {}
    return _listing(case.without(*PARTS, "M_Gk"), actions[0] | moment, *actions[1:])


def vertical_loads_listed(case):
    return _vertical_loads_listed(case, _permanent(case), _imposed(case))


def all_listed(case):
    return _with_listed_wind(_with_listed_snow(vertical_loads_listed(case)))


def imposed_load_listed_in_parts(case):
    parts = _imposed(case, "Q1", 0.6), _imposed(case, "Q2", 0.4)
    return _vertical_loads_listed(case, _permanent(case), *parts)


def permanent_load_listed_in_parts(case):
    weight = {"id": "G_wall", "category": "wall_weight"}
    return _vertical_loads_listed(case, _permanent(case), weight, _imposed(case))


def imposed_load_partly_listed(case):
    listed = {"id": "Q2", "category": case["imposed_category"], "n_head": case["n_Q_head"] / 2}
    return _listing(per_metre(case.having(n_Q_head=case["n_Q_head"] / 2)), listed)


def permanent_load_partly_listed(case):
    listed = {"id": "G2", "category": "permanent", "n_head": case["n_G_head"] / 2}
    return _listing(for_the_whole_wall(case.having(n_G_head=case["n_G_head"] / 2)), listed)


def snow_listed(case):
    return _with_listed_snow(case)


def wind_listed(case):
    return _with_listed_wind(case)


def wind_listed_the_other_way(case):
    return _with_listed_wind(case, on_face=-1, in_plane=-1)


def wind_listed_as_suction(case):
    return _with_listed_wind(case, on_face=-1) if "w_k" in case and "V_Wk" in case else case


def wind_of_the_openings_in_w_k(case):
    if "b_wind" not in case or (w_k := case["w_k"] * case["b_wind"] / case["l"]) > 10:
        return case  # beyond the range of the input
    return case.without("b_wind").having(w_k=w_k)


def _moved(case, level, names):
    moved = {name: case[name] for name in names if name in case}
    return replace(case.without(*names), **{level: moved})


def _other_loads(case, *names):
    """Loads that a more specific value must replace, whichever form it has."""
    return dict.fromkeys(names, 0.3 * case.permanent_at_foot)


def of_the_type(case):
    typed = _moved(for_the_whole_wall(case), "of_type", ("N_Gk", "N_Qk", "n_Sk", "b_wind", *WIND))
    return replace(typed, shared=_other_loads(case, "n_Gk", "n_Qk"))


def shared_by_all_walls(case):
    return _moved(case, "shared", (*PARTS, "g_k", "q_k", "n_Sk", "e_head", *WIND))


def own_totals_over_the_type(case):
    others = _other_loads(case, "N_Gk", "N_Qk")
    return replace(per_metre(case), of_type=others, shared=_other_loads(case, "n_Gk", "n_Qk"))


def own_parts_over_shared_totals(case):
    return replace(case, shared=_other_loads(case, "n_Gk", "N_Qk"))


SPELLINGS = (
    *(per_metre, for_the_whole_wall, one_total_of_each_form),
    *(vertical_loads_listed, all_listed, imposed_load_listed_in_parts),
    *(permanent_load_listed_in_parts, imposed_load_partly_listed, permanent_load_partly_listed),
    *(snow_listed, wind_listed, wind_listed_the_other_way, wind_listed_as_suction),
    *(wind_of_the_openings_in_w_k, of_the_type, shared_by_all_walls),
    *(own_totals_over_the_type, own_parts_over_shared_totals),
)
