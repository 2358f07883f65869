"""The reference reproduces the published examples."""

from dataclasses import replace

import pytest
from pytest import approx

from reference import proofs
from reference.comparison import CASES, case_files, coverage, findings
from reference.tables import D1, D2, D3
from reference.wall import MPA, Wall

WHOLE = (
    "aerated-concrete-cellar-wall",
    "aerated-concrete-exterior-wall",
    "calcium-silicate-exterior-wall",
    "calcium-silicate-load-table",
    "clay-wall-partial-bearing",
    "general-aerated-concrete-shear-wall",
    "general-clay-wall-mid-height",
    "general-lintel-bearing",
    "ks-shear-walls-din-1053-100",
    "ks-strengths-din-1053-100",
    "strength-general-purpose-mortar",
    "strength-thin-layer-mortar",
)
PLAIN = Wall(l=4, held_sides=2, slab="concrete", end_support=True, top_storey=False, n_Qk=0)


def test_no_published_value_differs():
    every = [finding for path in case_files(independent=False) for finding in findings(path)]
    assert [str(finding) for finding in every if finding.outcome == "differs"] == []


@pytest.mark.parametrize("name", WHOLE)
def test_every_value_of_a_wall_example_is_reproduced(name):
    reproduced, total = coverage(CASES / "published" / f"{name}.yaml")
    assert reproduced == total > 0


def test_the_printout_is_reproduced_but_for_its_list_of_psi():
    rest = findings(CASES / "published" / "wall-printout.yaml")
    assert {f.expected.name for f in rest if f.outcome != "reproduced"} <= {
        "psi_0",
        "psi_1",
        "psi_2",
    }


def test_each_section_has_its_own_load_and_factor():
    """Ytong/Silka Baubuch, example 2. The wall's weight follows from its three loads."""
    wall = replace(PLAIN, t=0.175, a=0.175, h=2.63, l_f=4.5, f_k=1.8 * MPA, q_k=2.7)
    wall = replace(wall, n_Gk=47.07, g_wall=2.07 / 2.63, load_shortcut=True)
    sections = proofs.simplified_by_section(wall, "2012-01").values()
    assert [s["n_Ed"] for s in sections] == approx([63.0, 64.5, 65.9], abs=0.06)
    assert [s["phi"] for s in sections] == approx([0.85, 0.710, 0.85], abs=0.0005)


@pytest.mark.parametrize(("edition", "phi_1"), [("2012-01", 0.480), ("2019-12", 0.455)])
def test_the_editions_differ_under_partial_bearing(edition, phi_1):
    """The handbook's example 2.1, which prints the later value."""
    wall = replace(PLAIN, t=0.3, a=0.16, h=2.51, l_f=4.48, f_k=2.5 * MPA, n_Gk=100)
    assert proofs.simplified(wall, edition)["phi_1"] == approx(phi_1, abs=0.0005)


@pytest.mark.parametrize(("cells", "k"), [(D1, 0.79), (D2, 0.63), (D3, 0.95)])
def test_the_tables_follow_the_formula(cells, k):
    """Mauerwerk-Kalender 2012, p. 416: a check on the typing of the cells without a cap."""
    for (mortar, strength), f_k in cells.items():
        if mortar in ("M10", "M20") and 8 <= strength <= 48:
            formula = k * (1.25 * strength) ** 0.585 * float(mortar[1:]) ** 0.162
            assert f_k == approx(formula, abs=0.1)
