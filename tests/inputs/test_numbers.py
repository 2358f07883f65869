from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lotrecht.inputs.numbers import decimal_marks, split_number
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Place, Unreadable
from lotrecht.rulebook.loading import shipped_rulebook


def read(name, text, others=()):
    quantity = shipped_rulebook().vocabulary.quantities[name]
    return ValueReader(decimal_marks(others)).input(text, quantity, Place("here"))


@pytest.mark.parametrize(
    ("name", "text", "in_si"),
    [
        *[("t", text, 0.175) for text in ("17,5 cm", "17.5cm", "175 mm", "0,175 m", ",175 m")],
        ("t", "17,5\u00a0CM", 0.175),
        ("N_Ed", "1.727,50 kN", 1727.5e3),
        ("N_Ed", "1,727.50 kN", 1727.5e3),
        *[("N_Ed", f"6{gap}555{gap}000 N", 6555e3) for gap in ". '\u2009\u202f\u00a0"],
        ("N_Ed", "−12,5 kN", -12.5e3),
        ("N_Ed", "1e3 kN", 1e6),
        ("N_Ed", "1.516E+03 kN", 1516e3),
        ("N_Ed", "2 Mp", 19613.3),
        *[("f_k", f"5 {u}", 5e6) for u in ("N/mm²", "N/mm2", "N/mm^2", "MPa", "MN/m²", "n/mm²")],
        ("f_k", "50 kp/cm²", 4.903325e6),
        *[("M_Ed", f"12 {unit}", 12e3) for unit in ("kNm", "kN·m", "kN*m", "kN m", "KNM")],
        ("m_Ed", "3,2 kNm/m", 3200),
        ("skew", "12°", 12),
        ("rho_2", "75 %", 0.75),
    ],
)
def test_a_number_is_read_in_each_spelling(name, text, in_si):
    assert read(name, text).value == pytest.approx(in_si, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "text", "others", "in_si"),
    [
        ("l", "4.250 m", ["17,5 cm"], 4.25),
        ("E", "2.750 N/mm²", [], 2750e6),
        ("N_Ed", "1.516 kN", ["17,5 cm"], 1516e3),
        ("N_Ed", "1.516 kN", ["6.555.000 N"], 1516e3),
        ("N_Ed", "1.516 kN", ["17.5 cm"], 1516),
        ("N_Ed", "1,516 kN", [], 1516),
    ],
)
def test_three_digits_after_a_mark_are_settled_by_range_or_neighbours(name, text, others, in_si):
    assert read(name, text, others).value == pytest.approx(in_si)


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("1.516 kN", []),
        ("1.516 kN", ["17,5 cm", "2.5 m"]),
        ("1.516 kN", ["4.2 Außenwände"]),
        ("1,516 kN", ["17.5 cm"]),
    ],
)
def test_what_nothing_settles_is_refused(text, others):
    with pytest.raises(Unreadable, match="ambiguous"):
        read("N_Ed", text, others)


@pytest.mark.parametrize("text", ["1e-99 kN", "0,01e-99 kN"])
def test_a_number_too_long_to_write_out_is_refused(text):
    with pytest.raises(Unreadable, match="not a number"):
        read("N_Ed", text)


def test_a_decimal_comma_is_never_taken_for_thousands_to_make_a_value_fit():
    with pytest.raises(Unreadable, match="not plausible"):
        read("E", "2,750 N/mm²", ["17,5 cm"])


@pytest.mark.parametrize(
    "text",
    [
        *("NaN cm", "inf cm", "1e999 cm", "17,5", "17,5 m", "-17,5 cm", "17,5 kN", "17,5,0 cm"),
        *("17 5 cm", "17,5-24 cm", "1:20", "0x11 cm", "1_7 cm", "١٧ cm", "17,5 cm²", "35/2 cm", ""),
    ],
)
def test_a_thickness_that_is_none_is_refused(text):
    with pytest.raises(Unreadable):
        read("t", text)


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("end_support", "Ja", True),
        ("end_support", "NEIN", False),
        ("position", "AUSSENWAND", "exterior"),
        ("position", "Au\u00dfen", "exterior"),
        ("mortar", "Du\u0308nnbettmo\u0308rtel", "DM"),
        ("mortar", "mg iia", "NM_IIa"),
    ],
)
def test_words_are_read_in_german_and_any_case(name, text, value):
    assert read(name, text).value == value


@given(
    number=st.decimals(-(10**8), 10**8, places=4).map(Decimal.normalize),
    marks=st.sampled_from([",.", ".,", ", ", ".\u2009", ",", ".", ".'"]),
)
def test_whatever_a_program_prints_is_among_the_readings_with_its_digits(number, marks):
    text = f"{number:,f}".translate({ord("."): marks[0], ord(","): marks[1:]})
    readings = [r.number for r in split_number(text).readings if r.mark in (marks[0], None)]
    assert [f"{reading:f}" for reading in readings] == [f"{number:f}"]


@given(st.decimals(0, 99_999, places=3), st.sets(st.sampled_from(",."), max_size=2))
def test_a_drafted_number_keeps_its_value_or_is_refused_beside_any_others(number, marks):
    quantity = shipped_rulebook().vocabulary.quantities["N_Ed"]
    text = ValueReader(frozenset("."), certain=True).plain(f"{number} kN", quantity)
    try:
        stated = ValueReader(frozenset(marks)).result(text, quantity, Place(""))
    except Unreadable:
        assert marks == {"."}
    else:
        assert stated.value == pytest.approx(float(number) * 1e3)
        assert stated.half_digit == pytest.approx(0.5)
