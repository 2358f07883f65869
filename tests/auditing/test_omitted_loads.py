"""The wall in `support`, n_Ed = 360 kN/m and n_Rd = 489.6 kN/m, with a beam on it.

At the foot, where Φ_1 governs, its 60 kN spread over 1.2 + 2.4 · tan 30° = 2.586 m from the end of
the wall. That adds 23.2 kN/m, so η = 0.783 in place of 0.735.
"""

import pytest

from support import WALL
from support.audits import audit_of, objections

WITH_A_BEAM = WALL + (
    "    bearings:\n"
    "      - {id: B1, N_Edc: 60 kN, a_1: 1 m, l_b: 20 cm, t_b: 24 cm, e_b: 0 cm, h_c: 2.4 m}\n"
)


def is_lacking(audit):
    return any("spread" in each.text.en for each in objections(audit, "missing_check"))


@pytest.mark.parametrize(
    "submitted",
    [
        {"n_Ed": "360 kN/m", "n_Rd": "489.6 kN/m"},
        {"n_Ed": "360 kN/m", "vertical_resistance": "ok"},
        {"vertical_resistance": "0.735"},
    ],
)
def test_a_wall_that_is_verified_without_its_beam_is_a_finding(submitted):
    audit = audit_of(WITH_A_BEAM, **submitted)
    (found,) = objections(audit, "missing_load")
    assert "0.735" in found.text.en and "0.783" in found.text.en
    assert audit.verdict == "fail" and is_lacking(audit)


@pytest.mark.parametrize(
    "submitted",
    [
        {"n_Ed": "383.2 kN/m", "n_Rd": "489.6 kN/m"},
        {"vertical_resistance": "0.735", "resistance_with_bearings": "0.78"},
    ],
)
def test_the_load_may_be_in_the_same_check_or_in_its_own(submitted):
    audit = audit_of(WITH_A_BEAM, **submitted)
    assert audit.verdict == "pass" and not is_lacking(audit)


@pytest.mark.parametrize("submitted", [{"n_Rd": "489.6 kN/m"}, {"vertical_resistance": "ok"}])
def test_what_both_checks_share_shows_only_the_plain_one(submitted):
    audit = audit_of(WITH_A_BEAM, **submitted)
    assert audit.verdict == "pass" and is_lacking(audit)
