"""What MathML and typst print is read back, and must give the value of the formula."""

import json
import math
import re
from html import unescape
from xml.etree import ElementTree

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st

from lotrecht.content.symbols import symbol_pieces, with_symbols
from lotrecht.formulas.parser import parse_formula
from lotrecht.formulas.typeset import typeset
from lotrecht.render.notations import MathML, Running, TypstMath
from lotrecht.render.pdf import template
from support.formula_strategy import formulas

NAMES = {"x": -1.25, "y": 3, "sqrt": math.sqrt}
SHAPES = {"frac": "(({})/({}))", "power": "{}**({})", "root": "sqrt({})"}


def value_of(python):
    """Python itself is the independent reader."""
    for sign, spelled in {"·": "*", "−": "-", "²": "**2", "√": "sqrt"}.items():
        python = python.replace(sign, spelled)
    # A bar opens where an operand is due, and closes after one.
    while "|" in python:
        before, after = python.split("|", 1)
        closes = re.search(r"[\w)]\s*$", before)
        python = before + (")" if closes else "abs(") + after
    try:
        return eval(python, dict(NAMES))
    except ZeroDivisionError:
        return math.inf


def from_html(element):
    shape = {"mfrac": "frac", "msup": "power", "msqrt": "root"}.get(element.tag)
    parts = [from_html(child) + (child.tail or "") for child in element]
    return SHAPES[shape].format(*parts) if shape else (element.text or "") + "".join(parts)


def from_typst(node):
    """From the content that typst makes of the source, not from the source."""
    match node["func"]:
        case "frac":
            return SHAPES["frac"].format(from_typst(node["num"]), from_typst(node["denom"]))
        case "attach":
            return SHAPES["power"].format(from_typst(node["base"]), from_typst(node["tr"]))
        case "root":
            return SHAPES["root"].format(from_typst(node["radicand"]))
        case "sequence":
            return "".join(map(from_typst, node["children"]))
    inner = node.get("body") or node.get("child")
    return from_typst(inner) if inner else node.get("text", "")


@given(formulas)
def test_mathml_reads_back_to_the_value_of_the_formula(formula):
    expr, notation = parse_formula(formula), MathML("en")
    for markup in (typeset(expr, notation), typeset(expr, Running(notation))):
        read = from_html(ElementTree.fromstring(f"<p>{markup}</p>"))
        assert value_of(read) == pytest.approx(value_of(formula), abs=1e-9)


@settings(max_examples=12, deadline=None)
@given(st.lists(formulas, min_size=15, max_size=15))
def test_typst_reads_back_to_the_value_of_the_formula(batch):
    notation = TypstMath("en")
    exprs = [parse_formula(formula) for formula in batch]
    marked = (f"(${typeset(e, notation)}$, [{typeset(e, Running(notation))}])," for e in exprs)
    source = f"{template()}\n#metadata(({''.join(marked)})) <all>"
    compiler = typst.Compiler(source.encode(), ignore_system_fonts=True)
    pairs = json.loads(compiler.query("<all>", field="value", one=True))
    for formula, pair in zip(batch, pairs, strict=True):
        expected = pytest.approx(value_of(formula), abs=1e-9)
        assert [value_of(from_typst(node)) for node in pair] == [expected, expected]


def test_a_formula_too_wide_for_the_page_runs_on_as_text():
    short, long = (parse_formula(f"({' + '.join(['1.25'] * n)}) / 2") for n in (2, 30))
    assert "<mfrac>" in MathML("de").formula(short)
    assert unescape(MathML("de").formula(long)) == f"({' + '.join(['1,25'] * 30)}) / 2"


@pytest.mark.parametrize(
    ("symbol", "pieces"),
    [
        ("t", [("t", "")]),
        ("l_c,lin", [("l", "c,lin")]),
        ("m_DG/m_OG", [("m", "DG"), ("/m", "OG")]),
        ("ψ_2S_k", [("ψ", "2"), ("S", "k")]),
        ("ΣF_j·r_j²", [("ΣF", "j"), ("·r", "j"), ("²", "")]),
    ],
)
def test_subscripts(symbol, pieces):
    assert symbol_pieces(symbol) == pieces


def test_only_known_symbols_in_a_text_get_a_subscript():
    pieces = with_symbols("f_d, W_1", frozenset({"f_d"}))
    assert pieces == [("f_d", True), (", ", False), ("W_1", False)]


@pytest.mark.parametrize(("formula", "brackets"), [("h/(t/l)/l", 2), ("h/t/l", 1), ("h/(t*l)", 0)])
def test_a_fraction_of_fractions_has_brackets(formula, brackets):
    assert TypstMath("de").formula(parse_formula(formula)).count("bracketed(") == brackets
    assert MathML("de").formula(parse_formula(formula)).count("<mo>(</mo>") == brackets
