"""Combinations of actions to DIN EN 1990/NA, after MauerWerk – Das Lehrportal, Script III."""

from dataclasses import dataclass
from itertools import product

PERMANENT = ("permanent", "wall_weight")
EXCEPTIONAL = {"accidental": "accidental", "accidental_snow": "accidental", "seismic": "seismic"}
SITUATIONS = (
    "persistent",
    "accidental",
    "seismic",
    "characteristic",
    "frequent",
    "quasi_permanent",
)
PSI = {
    **dict.fromkeys("ABG", (0.7, 0.5, 0.3)),
    **dict.fromkeys("CDF", (0.7, 0.7, 0.6)),
    "E": (1.0, 0.9, 0.8),
    "H": (0.0, 0.0, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "wind": (0.6, 0.2, 0.0),
    "temperature": (0.6, 0.5, 0.0),  # recalled
    "settlement": (1.0, 1.0, 1.0),  # recalled
}
PSI_SNOW_ABOVE_1000_M = (0.7, 0.5, 0.2)


@dataclass(frozen=True)
class Combination:
    name: str  # as in a case file: "persistent:G_inf+W*"
    situation: str
    terms: tuple  # of (action, factor)


def psi(category, altitude=0.0):
    return PSI_SNOW_ABOVE_1000_M if category == "snow" and altitude > 1000 else PSI[category]


def variable_factor(situation, leads, psis):
    psi_0, psi_1, psi_2 = psis
    leading, accompanying = {
        "persistent": (1.5, 1.5 * psi_0),
        "characteristic": (1.0, psi_0),
        "accidental": (psi_1, psi_2),
        "frequent": (psi_1, psi_2),
    }.get(situation, (psi_2, psi_2))
    return leading if leads else accompanying


def compatible(actions):
    groups = [action.exclusive_group for action in actions if action.exclusive_group]
    return len(groups) == len(set(groups))


def permanent_choices(actions, situation):
    """Lists of (label, action, factor)."""
    choices = (("", 1.35), ("_inf", 1.0)) if situation == "persistent" else (("", 1.0),)
    each = [
        [(action.id + suffix, action, factor) for suffix, factor in choices]
        for action in actions
        if action.category in PERMANENT
    ]
    return [list(choice) for choice in product(*each)]


def exceptional_choices(actions, situation):
    if situation not in EXCEPTIONAL.values():
        return [[]]
    return [[(a.id, a, 1.0)] for a in actions if EXCEPTIONAL.get(a.category) == situation]


def variable_choices(actions, situation, altitude, in_full):
    def psis_of(action):
        psi_0, psi_1, psi_2 = psi(action.category, altitude)
        return (1.0 if in_full else psi_0), psi_1, psi_2

    variable = [action for action in actions if action.category in PSI]
    for present in product((False, True), repeat=len(variable)):
        acting = [action for action, acts in zip(variable, present, strict=True) if acts]
        one_leads = acting and situation not in ("seismic", "quasi_permanent")
        for leader in acting if one_leads else [None]:
            yield [
                (a.id + "*" * (a is leader), a, variable_factor(situation, a is leader, psis_of(a)))
                for a in sorted(acting, key=lambda a: a is not leader)
            ]


def combine(actions, situations=SITUATIONS, altitude=0.0, in_full=()):
    """Each permanent action high and low; each variable one leading, accompanying and absent.

    In the situations named by `in_full`, ψ_0 is 1.
    """
    for situation in situations:
        for parts in product(
            permanent_choices(actions, situation),
            exceptional_choices(actions, situation),
            variable_choices(actions, situation, altitude, situation in in_full),
        ):
            terms = [term for part in parts for term in part]
            if compatible([action for _, action, _ in terms]):
                name = f"{situation}:{'+'.join(label for label, _, _ in terms)}"
                yield Combination(name, situation, tuple(term[1:] for term in terms))
