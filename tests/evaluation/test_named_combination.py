"""A value under a named combination is that combination's, after the simplified method too."""

import pytest

import lotrecht
from support import WALL, checked, written

LEAST = "W1/foot/persistent:G_inf"


@pytest.mark.parametrize("norms", [(), ("DIN 1053-100",)])
def test_a_force_is_that_of_the_combination(norms):
    result = checked(WALL, norms=norms)
    assert result.explain("W1.n_Ed").value == pytest.approx(1.35 * 200 + 1.5 * 60)
    assert result.explain(f"{LEAST}.n_Ed").value == pytest.approx(200)
    assert result.explain(f"{LEAST}.N_Ed").value == pytest.approx(200 * 3)


def test_what_is_the_same_in_all_combinations_still_answers():
    result = checked(WALL)
    assert result.explain(f"{LEAST}.f_k").value == pytest.approx(6)
    assert result.explain(f"{LEAST}.n_Rd").value == pytest.approx(0.6 * 240 * 0.85 * 6 / 1.5)


@pytest.mark.parametrize(("stated", "deviations"), [(200, 0), (360, 1)])
def test_the_audit_compares_with_that_combination(stated, deviations, tmp_path):
    case = written(tmp_path, f"{WALL}submitted:\n  {LEAST}:\n    n_Ed: {stated} kN/m\n")
    assert len(lotrecht.audit(case).deviations) == deviations
