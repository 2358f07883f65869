"""The expected values that no publication prints are worked out a second time."""

import pytest

from reference.comparison import CASES, case_files, coverage, findings

# Where the reference keeps to its own reading. In none of these is the case the less safe.
STANDING = {
    # Cells of classes 10 and 16 that are only recalled; the cases leave them out.
    "independent/din-1053-100-materials.yaml": {
        (f"example {number}", "f_k") for number in (33, 39, 40, 49, 55, 56)
    },
    # A closed joint has an edge stress and no strain; the cases call both not applicable.
    "independent/edges/din-1053-100.yaml": {
        ("example 37", "sigma_edge"),
        ("example 37", "edge_strain"),
    },
    # The cases refuse the table for light aerated concrete.
    "independent/model/doubtful-tables.yaml": {("example 2", "f_k"), ("example 4", "f_k")},
    # The case takes the lesser of two stated forces where the least load is wanted.
    "independent/model/one-load-case.yaml": {("own_loads/foot/persistent:G_inf", "n_Ed")},
    # The cases cap the factor of perforated units by that of solid ones.
    "independent/general-concentrated-loads.yaml": {
        ("example 8", "beta_bearing"),
        ("example 8", "N_Rdc"),
    },
    # The cases add the moment of the patterned load after the nodes are cut; here it is cut too.
    "independent/general-vertical.yaml": {
        ("roof_limited/middle/persistent:G+Q*", "e_load"),
        ("inner_limited/middle/persistent:G+Q*", "e_load"),
    },
}


def name_of(path):
    return path.relative_to(CASES).as_posix()


@pytest.mark.parametrize("path", case_files(independent=True), ids=name_of)
def test_values_within_range_agree(path):
    differing = [finding for finding in findings(path) if finding.outcome == "differs"]
    places = {(finding.expected.subject, finding.expected.name) for finding in differing}
    assert places == STANDING.get(name_of(path), set()), "\n".join(map(str, differing))


def test_the_range_does_not_shrink_unnoticed():
    """A renamed input would put values beyond the range, and so pass the test above."""
    assert sum(coverage(path)[0] for path in case_files(independent=True)) >= 1650


def test_a_wrong_last_digit_is_found(tmp_path):
    text = (CASES / "exterior-wall.yaml").read_text(encoding="utf-8")
    path = tmp_path / "case.yaml"
    path.write_text(
        text[: text.index("\nexpected:")] + "\nexpected: {AW1: {f_k: 3.91 N/mm², f_d: 2.21 N/mm²}}",
        encoding="utf-8",
    )
    assert [finding.outcome for finding in findings(path)] == ["differs", "reproduced"]
