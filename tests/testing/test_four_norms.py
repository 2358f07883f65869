"""One case file runs under each masonry norm, by `--norm` alone."""

import pytest

from support import CASES, cli_json

WALL = CASES / "four-norms-wall.yaml"
N_GK = 120 + 6.0 * 2.4 + 4.5 * 2.6
N_QK = 30 + 2.7 * 2.4
# Φ = 1.6 - 4.8 / 6 and k = 1.7 - 4.8 / 6; buckling gives Φ_2 = 0.745 and k_2 = 1.
PHI_2 = 0.85 - 0.0011 * (0.9 * 2.6 / 0.24) ** 2
PARTIAL_FACTORS = (1.35 * N_GK + 1.5 * N_QK) / (PHI_2 * 240 * 0.85 * 5.0 / 1.5)
PERMISSIBLE_STRESS = (N_GK + N_QK) / 240 / (0.9 * 1.6)


@pytest.mark.parametrize(
    "norm", ["DIN EN 1996-3/NA", "DIN EN 1996-1-1/NA", "DIN 1053-100", "DIN 1053-1"]
)
def test_the_wall_passes_by_the_checks_of_the_named_norm(norm):
    result = cli_json("check", WALL, "--norm", norm)
    assert result["verdict"] == "pass"
    # Part 3 of the Eurocode leaves the least sizes to part 1-1.
    own = [check for check in result["checks"] if check["proof"] != "least-sizes"]
    assert own and all(check["clause"].startswith(f"{norm}:") for check in own)


@pytest.mark.parametrize(
    ("norm", "utilisation"),
    [
        ("DIN EN 1996-3/NA", PARTIAL_FACTORS),
        ("DIN 1053-100", PARTIAL_FACTORS),
        ("DIN 1053-1", PERMISSIBLE_STRESS),
    ],
)
def test_the_simplified_methods_give_the_values_of_their_formulas(norm, utilisation):
    checks = {check["id"]: check for check in cli_json("check", WALL, "--norm", norm)["checks"]}
    assert checks["vertical_resistance"]["utilisation"] == pytest.approx(utilisation)
