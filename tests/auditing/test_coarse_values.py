import pytest

from support.audits import PLAIN_WALL, audit_of, classes, finding


def test_one_digit_does_not_hide_an_unsafe_error():
    audit = audit_of(PLAIN_WALL, f_k="2 N/mm²", f_d="1.13 N/mm²", n_Rd="199 kN/m")
    assert classes(audit) == {"f_k": "deviation", "f_d": "follow_on", "n_Rd": "follow_on"}
    assert "Too few digits" in finding(audit, "f_k").explanation.en and audit.verdict == "fail"


def test_nor_beside_a_bare_ok():
    assert audit_of(PLAIN_WALL, f_k="2 N/mm²", vertical_resistance="ok").verdict == "fail"


@pytest.mark.parametrize(
    "submitted",
    [
        {"f_k": "2 N/mm²", "f_d": "1.02 N/mm²", "n_Rd": "179 kN/m"},  # only printed so
        {"phi": "0.7", "n_Rd": "171 kN/m"},  # on the safe side
        {"phi": "0.73", "f_d": "1.0 N/mm²", "n_Rd": "175 kN/m"},
    ],
)
def test_few_digits_that_flatter_nothing_are_rounding(submitted):
    audit = audit_of(PLAIN_WALL, vertical_resistance="ok", **submitted)
    assert not audit.deviations and audit.verdict == "pass"
