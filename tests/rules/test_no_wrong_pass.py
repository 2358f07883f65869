"""What mechanics demands of any wall under any masonry norm, with the default proofs."""

import random

import pytest

from lotrecht.rulebook.loading import shipped_rulebook
from support import checked

NORMS = ["DIN EN 1996-3/NA", "DIN EN 1996-1-1/NA", "DIN 1053-100", "DIN 1053-1"]
WORDS = {
    "position": "interior",
    "end_support": "no",
    "top_storey": "no",
    "held_sides": "2",
    "slab": "concrete",
    "imposed_category": "A",
    "unit": "KS L",
    "strength_class": "12",
    "mortar": "NM IIa",
    "g_wall": "3.5 kN/m²",
}
UNITS = {"t": "cm", "a": "cm", "l": "m", "h": "m", "l_f": "m", "l_f2": "m", "height": "m"}
UNITS |= {"h_tot": "m", "t_slab": "cm", "E_slab": "N/mm²", "g_k": "kN/m²", "q_k": "kN/m²"}
UNITS |= {"n_Gk": "kN/m", "n_Qk": "kN/m"}
FOR_NODES = ("t_slab", "E_slab", "l_f2", "g_k")
LOADS = [q for q in shipped_rulebook().vocabulary.quantities.values() if q.load]


def wall(norm, seed):
    draw = random.Random(seed)
    t = draw.choice([17.5, 24, 30])
    numbers = {"t": t, "a": t, "l": draw.uniform(1.5, 5), "h": draw.uniform(2.3, 2.5)}
    numbers |= {"l_f": draw.uniform(3.5, 5), "height": 11, "h_tot": 8, "q_k": 2.7}
    numbers |= {"n_Gk": draw.uniform(60, 100), "n_Qk": draw.uniform(15, 30)}
    if norm == "DIN EN 1996-1-1/NA":
        numbers |= dict(zip(FOR_NODES, (20, 31000, 4, 6.5), strict=True))
    return WORDS | numbers


def result_of(norm, values):
    settings = [
        (name, f"{value:.2f} {UNITS[name]}" if name in UNITS and type(value) is not str else value)
        for name, value in values.items()
    ]
    return checked("format: 1\nwalls: [{id: W}]\n", settings=settings, norms=[norm])


def compression(result):
    names = ("vertical_resistance", "compression_across")
    return max(check.utilisation for check in result.checks if check.id in names)


@pytest.mark.parametrize("norm", NORMS)
def test_no_wall_passes_under_the_greatest_value_of_any_load(norm):
    values = wall(norm, seed=1)
    assert result_of(norm, values).verdict == "pass"
    passing = []
    for load in LOADS:
        if load.is_numeric and set(load.kinds) <= {"wall", "section", "action", "direction"}:
            greatest = load.range[1] / load.unit.factor if load.range else 1e5
            added = {load.name: f"{greatest:.2f} {load.unit.text}"}
            passing += [load.name] * (result_of(norm, values | added).verdict == "pass")
    assert passing == []


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("norm", NORMS)
def test_leaving_an_input_out_never_helps(norm, seed):
    values = wall(norm, seed)
    whole = compression(result_of(norm, values))
    for name in values.keys() - {"E_slab"}:  # without it, the case asks for another method
        result = result_of(norm, {key: v for key, v in values.items() if key != name})
        assert result.verdict != "pass" or compression(result) >= whole, name


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("norm", NORMS)
def test_more_load_and_less_wall_raise_the_compression(norm, seed):
    values = wall(norm, seed)
    before = compression(result_of(norm, values))
    thinner = {"t": 0.9 * values["t"], "a": 0.9 * values["a"]}
    changes = [{name: 1.08 * values[name]} for name in ("n_Gk", "n_Qk")]
    for change in (*changes, thinner, {"strength_class": "8"}):
        assert compression(result_of(norm, values | change)) > before, change
    taller = {"h": 1.08 * values["h"]}  # DIN 1053-1 does not reduce a stocky wall at all
    assert compression(result_of(norm, values | taller)) >= before
