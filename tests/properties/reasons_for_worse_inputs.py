"""For each input, the reasons why its worse value can earn a pass. Any other input has none."""

from properties.favourable_changes import (
    ACROSS,
    BEAMS_IN_PLANE,
    BY_SUMS,
    IN_PLANE,
    KEEPS_NODE,
    OFFSETS,
    PRESSES_DOWN,
    UNDER_BEAMS,
    Reason,
)

CENTRES_SLAB = Reason("the imposed load from above comes with the slab's, and centres it", ACROSS)
OUTWEIGHS_SNOW = Reason(
    "beside more load, accidental snow does not govern", ("accidental_snow_covered",)
)
DRAWS_LESS = Reason("a softer wall draws less moment from the slabs", ACROSS)
LOSES_SHORTCUT = Reason(
    "under a heavier floor 1.35·G + 1.5·Q replaces 1.4·(G + Q), and can be less",
    BY_SUMS,
    lambda better: "load_shortcut" in better,
)
BETTER_RESTRAINED = Reason(
    "ρ_2 of the simplified methods steps down at 25 cm and at 17.5 cm",
    (*BY_SUMS, "simplified_slenderness"),
    lambda better: any(round(0.9 * better["t"], 3) <= step < better["t"] for step in (0.175, 0.25)),
)
ONE_BRICK = Reason(
    "solid bricks need no longitudinal joint up to 24 cm",
    (*BY_SUMS, *ACROSS, *IN_PLANE, *UNDER_BEAMS),
    lambda better: better["unit"] == "Mz" and round(0.9 * better["t"], 3) <= 0.24 < better["t"],
)
SPANS_SIDEWAYS = Reason(
    "a higher cellar wall spans more to its cross walls, and rises further above the earth",
    ("cellar_least_load", "cellar_fill_height"),
)
BURIED = Reason(
    "a wall that is wholly in the earth owes no least load for wind", ("minimum_load_wind",)
)
SHORTER_BEARING = Reason(
    "a shorter bearing overlaps its neighbours less, stays in its half, and is enhanced more",
    (*UNDER_BEAMS, "bearing_nearer_end"),
)
BEAM_HOLDS_DOWN = Reason("a beam near the middle presses a shear wall down", BEAMS_IN_PLANE)
NEIGHBOURS = ("t_above", "t_below", "E_above", "E_below", "h_above", "h_below")

REASONS = {
    **dict.fromkeys(("n_G_head", "g_wall", "g_k"), (PRESSES_DOWN,)),
    "l_f": (PRESSES_DOWN,),  # more slab lies on the wall
    "h": (DRAWS_LESS, SPANS_SIDEWAYS, PRESSES_DOWN),  # and it weighs more
    "h_e": (BURIED,),
    "n_Q_head": (CENTRES_SLAB, OUTWEIGHS_SNOW),
    "q_k": (OUTWEIGHS_SNOW, LOSES_SHORTCUT),
    "t": (DRAWS_LESS, BETTER_RESTRAINED, ONE_BRICK),
    **dict.fromkeys(("a", "strength_class", "mortar"), (DRAWS_LESS,)),
    **dict.fromkeys((*NEIGHBOURS, "t_slab", "E_slab", "e_head", "centring"), (OFFSETS,)),
    "node_cracks_handled": (KEEPS_NODE,),
    **dict.fromkeys(("N_Edc", "a further bearing"), (BEAM_HOLDS_DOWN,)),
    "l_b": (SHORTER_BEARING,),
}
