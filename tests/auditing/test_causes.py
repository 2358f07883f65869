"""Each printed value is the wall in `support`, worked out with the slip that is named."""

import pytest

from support.audits import audited


@pytest.mark.parametrize(
    ("inputs", "name", "printed", "kind", "step"),
    [
        ({}, "f_d", "5,10 N/mm²", "divisor", "f_d"),
        ({}, "n_Ed", "270,0 kN/m", "term", "n_Ed"),
        ({}, "n_Ed", "351,0 kN/m", "other_factor", "gamma_Q"),  # 1.35 · 60
        ({}, "h_ef", "1,875 m", "cell", "rho_2"),  # 0.75 · 2.5
        ({}, "phi_1", "0,333", "branch", "phi_1"),
        ({"l_f": "3 m"}, "phi_1", "1,100", "bound", "phi_1"),
        ({}, "n_Rd", "614,7 kN/m", "extreme", "phi"),  # with Φ_2
        ({}, "phi_2", "0,8397", "power", "phi_2"),
        ({}, "phi_2", "0,9467", "sign", "phi_2"),
        ({}, "n_Rd", "4896 kN/m", "unit", "n_Rd"),
        ({}, "n_Rd", "498,6 kN/m", "digits", "n_Rd"),
        ({}, "n_Rd", "439,6 kN/m", "misprint", "n_Rd"),
        ({"a": "20 cm"}, "phi_1", "0,600", "edition", "phi_1"),  # 2012: without a/t
    ],
)
def test_the_slip_is_named(inputs, name, printed, kind, step):
    (found,) = audited(inputs, **{name: printed}).deviations
    assert (kind, step) in [(cause.kind, cause.quantity) for cause in found.causes]
    assert "Likely cause" in found.explanation.en


def test_no_cause_is_named_unless_it_gives_the_printed_value():
    (found,) = audited(f_d="3,917 N/mm²").deviations
    assert found.causes == ()
    assert "Likely" not in found.explanation.en
