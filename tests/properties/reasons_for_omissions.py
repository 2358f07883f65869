"""The inputs whose absence is a statement: a documented default, or "there is no such thing"."""

from properties.favourable_changes import (
    ACROSS,
    BY_SUMS,
    KEEPS_NODE,
    LEAST_LOAD,
    PRESSES_DOWN,
    Reason,
)
from properties.reasons_for_worse_inputs import NEIGHBOURS

_BY_DEFAULT = {
    "b_wind": ("the wall takes no wind from openings", (*ACROSS, *LEAST_LOAD, "wind_within_bound")),
    "n_Gk_min": ("all of the permanent load is always there", PRESSES_DOWN.checks),
    "l_f2": ("there is no second span, or no longer one", ("simplified_slab_span",)),
    "g_k": (
        "the slab weighs what its thickness and the default finishes give",
        (*PRESSES_DOWN.checks, *BY_SUMS),
    ),
    "slab_parallel": ("the slab spans onto the wall, and presses it down", PRESSES_DOWN.checks),
    "first_inner_support": ("the wall is the first inner support", PRESSES_DOWN.checks),
    "lateral_fixity": ("the wall is hinged for wind, so its ends get no moment", ACROSS),
    "centring": ("there is no centring strip, so head and foot offset", ACROSS),
    "load_shortcut": ("the loads are 1.35·G + 1.5·Q, which can be less", BY_SUMS),
    **dict.fromkeys(NEIGHBOURS, ("the walls above and below are like this one", ACROSS)),
}
REASONS = {name: (Reason(text, checks),) for name, (text, checks) in _BY_DEFAULT.items()}
REASONS["node_cracks_handled"] = (KEEPS_NODE,)
