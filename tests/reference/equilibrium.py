"""A necessary condition that owes nothing to a norm.

Masonry without tension stands only if some thrust line lies within it and nowhere needs more than
f_k. Every choice here favours the wall: characteristic loads, a plastic stress block, the best
thrust line and no buckling. So a wall with a value above 1 must not pass under any norm, while a
value below 1 proves nothing.
"""

from math import inf

from reference.combinations import PERMANENT, combine
from reference.general import General
from reference.loads import DEPTH
from reference.state import Missing, utilisation


def moment_capacity(force, depth, strength):
    """About the middle of a section; `strength` is the force that a unit of depth carries."""
    return force * (depth - force / strength) / 2


def demand(moment, capacity):
    return 0.0 if moment == 0 and capacity >= 0 else utilisation(moment, capacity)


def at_head(state):
    """What `n_Gk_min` takes off may be the wall's own weight, so it never lifts the head."""
    head = state.at("head")
    return max(head.n_Ed, min(head.n_Ed + head.missing_weight, 0.0))


def crushing(state):
    """The head on the slab's bearing, if that is known, and the foot on the whole thickness."""
    is_known = state.at("head").maybe("n_Ed", None) is not None
    head = state.maybe("t_node", state.t), at_head(state) if is_known else 0.0
    foot = state.t, state.at("foot").n_Ed
    return max(inf if n < 0 else n / (depth * state.f_k) for depth, n in (head, foot))


def in_plane(state):
    """The resultant lies within the length of the wall.

    A slab that restrains the head can at best halve the moment of the storey's shear.
    """
    moment = state.V_Ed * state.h / 2 if state.restrained else state.M_Ed
    return demand(moment, moment_capacity(state.N_Ed, state.l, state.t * state.f_k))


def across(state):
    """The best three-hinged arch between the slabs; a cantilever if the head is free.

    None for a wall with held edges, which might span between those.
    """
    if state.held_sides > 2:
        return None
    load = state.total(lambda action: action.lateral_load)
    if load == 0:
        return 0.0
    n = {section: state.at(section).n_Ed for section in DEPTH} | {"head": at_head(state)}
    if state.held_sides == 1:
        return demand(load * state.h**2 / 2, moment_capacity(n["foot"], state.t, state.f_k))
    if min(n.values()) < 0:
        return inf
    # Under pressure the arch springs from the inner face and rises to the outer one. Under
    # suction it springs from the edge of the bearing and rises to the inner face.
    rise = state.t if load > 0 else state.maybe("t_node", state.t)
    blocks = (n["middle"] ** 2 + (n["head"] ** 2 + n["foot"] ** 2) / 2) / (2 * state.f_k)
    return demand(load * state.h**2 / 8, n["middle"] * rise - blocks)


def equilibrium(wall):
    """Demand over capacity for `crushing`, `in_plane` and `across`, and `possible`.

    The permanent loads always act, with at most one variable action: sums of several at their
    full value are more than a norm asks. A condition that lacks an input is None. Without `f_k`,
    that of DIN EN 1996-3/NA is looked up.
    """
    base = General(wall)
    states = [
        base.at("foot", combination)
        for combination in combine(base.actions, ["characteristic"])
        if sum(action.category not in PERMANENT for action, _ in combination.terms) <= 1
    ]
    result = {}
    for condition in (crushing, in_plane, across):
        try:
            values = [condition(state) for state in states]
        except Missing:
            values = []
        result[condition.__name__] = max((v for v in values if v is not None), default=None)
    return result | {"possible": all(v is None or v <= 1 for v in result.values())}
