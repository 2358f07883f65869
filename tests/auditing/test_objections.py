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
    assert [objection.kind for objection in audit.objections] == []


def test_a_norm_that_is_only_asked_whether_it_applies_is_not_reported():
    assert not objections(audit_of(SHEAR_WALL, N_Ed="320 kN"), "withdrawn_norm")


def test_no_slip_is_guessed_from_a_bare_ok():
    assert audited(OVERLOADED, vertical_resistance="ok").findings[0].causes == ()
