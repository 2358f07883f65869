"""What no case exercises, against sums that can be followed on paper."""

from dataclasses import replace
from math import inf

import pytest
from pytest import approx

from reference import proofs
from reference.comparison import CASES
from reference.equilibrium import equilibrium
from reference.from_case import Case
from reference.general import General
from reference.wall import MPA, SECTIONS, Action, Wall

WALL = Wall(t=0.24, a=0.24, l=3, h=2.5, held_sides=2, slab="concrete", f_k=5 * MPA)


@pytest.mark.parametrize(
    "proof",
    [
        proofs.simplified,
        proofs.din_1053_100_simplified,
        proofs.din_1053_1_simplified,
        lambda wall: proofs.general(wall)["middle"],
        lambda wall: proofs.din_1053_100_accurate(wall)["middle"],
    ],
)
def test_a_complete_wall_leaves_nothing_open(proof):
    result = proof(Case(CASES / "four-norms-wall.yaml").walls()["W1"])
    assert result["outside"] == result["unchecked"] == result["missing"] == []
    assert 0.3 < result.get("vertical_resistance", result.get("compression_across")) < 0.7


def test_a_broken_limit_is_named():
    assert "simplified_slab_span" in proofs.simplified(replace(WALL, l_f=6.5))["outside"]


def test_a_softer_wall_above_leaves_more_moment_to_this_one():
    """k = 4·6650·1.152/2.6 = 11786 and 1755 for the walls, 3·30000·0.486/5 = 8748 for the slab."""
    wall = replace(WALL, h=2.6, E=6650 * MPA, E_slab=30000 * MPA, t_slab=0.18, l_f=5)
    wall = replace(wall, end_support=True, top_storey=False)
    assert General(wall).node_share_head == approx(0.331, abs=0.0005)
    assert General(replace(wall, E_above=990 * MPA)).node_share_head == approx(0.443, abs=0.0005)
    assert General(replace(wall, h_below=1.3)).node_share_foot == approx(0.2507, abs=0.0001)


@pytest.mark.parametrize(
    "loads",
    [
        {"actions": (Action("G", "permanent", n_head=100, e_head=0.04),)},
        {"n_Gk": 110, "n_Qk": 0, "g_wall": 4, "e_head": 0.04},
    ],
)
def test_the_moment_of_an_eccentric_head_load_falls_to_zero(loads):
    result = proofs.general(replace(WALL, phi_inf=1, **loads))
    assert [result[s]["m_Ed"] for s in SECTIONS] == approx([5.4, 2.7, 0])


def test_the_edge_strain_of_din_1053_1():
    """l_c = 1.65 m and σ = 1.263 N/mm², so ε = 1.263/4800·(3/1.65 − 1)."""
    wall = replace(WALL, sigma_0=1.6 * MPA, N_Ed=250, M_Ed=237.5, situation="characteristic")
    assert proofs.din_1053_1_shear_wall(wall)["edge_strain_in_plane"] == approx(2.152, abs=0.001)


def test_wind_blows_the_way_that_adds_to_a_permanent_moment():
    wall = replace(WALL, N_Gk=300, N_Qk=0, M_Gk=-40, M_Wk=100, V_Wk=20)
    assert proofs.shear_wall(wall)["M_Ed"] == approx(-1.35 * 40 - 150)


@pytest.mark.parametrize(("moment", "possible"), [(168, True), (180, False)])
def test_the_resultant_must_lie_within_the_length(moment, possible):
    """120·(3 − 120/1200)/2 = 174 kNm."""
    result = equilibrium(replace(WALL, N_Gk=120, N_Qk=500, M_Wk=moment, V_Wk=10))
    assert result["in_plane"] == approx(moment / 174)
    assert result["possible"] is possible


def test_suction_finds_only_the_bearing_to_arch_on():
    """10·(0.12 − 10/5000) = 1.18 kNm/m against 2·2.5²/8."""
    wall = replace(WALL, a=0.12, n_Gk=10, n_Qk=50, g_wall=0, w_k=2)
    assert equilibrium(wall)["across"] == approx(1.5625 / 1.18)
    assert equilibrium(replace(wall, held_sides=4))["across"] is None
    assert equilibrium(replace(wall, n_Gk=0))["across"] == inf
