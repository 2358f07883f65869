import pytest

from lotrecht.formulas.numerics import format_fixed, format_number, format_utilisation


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [(2.675, 2, "2.68"), (0.5, 0, "1"), (-2.675, 2, "-2.68"), (-0.001, 2, "0.00")],
)
def test_printing_rounds_half_up(value, decimals, printed):
    assert format_fixed(value, decimals, "en") == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (3.9305, "3,931"),
        (1500.0, "1500"),
        (0.0033333, "0,003333"),
        (16591456.0, "16\xa0591\xa0456"),
    ],
)
def test_numbers_show_four_digits_and_no_exponent(value, printed):
    assert format_number(value, "de") == printed


@pytest.mark.parametrize(
    ("value", "printed"), [(1.004, "1.004"), (1.00004, "1.00004"), (1 + 1e-12, "1.000")]
)
def test_a_failing_utilisation_never_reads_as_one(value, printed):
    assert format_utilisation(value, "en") == printed
