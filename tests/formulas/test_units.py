"""Which units are read, and as what. The sizes are those of their definitions."""

import math

import pint
import pytest

from lotrecht.formulas.units import parse_unit, pint_quantity
from lotrecht.inputs.numbers import is_unit
from lotrecht.inputs.printouts.notation import normalised
from lotrecht.messages import InputError, Unreadable
from support import WALL, checked

LENGTH, MASS, ANGLE, NONE = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 0, 1), (0, 0, 0, 0)
FORCE, LINE_LOAD, STRESS, MOMENT = (1, 1, -2, 0), (0, 1, -2, 0), (-1, 1, -2, 0), (2, 1, -2, 0)
SIZES = [
    ("mm", 1e-3, LENGTH),
    ("cm CM", 1e-2, LENGTH),
    ("dm", 0.1, LENGTH),
    ("m M", 1, LENGTH),
    ("km", 1e3, LENGTH),
    ("g", 1e-3, MASS),
    ("kg", 1, MASS),
    ("t T", 1e3, MASS),
    ("s", 1, (0, 0, 1, 0)),
    ("Hz 1/s", 1, (0, 0, -1, 0)),
    ("m/s²", 1, (1, 0, -2, 0)),
    ("kg/dm³ t/m3", 1e3, (-3, 1, 0, 0)),
    ("N", 1, FORCE),
    ("daN", 10, FORCE),
    ("kN KN kn kN·m/m", 1e3, FORCE),
    ("MN", 1e6, FORCE),
    ("kp", 9.80665, FORCE),
    ("Mp", 9806.65, FORCE),
    ("kN/m kN/lfm kN/lfdm KN/LFM kN/lfd.m", 1e3, LINE_LOAD),
    ("Nm nm", 1, MOMENT),
    ("daNm", 10, MOMENT),
    ("kNm knm KNm", 1e3, MOMENT),
    ("kNm²", 1e3, (3, 1, -2, 0)),
    ("MNm2", 1e6, (3, 1, -2, 0)),
    ("Pa pa", 1, STRESS),
    ("kPa kN/qm", 1e3, STRESS),
    ("kp/cm²", 98066.5, STRESS),
    ("bar daN/cm²", 1e5, STRESS),
    ("MPa Mpa mPa N/mm2 N/mm^2 MN/m²", 1e6, STRESS),
    ("GPa", 1e9, STRESS),
    ("° deg Grad grad", 1, ANGLE),
    ("rad", 180 / math.pi, ANGLE),
    ("%", 1e-2, NONE),
    ("‰", 1e-3, NONE),
]
SPELLINGS = [(text, size, base) for texts, size, base in SIZES for text in texts.split()]


@pytest.mark.parametrize(("text", "size", "dimension"), SPELLINGS)
def test_a_unit_has_the_size_of_its_definition(text, size, dimension):
    unit = parse_unit(text)
    assert (unit.factor, unit.dimension) == (pytest.approx(size, rel=1e-15), dimension)
    assert unit.text.casefold() == text.casefold()


@pytest.mark.parametrize(("text", "size", "dimension"), SPELLINGS)
def test_pint_gets_the_unit_that_we_read(text, size, dimension):
    bases = zip(("m", "kg", "s", "degree"), dimension, strict=True)
    inside = " * ".join(f"{base} ** {power}" for base, power in bases if power)
    assert pint_quantity(2.0, text).m_as(inside) == pytest.approx(2 * size)


@pytest.mark.parametrize(
    "text", ["mN", "cN", "a", "min", "h", "in", "ft", "ca", "at", "Gk", "Mk", "Mt", "meter"]
)
def test_what_only_pint_takes_for_a_unit_is_refused_with_a_hint(text):
    assert pint.Quantity(1, text).units
    with pytest.raises(Unreadable) as refusal:
        parse_unit(text)
    assert refusal.value.mend.en.startswith(("Did you mean", "Possible are"))


@pytest.mark.parametrize("text", ["kN/", "m m m 7", "kM", "Bar", "Dan", "lfm", "kN/lfmm", "mp"])
def test_a_slip_is_no_unit(text):
    assert not is_unit(text)


def test_a_case_may_use_the_rarer_units():
    usual = ["l_f: 6 m", "f_k: 6 N/mm²", "n_Gk: 200 kN/m", "n_Qk: 60 kN/m"]
    rare = ["l_f: 0,006 km", "f_k: 60 bar", "n_Gk: 200 kN/lfd. m", "n_Qk: 6000 daN/lfm"]
    text = WALL
    for old, new in zip(usual, rare, strict=True):
        assert old in text
        text = text.replace(old, new)
    step = next(step for step in checked(text).steps if step.quantity == "vertical_resistance")
    assert step.value == pytest.approx(360 / 489.6)


def test_kilometres_typed_for_kilonewtons_are_refused():
    with pytest.raises(InputError, match="wrong unit"):
        checked(WALL.replace("200 kN/m", "200 km/m"))


def test_a_printout_may_give_a_load_per_running_metre():
    assert normalised("n_Ed = 12,5 kN / lfd. m") == "n_Ed = 12,5 kN/m"
