"""The report of a norm update."""

import json

import pytest

from support import WALL, cli, written
from support.report_reading import ENDINGS, holds, text_of

EDITIONS = ("--from", "DIN EN 1996-3/NA:2012-01", "--to", "DIN EN 1996-3/NA:2019-12")
TITLE = '<script> #read("x") $ [bold]'
# With a/t = 0.75, Φ_2 = 0.85 · 0.75 − 0.0011 · (0.9 · 2.5 / 0.24)² = 0.5408 governed, and
# now Φ_1 = 0.6 · 0.75 does. Times t · f_d = 816 kN/m, against n_Ed = 387 kN/m.
PARTIAL_BEARING = WALL.replace("a: 24 cm", "a: 18 cm").replace("200 kN", "220 kN")


def reported(tmp_path, text, ending=".md"):
    target = tmp_path / f"diff{ending}"
    run = cli("diff", written(tmp_path, text), *EDITIONS, "--lang", "de", "-o", target)
    return run.exit_code, text_of(target.read_bytes(), ending)


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_lost_pass_is_told_with_its_cause(tmp_path, ending):
    code, text = reported(tmp_path, PARTIAL_BEARING.replace("Wall", json.dumps(TITLE)), ending)
    assert code == 1
    assert holds(text, "Bisher erfüllte Nachweise sind es nicht mehr", TITLE)
    assert holds(text, "441,3 kN/m", "367,2 kN/m", "nicht erfüllt, η = 1,054", "Regel für Φ")
    assert "phi_1" not in text


def test_a_case_that_keeps_its_pass_is_told_so(tmp_path):
    code, text = reported(tmp_path, WALL)
    assert code == 0
    assert holds(text, "Kein erfüllter Nachweis geht verloren")
