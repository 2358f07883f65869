from dependence import clauses_reproduced
from lotrecht.inputs.case_files.reader import parse_case, read_case
from lotrecht.rulebook.loading import shipped_rulebook
from lotrecht.testing.worked_cases import compare
from support import CASES, WALL


def borne_out(case):
    return {clause.number for clause in clauses_reproduced(compare(case))}


def test_a_load_that_is_handed_on_says_nothing_of_the_least_load_under_wind():
    path = CASES / "published" / "aerated-concrete-cellar-wall.yaml"
    clauses = borne_out(read_case(path, shipped_rulebook()))
    assert "4.5" in clauses and "4.2.1.2" not in clauses


def test_a_bound_that_does_not_govern_is_not_borne_out():
    """Φ_1 gives n_Rd, so the buckling length of 4.2.2.4 could be wrong."""

    def of(expected):
        text = f"{WALL}expected:\n  W1: {{{expected}}}\n"
        return borne_out(parse_case(text, "case.yaml", shipped_rulebook()))

    assert "2.4.1" in of("n_Rd: 489.6 kN/m")
    assert "4.2.2.4" not in of("n_Rd: 489.6 kN/m")
    assert "4.2.2.4" in of("phi_2: 0.7533")
