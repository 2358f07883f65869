"""The right values are those that cases/published and cases/apartment-house.yaml give."""

import pytest

import lotrecht
from support import CASES

UNCRACKED = (6, 16, 17, 18, 19, 20, 21, 23, 24, 25, 26)


@pytest.fixture(scope="module")
def house():
    audit = lotrecht.audit(CASES / "audits" / "apartment-house.yaml")
    return {finding.id: finding for finding in audit.findings}


def test_the_printout_goes_wrong_at_mid_height_only():
    audit = lotrecht.audit(CASES / "audits" / "wall-printout.yaml")
    first, second = sorted(audit.deviations, key=lambda finding: -finding.submitted)
    assert (first.submitted, second.submitted) == (99.89, 87.52)
    assert first.side == second.side == "unsafe"
    assert first.effect.utilisation_with_error == pytest.approx(0.313, abs=5e-4)
    assert first.effect.utilisation == pytest.approx(0.351, abs=5e-4)
    assert first.causes[0].kind == "halved"
    assert not [earlier for earlier in first.after if "psi_2" in earlier]
    assert "Wandmitte" in first.remark
    assert audit.counts["not_checked"] == 0
    assert {finding.subject for finding in audit.following(first)} == {first.subject}


def test_the_house_has_these_deviations_and_no_others(house):
    sides = {id: f.side for id, f in house.items() if f.classification == "deviation"}
    assert sides == {
        "y.e_2": "unsafe",
        "x.e_2": "safe",
        **{f"W{number}.V_Rd": "safe" for number in UNCRACKED},
        "W1.f_vlt2": "safe",
        "W1.shear_aspect": "safe",
    }
    assert next(iter(house)) == "y.e_2"
    assert not [f for f in house.values() if f.classification == "not_checked"]


def test_the_causes_in_the_house_are_named(house):
    causes = {id: (f.causes[0].kind, f.causes[0].quantity) for id, f in house.items() if f.causes}
    assert causes["x.e_2"] == causes["y.e_2"] == ("other_subject", "r_squared")
    assert {causes[f"W{number}.V_Rd"] for number in UNCRACKED} == {("bound", "l_c_lin")}
    assert causes["W1/y.share_seismic"] == ("truncated", "share_seismic")
    assert house["W1/y.share_seismic"].has_note  # 0.000369 is printed as 0.00036


def test_the_misprints_change_nothing(house):
    assert house["W1.f_vlt2"].effect is house["W1.shear_aspect"].effect is None


def test_wall_15_follows_from_the_pairing(house):
    assert (house["W15.V_Ed"].classification, house["W15.V_Ed"].side) == ("follow_on", "unsafe")
    assert house["W15.V_Ed"].origins == ("y.e_2",)


def test_wall_2_is_four_per_cent_off_by_rounding_alone(house):
    """Its printed M_Ed, N_Ed and length give 170.8 kN; 163.90 kN is printed."""
    assert house["W2.N_Rd"].classification == "rounding"
    assert house["W2.N_Rd"].from_submitted == pytest.approx(170.8, abs=0.1)
