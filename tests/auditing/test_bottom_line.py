"""The author's own result of a check overrules the sides of the single deviations."""

from support import WALL
from support.audits import PLAIN_WALL, audit_of, finding

# n_Rd = 0.8 · 179.4 = 143.5 kN/m, and f_d = 0.85 · 1.8 / 1.5 = 1.02 N/mm².
PIER = PLAIN_WALL.replace("l: 3.49 m", "l: 0.40 m").replace("n_Gk: 90", "n_Gk: 50")


def test_an_error_that_moves_none_of_our_checks_is_unsafe_if_the_authors_is_better():
    """N_Ed = 360 · 3 = 1080 kN is held against 489.6 · 4 = 1958 kN: 0.55 for 0.735."""
    audit = audit_of(WALL, l="4.00 m", N_Ed="1080 kN", N_Rd="1958 kN")
    assert (finding(audit, "l").side, audit.verdict) == ("unsafe", "fail")
    assert round(finding(audit, "l").effect.utilisation_with_error, 2) == 0.55


def test_it_is_safe_if_it_cancels_in_the_authors_check():
    audit = audit_of(WALL, l="4.00 m", N_Ed="1440 kN", N_Rd="1958 kN")
    assert (finding(audit, "l").side, audit.verdict) == ("safe", "pass")


def test_a_resistance_that_makes_up_for_an_earlier_error_is_not_unsafe():
    audit = audit_of(PIER, f_d="0.82 N/mm²", n_Rd="144.3 kN/m")
    assert (finding(audit, "n_Rd").side, audit.verdict) == ("safe", "pass")


def test_one_that_does_more_than_that_is_unsafe():
    audit = audit_of(PIER, f_d="0.82 N/mm²", n_Rd="150 kN/m")
    assert (finding(audit, "n_Rd").side, audit.verdict) == ("unsafe", "fail")
