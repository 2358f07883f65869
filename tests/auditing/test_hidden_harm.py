"""Errors that look harmless one by one, or at the value where they show."""

from support.audits import audit_of, classes, finding, objections

WALL = """\
format: 1
building: {height: 10 m}
walls:
  - {id: W1, position: interior, unit: KS L-P, strength_class: 12, mortar: DM, h: 2.75 m,
     held_sides: 2, slab: concrete, end_support: no, l_f: 4.80 m, q_k: 2.70 kN/m²,
     top_storey: no, imposed_category: A, %s}
"""
SHEAR_WALL = WALL % "t: 24 cm, a: 24 cm, l: 3.00 m, V_Wk: 40 kN, M_Wk: 160 kNm, %s"
# Φ = 0.697 and f_d = 3.173 N/mm², so n_Rd = 387.2 kN/m.
THIN_WALL = WALL % "t: 17.5 cm, a: 17.5 cm, l: 3 m, %s"


def test_a_thicker_wall_with_a_deeper_bearing_is_unsafe():
    audit = audit_of(THIN_WALL % "n_Gk: 90 kN/m, n_Qk: 30 kN/m", t="24 cm", a="24 cm")
    assert (finding(audit, "t").side, audit.verdict) == ("unsafe", "fail")


def test_a_thinner_wall_with_a_shallower_bearing_is_safe():
    audit = audit_of(THIN_WALL % "n_Gk: 90 kN/m, n_Qk: 30 kN/m", t="15 cm", a="15 cm")
    assert (finding(audit, "t").side, audit.verdict) == ("safe", "pass")


def test_the_load_case_for_shear_does_not_prove_the_compression():
    """Under 1.0 G + 1.5 W, e = 240 / 750 m and N_Rd = (1 − 2 · 0.32 / 3) · 2285 = 1797 kN."""
    values = {"N_Ed": "750 kN", "N_Rd": "1797 kN", "compression_in_plane": "ok"}
    audit = audit_of(SHEAR_WALL % "N_Gk: 750 kN, N_Qk: 300 kN", **values, shear_in_plane="ok")
    assert objections(audit, "missing_combination")


def test_a_low_stress_from_a_moment_without_its_factor_is_unsafe():
    """e = 160 / 300 m gives l_c = 2.90 m and 0.431 N/mm²; with γ_Q it is 2.10 m and 0.595."""
    values = {"M_Ed": "160 kNm", "sigma_Dd": "0.431 N/mm²", "edge_strain_in_plane": "ok"}
    audit = audit_of(SHEAR_WALL % "N_Gk: 300 kN, N_Qk: 100 kN", **values, shear_in_plane="ok")
    assert (finding(audit, "sigma_Dd").side, audit.verdict) == ("unsafe", "fail")


def test_the_steps_of_a_failing_method_name_it():
    """n_Ed = 1.35 · 228 + 1.5 · 60 = 397.8 kN/m."""
    frame = "g_wall: 3 kN/m², E_slab: 30000 N/mm², t_slab: 18 cm, l_f2: 4.0 m"
    case = THIN_WALL % f"n_Gk: 228 kN/m, n_Qk: 60 kN/m, {frame}"
    assert objections(audit_of(case, phi_2="0.697", n_Ed="397.8 kN/m"), "failed_method")


def test_a_rounded_length_of_one_digit_excuses_no_large_error():
    case = THIN_WALL % "N_Gk: 600 kN, N_Qk: 200 kN" + "rounded: [l]\n"
    assert classes(audit_of(case, N_Rd="1340 kN"))["N_Rd"] == "deviation"
    assert classes(audit_of(case, N_Rd="1175 kN"))["N_Rd"] == "rounding"


def test_a_utilisation_that_is_cut_far_short_is_a_deviation():
    """(1.35 · 215 + 1.5 · 60) / 387.2 = 0.982."""
    case = THIN_WALL % "n_Gk: 215 kN/m, n_Qk: 60 kN/m"
    assert audit_of(case, vertical_resistance="0.9").verdict == "fail"
