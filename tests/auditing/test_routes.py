"""The simplified method fails this wall: Φ_1 = 0.333, n_Rd = 226.4 kN/m. The general one passes.

At the head n_Ed = 1.35 · 170 + 1.5 · 30 = 274.5 kN/m, at the foot 290.3 kN/m.
"""

import pytest

import lotrecht
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.rulebook.loading import shipped_rulebook
from support.audits import audit_of, classes, objections

TOP_STOREY = """\
format: 1
building: {height: 11.30 m}
walls:
  - {id: W1, position: exterior, t: 24 cm, l: 4.00 m, h: 2.60 m, held_sides: 2, unit: KS L,
     strength_class: 12, mortar: NM IIa, g_wall: 4.5 kN/m², slab: concrete, t_slab: 18 cm,
     E_slab: 31000 N/mm², l_f: 4.80 m, a: 24 cm, end_support: yes, top_storey: yes,
     g_k: 6.0 kN/m², q_k: 2.7 kN/m², imposed_category: A, n_G_head: 170 kN/m, n_Q_head: 30 kN/m,
     w_k: 0.8 kN/m²}
"""
LOWER_STOREY = TOP_STOREY.replace("top_storey: yes", "top_storey: no")


def test_the_wall_itself_passes():
    assert lotrecht.check(parse_case(TOP_STOREY, "case.yaml", shipped_rulebook())).verdict == "pass"


@pytest.mark.parametrize(
    "submitted",
    [
        {"vertical_resistance": "ok"},
        {"vertical_resistance": "0.66"},
        {"vertical_resistance": "n.e."},
        {"phi_1": "0.333", "n_Rd": "226.4 kN/m"},
    ],
)
def test_a_method_that_fails_is_a_finding_though_another_passes(submitted):
    audit = audit_of(TOP_STOREY, **submitted)
    assert objections(audit, "failed_method")
    assert audit.verdict == "fail"


def test_an_ok_is_held_against_its_own_method_whichever_the_case_verifies():
    audit = audit_of(TOP_STOREY + "verify: [vertical-general]\n", vertical_resistance="ok")
    assert objections(audit, "false_pass") and audit.verdict == "fail"


def test_values_are_held_against_the_authors_method():
    audit = audit_of(TOP_STOREY, phi_1="0.333", n_Rd="226.4 kN/m")
    assert set(classes(audit).values()) == {"agrees"}


def test_an_author_may_admit_the_failure_and_go_on_to_the_other_method():
    both = {"n_Rd": "226.4 kN/m", "vertical_resistance": "n.e.", "compression_across": "ok"}
    audit = audit_of(TOP_STOREY, **both)
    assert (set(classes(audit).values()), audit.verdict) == ({"agrees"}, "pass")


def test_an_ok_beside_a_sound_proof_by_the_other_method_is_still_false():
    assert audit_of(TOP_STOREY, vertical_resistance="ok", compression_across="ok").verdict == "fail"


def test_the_general_method_is_followed_where_the_simplified_one_would_do():
    audit = audit_of(LOWER_STOREY, compression_across="ok")
    lacking = " ".join(each.text.en for each in objections(audit, "missing_check"))
    assert (audit.verdict, "Vertical resistance" in lacking) == ("pass", False)


def test_a_material_value_alone_names_no_method():
    audit = audit_of(TOP_STOREY, f_d="2.83 N/mm²")
    assert audit.verdict == "pass"


def test_an_unfactored_load_does_not_pass_as_that_of_the_check_for_gaping():
    """At the foot, 1.35 · 170 + 1.5 · 30 = 274.5 kN/m, and 170 + 30 = 200 kN/m."""
    checks = {"compression_across": "ok", "gaping_across": "ok"}
    general = LOWER_STOREY.replace("n_G_head", "n_Gk").replace("n_Q_head", "n_Qk")
    assert audit_of(general, "W1/foot", n_Ed="274.5 kN/m", **checks).verdict == "pass"
    assert audit_of(general, "W1/foot", n_Ed="200 kN/m", **checks).verdict == "fail"


BEYOND_ITS_SPAN = LOWER_STOREY.replace("l_f: 4.80 m", "l_f: 6.20 m, node_cracks_handled: yes")
BEYOND_ITS_SPAN = BEYOND_ITS_SPAN.replace("170 kN/m", "120 kN/m").replace("18 cm", "24 cm")
BEYOND_ITS_SPAN = BEYOND_ITS_SPAN.replace("g_k: 6.0", "g_k: 7.5")


@pytest.mark.parametrize("norms", ["", "norms: [DIN EN 1996-3/NA:2019-12]\n"])
@pytest.mark.parametrize("more", [{}, {"n_Rd": "385 kN/m"}])
def test_its_steps_name_a_method_that_is_beyond_its_limits(norms, more):
    audit = audit_of(BEYOND_ITS_SPAN + norms, phi_1="0.567", phi_2="0.745", **more)
    assert "Span" in objections(audit, "outside_limits")[0].text.en
    assert not audit.deviations and audit.verdict in ("open", "out_of_scope")


def test_a_load_is_held_against_that_method_all_the_same():
    """1.35 · (120 + 4.5 · 2.6 + 7.5 · 3.1) + 1.5 · (30 + 2.7 · 3.1) = 266.7 kN/m."""
    audit = audit_of(BEYOND_ITS_SPAN, n_Ed="266.7 kN/m", vertical_resistance="ok")
    assert classes(audit)["n_Ed"] == "agrees"


def test_the_general_method_is_not_blamed_for_the_limits_of_the_simplified_one():
    audit = audit_of(BEYOND_ITS_SPAN, f_d="2.83 N/mm²", h_ef="1.95 m", compression_across="ok")
    assert not objections(audit, "outside_limits")


def test_a_failing_method_is_not_made_good_by_another_at_a_section_that_does_not_govern():
    def audit_with_general_at(section):
        submitted = (
            "submitted:\n  W1: {phi_1: 0.333, n_Rd: 226.4 kN/m, vertical_resistance: n.e.}\n"
            f"  W1/{section}: {{compression_across: ok}}\n"
        )
        return lotrecht.audit(parse_case(TOP_STOREY + submitted, "case.yaml", shipped_rulebook()))

    audits = [audit_with_general_at(section) for section in ("head", "middle", "foot")]
    assert sum(bool(objections(audit, "failed_method")) for audit in audits) == 2
