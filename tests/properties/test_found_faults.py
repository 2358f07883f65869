"""Faults that the properties have found, but which are too rare for the few walls of the tests."""

import pytest

from properties.agreement import agrees_with_reference
from properties.catalogue import trial_of
from support.wall_cases import DIN_1053_1, DIN_1053_100, GENERAL, SIMPLIFIED_2019, WallCase

WALL = {
    "position": "interior",
    "t": 0.24,
    "a": 0.24,
    "l": 3.0,
    "h": 2.6,
    "held_sides": 2,
    "unit": "KS",
    "strength_class": 12,
    "mortar": "NM IIa",
    "height": 6.0,
    "h_tot": 6.0,
    "slab": "concrete",
    "end_support": True,
    "top_storey": False,
    "l_f": 4.0,
    "q_k": 2.7,
    "n_Gk": 40.0,
    "n_Qk": 5.0,
}
DEEP_SNOW = {"n_Gk": 30.0, "n_Sk": 25.0, "north_german_plain": True, "altitude": 50.0}
SHORT_JOISTS = {"slab": "timber", "head_restrained": True, "a": 0.1}
LOOSE_JOISTS = {"slab": "timber", "head_restrained": False, "a": 0.165}


def wall(norm, **values):
    return WallCase(0, "plain", norm, WALL | values)


@pytest.mark.parametrize(
    ("norm", "values", "left_out"),
    [
        (SIMPLIFIED_2019, DEEP_SNOW, "north_german_plain"),
        *((norm, SHORT_JOISTS, "a") for norm in (DIN_1053_100, DIN_1053_1)),
        *((norm, LOOSE_JOISTS, "slab") for norm in (SIMPLIFIED_2019, DIN_1053_100, DIN_1053_1)),
    ],
)
def test_an_input_that_stops_a_pass_cannot_be_left_out(norm, values, left_out):
    case = wall(norm, **values)
    assert case.result.verdict == "out_of_scope"
    assert not case.without(left_out).passes


@pytest.mark.parametrize("norm", [DIN_1053_100, DIN_1053_1])
def test_a_restrained_wall_has_a_moment_with_its_shear(norm):
    case = wall(norm, l=1.0, shear_model="restrained", V_Wk=8.0, M_Wk=0.0)
    assert not case.passes


def test_an_inner_support_takes_accidental_snow_in_the_general_method():
    slabs = {"end_support": False, "l_f2": 3.0, "t_slab": 0.2, "E_slab": 31e6, "g_k": 6.0}
    assert wall(GENERAL, **DEEP_SNOW | slabs | {"n_Gk": 90.0, "g_wall": 4.5}).passes


def test_a_wall_between_equal_spans_is_its_own_mirror_image():
    slabs = {"end_support": False, "l_f2": 4.0, "t_slab": 0.18, "E_slab": 31e6, "g_k": 6.0}
    case = wall(GENERAL, **slabs, n_Gk=200.0, n_Qk=60.0, g_wall=4.5)
    left, right = (
        [check.utilisation for check in case.having(e_head=e_head).result.checks]
        for e_head in (-0.04, 0.04)
    )
    assert left == pytest.approx(right)


def test_an_end_support_is_checked_with_little_on_the_slab_that_offsets_its_head_load():
    slab = {"t_slab": 0.18, "E_slab": 31e6, "g_k": 6.0, "g_wall": 4.5, "node_cracks_handled": False}
    case = wall(GENERAL, **slab, n_Gk=200.0, n_Qk=60.0, e_head=-0.06)
    assert not [seen.fault for seen in agrees_with_reference(case) if seen.fault]


@pytest.mark.parametrize("seed", [12335, 13535])
def test_a_cut_node_moment_leaves_the_opposite_load_pattern_to_govern_at_mid_height(seed):
    assert not [finding.fault for finding in trial_of(seed).findings if finding.fault]
