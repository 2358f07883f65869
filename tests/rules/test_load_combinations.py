"""Properties of the load combinations that no single worked case shows."""

from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import lotrecht

WALL = """format: 1
verify: [vertical-general]
site: {altitude: 300 m, north_german_plain: no}
walls:
  - id: W1
    t: 24 cm
    l: 4 m
    h: 2.5 m
    h_ef: 2 m
    a: 24 cm
    f_k: 5 N/mm²
    m_Ed: 0 kNm/m
    actions:
"""
CATEGORIES = {"G": "permanent", "N": "A", "S": "snow", "W1": "wind", "W2": "wind"}
# The permanent load outweighs the reversed wind, which would else lift the wall.
LOADS = st.fixed_dictionaries(
    {name: st.integers(1, 200) for name in CATEGORIES} | {"G": st.integers(301, 500)}
)


def greatest_force(folder: Path, loads: dict[str, int], order: list[str]) -> float:
    lines = [
        f"      - {{id: {name}_k, category: {CATEGORIES[name]}, n_k: {loads[name]} kN/m,"
        f" exclusive_group: {'wind' if CATEGORIES[name] == 'wind' else 'none'}}}\n"
        for name in order
    ]
    path = folder / "wall.yaml"
    path.write_text(WALL + "".join(lines), encoding="utf-8")
    foot = next(check for check in lotrecht.check(path).checks if check.subject == "W1/foot")
    capacity = (1 - 2 * 0.05) * 240 * 0.85 * 5 / 1.5  # kN/m, at the least eccentricity
    return foot.utilisation * capacity


@settings(max_examples=15, deadline=None, derandomize=True, phases=[Phase.generate])
@given(loads=LOADS, order=st.permutations(list(CATEGORIES)))
def test_the_worst_leading_action_governs_in_any_order(
    tmp_path_factory: pytest.TempPathFactory, loads: dict[str, int], order: list[str]
) -> None:
    variable = [(loads["N"], 0.7), (loads["S"], 0.5), (max(loads["W1"], loads["W2"]), 0.6)]
    accompanying = sum(load * psi for load, psi in variable)
    gain_by_leading = max(load * (1 - psi) for load, psi in variable)
    expected = 1.35 * loads["G"] + 1.5 * (accompanying + gain_by_leading)

    force = greatest_force(tmp_path_factory.mktemp("case"), loads, order)

    assert force == pytest.approx(expected)
