"""What an expected value is held against: the named combination, and rounded inputs."""

import pytest

from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.testing.worked_cases import run_worked_case

WALL = """
format: 1
norms: [DIN 1053-100]
verify: [shear-wall]
building: {h_tot: 3 m}
walls:
  - {id: W, l: 2.00 m, t: 0.25 m, f_d: 2 N/mm², N_Gk: 100 kN, N_Qk: 100 kN}
"""


@pytest.fixture
def statuses(tmp_path):
    def run(text):
        path = tmp_path / "case.yaml"
        path.write_text(WALL + text, encoding="utf-8")
        worked = run_worked_case(path, shipped_rulebook())
        assert not worked.problems
        return [comparison.status for comparison in worked.comparisons]

    return run


@pytest.mark.parametrize(
    ("subject", "utilisation"),
    [("W", "0.285"), ("W/persistent:G+Q*", "0.285"), ("W/persistent:G_inf", "0.100")],
)
def test_a_check_is_taken_in_the_named_combination(statuses, subject, utilisation):
    expected = f"expected:\n  {subject}: {{compression_in_plane: {utilisation}}}"
    assert statuses(expected) == ["agrees"]


# N_Rd = l · t · f_d = 1000 kN, and half a digit of l is worth 2.5 kN.
@pytest.mark.parametrize(
    ("rounded", "printed", "status"),
    [
        ("[l]", "1002.4", "agrees"),
        ("[l]", "997.6", "agrees"),
        ("[l]", "1002.7", "differs"),
        ("[N_Gk]", "1002.4", "differs"),
        ("[]", "1002.4", "differs"),
    ],
)
def test_only_rounded_inputs_widen_the_tolerance(statuses, rounded, printed, status):
    assert statuses(f"rounded: {rounded}\nexpected:\n  W: {{N_Rd: {printed} kN}}") == [status]
