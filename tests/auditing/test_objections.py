import pytest

from support.audits import SHEAR_WALL, audit_of, audited, classes, finding, objections

OVERLOADED = {"n_Gk": "320 kN/m"}  # n_Ed = 522 kN/m against n_Rd = 489.6 kN/m


def test_a_claimed_ok_that_does_not_hold_is_an_unsafe_deviation():
    audit = audited(OVERLOADED, vertical_resistance="ok")
    assert (audit.findings[0].classification, audit.findings[0].side) == ("deviation", "unsafe")
    assert [each.subjects for each in objections(audit, "false_pass")] == [("W1",)]


def test_an_error_that_turns_the_verdict_says_so():
    audit = audited(OVERLOADED, f_d="4,00 N/mm²", vertical_resistance="ok")
    effect = finding(audit, "f_d").effect
    assert (effect.outcome_with_error, effect.outcome) == ("pass", "fail")
    assert "0.906 = pass → 1.066 = fail" in effect.text.en
    assert classes(audit)["vertical_resistance"] == "follow_on"
    assert objections(audit, "false_pass")


def test_a_failure_that_rounds_to_one_is_no_pass():
    audit = audited({"n_Gk": "297 kN/m"}, vertical_resistance="1,00")  # 490.95 / 489.6
    assert (classes(audit)["vertical_resistance"], audit.verdict) == ("agrees", "fail")
    assert objections(audit, "false_pass")


def test_a_failure_that_the_author_admits_is_no_false_pass():
    audit = audited(OVERLOADED, vertical_resistance="n.e.")
    assert (classes(audit)["vertical_resistance"], audit.verdict) == ("agrees", "fail")
    assert not objections(audit, "false_pass")


def test_a_method_outside_its_limits_names_the_limit():
    audit = audited({"l_f": "7 m"}, vertical_resistance="ok")
    (limit,) = objections(audit, "outside_limits")
    assert "span" in limit.text.en.lower()
    assert (classes(audit)["vertical_resistance"], audit.verdict) == ("not_checked", "out_of_scope")


def test_a_check_is_lacking_until_its_result_or_capacity_is_submitted():
    def lacking(**submitted):
        return " ".join(each.text.en for each in objections(audited(**submitted), "missing_check"))

    title = audited(vertical_resistance="ok").findings[0].title.en
    assert title in lacking(n_Ed="360 kN/m")
    assert title not in lacking(n_Rd="490 kN/m") + lacking(vertical_resistance="ok")


def test_a_withdrawn_norm_is_reported():
    old = audited(norms=["DIN EN 1996-3/NA:2012-01"], n_Rd="490 kN/m")
    assert "DIN EN 1996-3/NA:2012-01" in objections(old, "withdrawn_norm")[0].text.en
    current = objections(audited(n_Rd="490 kN/m"), "withdrawn_norm")
    assert not any("1996-3" in each.text.en for each in current)


def test_a_value_that_cannot_be_worked_out_brings_in_no_withdrawn_norm():
    audit = audited(n_Rd="489,6 kN/m", V_Rd="30 kN")
    assert {objection.kind for objection in audit.objections} <= {"left_out_duty"}


def test_a_norm_that_is_only_asked_whether_it_applies_is_not_reported():
    assert not objections(audit_of(SHEAR_WALL, N_Ed="320 kN"), "withdrawn_norm")


def test_no_slip_is_guessed_from_a_bare_ok():
    assert audited(OVERLOADED, vertical_resistance="ok").findings[0].causes == ()


@pytest.mark.parametrize("result", ["ok", "0,74"])
def test_a_pass_beside_a_demand_above_the_capacity_is_objected_to(result):
    audit = audited(n_Ed="500 kN/m", n_Rd="489,6 kN/m", vertical_resistance=result)
    (found,) = objections(audit, "own_values_fail")
    assert "500 kN/m against only 489.6 kN/m" in found.text.en and audit.verdict == "fail"


def test_so_it_is_for_the_forces_of_a_whole_wall():
    audit = audited(N_Ed="1500 kN", N_Rd="1469 kN", vertical_resistance="ok")
    assert objections(audit, "own_values_fail")


def test_and_for_a_check_in_combinations():
    audit = audit_of(SHEAR_WALL, V_Ed="52.5 kN", V_Rd="40 kN", shear_in_plane="ok")
    assert objections(audit, "own_values_fail")


def test_a_safe_demand_within_the_capacity_is_not():
    assert audited(n_Ed="480 kN/m", n_Rd="489,6 kN/m", vertical_resistance="ok").verdict == "pass"


def test_a_value_that_does_not_apply_leaves_nothing_open_unless_it_is_all():
    interior = {"end_support": "no"}
    assert audited(interior, phi_1="0,9", vertical_resistance="ok").verdict == "pass"
    assert audited(interior, phi_1="0,9").verdict == "open"


def test_an_error_that_never_reaches_the_authors_utilisation_has_no_effect_on_it():
    right = f"{audited(f_d='3,40 N/mm²').result.governing.utilisation:.3f}".replace(".", ",")
    assert finding(audited(f_d="2,72 N/mm²", vertical_resistance=right), "f_d").effect is None
    assert finding(audited(f_d="2,72 N/mm²"), "f_d").effect
