import pint
import pytest

from lotrecht.formulas.numerics import format_fixed, format_number, format_utilisation
from lotrecht.formulas.units import parse_unit
from lotrecht.messages import Unreadable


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


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(
    ("ours", "pints"),
    [
        ("kNm", "kN*m"),
        ("kNm²", "kN*m**2"),
        ("MNm2", "MN*m**2"),
        ("kN·m/m", "kN"),
        ("N/mm2", "MPa"),
        ("N/mm^2", "MPa"),
        ("MN/m²", "MPa"),
        ("kp/cm²", "kgf/cm**2"),
        ("kN/qm", "kPa"),
        ("Mp", "metric_ton_force"),
        ("kg/dm³", "kg/liter"),
        ("m/s²", "m/s**2"),
        ("t", "tonne"),
        ("%", "percent"),
    ],
)
def test_building_units_agree_with_pint(registry, ours, pints):
    unit, reference = parse_unit(ours), registry.Quantity(1.0, pints).to_base_units()
    assert unit.factor == pytest.approx(reference.magnitude)
    bases = ("[length]", "[mass]", "[time]")
    assert unit.dimension[:3] == tuple(reference.dimensionality[base] for base in bases)


@pytest.mark.parametrize("text", ["mN", "ft", "kN/", "m m m 7"])
def test_an_unknown_unit_is_refused(text):
    with pytest.raises(Unreadable):
        parse_unit(text)
