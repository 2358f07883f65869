"""The wall in `support`: f_d = 3.4 N/mm², n_Ed = 360 kN/m, l = 3 m.

By Φ = 0.6, n_Rd = 489.6 kN/m. By Annex A, n_Rd = 0.5 · 3.4 · 240 = 408 kN/m.
"""

import pytest

from support import WALL
from support.audits import audit_of, classes, finding, objections

ANNEX_A = WALL.replace("vertical-simplified", "vertical-three-storeys").replace(
    "  height: 9 m\n", "  height: 9 m\n  n_storeys: 3\n  L_x: 10 m\n  L_y: 12 m\n"
)
# In plane, under 1.35 G + 1.5 W + 1.05 Q: N_Ed = 999 kN, e = 0.450 m, N_Rd = 0.7 · 2448 = 1713 kN.
SHEARED = WALL.replace("[vertical-simplified]", "[vertical-simplified, shear-wall]") + (
    "    unit: KS P\n    strength_class: 12\n    mortar: DM\n    head_joints: unfilled\n"
    "    imposed_category: A\n    V_Wk: 40 kN\n    M_Wk: 300 kNm\n"
)


def lacking(audit):
    return " ".join(each.text.en for each in objections(audit, "missing_check"))


def test_the_resistance_of_a_wall_by_annex_a_is_that_of_annex_a():
    audit = audit_of(ANNEX_A, n_Rd="408 kN/m", vertical_resistance="0.88")
    assert classes(audit) == {"n_Rd": "agrees", "vertical_resistance": "agrees"}
    assert "Vertical resistance" not in lacking(audit)


@pytest.mark.parametrize("n_Rd", ["480 kN/m", "489.6 kN/m"], ids=["without ζ", "by Φ"])
def test_a_higher_one_is_unsafe_though_the_other_method_allows_it(n_Rd):
    audit = audit_of(ANNEX_A, n_Rd=n_Rd)
    assert (finding(audit, "n_Rd").side, audit.verdict) == ("unsafe", "fail")


def test_a_finding_keeps_the_name_and_the_remark_of_its_author():
    remarks = "remarks: [{subject: W1, quantity: n_Rd, text: Anhang A}]\n"
    found = finding(audit_of(ANNEX_A + remarks, n_Rd="480 kN/m"), "n_Rd")
    assert (found.id, found.remark) == ("W1.n_Rd", "Anhang A")


@pytest.mark.parametrize("submitted", [{"N_Rd": "1469 kN"}, {"vertical_resistance": "0.74"}])
def test_a_section_is_shown_in_either_form(submitted):
    audit = audit_of(WALL + "    g_wall: 4 kN/m²\n", "W1/foot", **submitted)
    assert set(classes(audit).values()) == {"agrees"}
    assert [each.subjects for each in objections(audit, "missing_check")] == [
        ("W1/head", "W1/middle")
    ]


@pytest.mark.parametrize("N_Rd", ["1469 kN", "1713 kN"], ids=["simplified", "in plane"])
def test_the_resistance_of_a_shear_wall_is_the_one_that_it_fits(N_Rd):
    audit = audit_of(SHEARED, N_Ed="1080 kN", N_Rd=N_Rd, vertical_resistance="0.74")
    assert (set(classes(audit).values()), audit.verdict) == ({"agrees"}, "pass")


def test_one_that_fits_neither_is_held_against_the_check_shown():
    audit = audit_of(SHEARED, N_Rd="1650 kN", vertical_resistance="ok")
    assert finding(audit, "N_Rd").side == "unsafe"


def test_the_simplified_resistance_does_not_prove_the_check_in_plane():
    audit = audit_of(SHEARED, N_Rd="1469 kN", compression_in_plane="ok")
    assert classes(audit)["N_Rd"] != "agrees"


def test_it_is_worked_out_by_its_own_method_where_shear_governs():
    case = SHEARED.replace("V_Wk: 40 kN", "V_Wk: 105 kN")
    audit = audit_of(case, N_Rd="1469 kN", vertical_resistance="0.74")
    assert audit.result.governing.id == "shear_in_plane"
    assert classes(audit)["N_Rd"] == "agrees"


def test_the_resistance_of_a_wall_without_shear_is_not_that_in_plane():
    """In plane it would be 3.4 · 240 · 3 = 2448 kN, and by its own check 489.6 · 3 = 1469 kN."""
    case = WALL + "    imposed_category: A\n"
    assert set(classes(audit_of(case, N_Ed="1080 kN", N_Rd="1469 kN")).values()) == {"agrees"}
    assert finding(audit_of(case, N_Rd="2448 kN"), "N_Rd").side == "unsafe"


@pytest.mark.parametrize("sign", ["", "-"])
def test_a_moment_and_a_shear_are_compared_by_their_size(sign):
    """1.5 · 40 = 60 kN and 1.5 · 300 = 450 kNm."""
    right = audit_of(SHEARED, V_Ed=f"{sign}60 kN", M_Ed=f"{sign}450 kNm")
    assert set(classes(right).values()) == {"agrees"}
    assert finding(audit_of(SHEARED, V_Ed=f"{sign}40 kN"), "V_Ed").side == "unsafe"


def test_compression_may_be_printed_as_negative():
    assert classes(audit_of(WALL, n_Ed="-360 kN/m"))["n_Ed"] == "agrees"
    assert finding(audit_of(WALL, n_Ed="-300 kN/m"), "n_Ed").side == "unsafe"
    assert classes(audit_of(WALL, n_Rd="-489.6 kN/m"))["n_Rd"] == "agrees"
    assert classes(audit_of(WALL, N_Ed="-1080 kN"))["N_Ed"] == "agrees"
    assert classes(audit_of(WALL, phi="-0.60"))["phi"] == "deviation"


def test_the_whole_resistance_by_annex_a_is_that_of_annex_a():
    """408 · 3 = 1224 kN, where Φ gives 1469 kN."""
    right = audit_of(ANNEX_A, N_Rd="1224 kN", vertical_resistance="ok")
    assert set(classes(right).values()) == {"agrees"}
    wrong = audit_of(ANNEX_A, N_Rd="1469 kN", vertical_resistance="ok")
    assert (finding(wrong, "N_Rd").side, wrong.verdict) == ("unsafe", "fail")
