"""Whatever comes in, a reader gives a value or a clean error. LOTRECHT_FUZZ sets the rounds."""

import os
import random
import re
import zipfile
from contextlib import suppress
from io import BytesIO
from math import isfinite

import pytest

from lotrecht import InputError
from lotrecht.documents.nodes import parse_yaml
from lotrecht.drafting.draft_file import draft_file
from lotrecht.drafting.missing_inputs import lacks_of
from lotrecht.formulas.parser import parse_formula
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Place, Unreadable
from lotrecht.rulebook.loading import shipped_rulebook
from support import WALL, checked
from support.printout_files import as_pdf, drafted, wall_printout
from support.sheet_files import Shown, delimited, ods, xls, xlsx, zipped

ROUNDS = int(os.environ.get("LOTRECHT_FUZZ", "60"))
PIECES = [
    *"0123456789.,;:=-+−*/^%°²³_#&|!?<>()[]{}'\"\\$ \t\n\r\f\x00\x85\u2028\u202f\ufeffΦγé𝑓",
    *("1e99", "1e-99", "nan", "9" * 400, "kN", "mm", "Mp", "Pos. 1", "W1", "head", "x", "DIN 4149"),
    *("n_Rd", "Summe", "given ", "min(", " and ", "*a", "&a ", "pass", "1.516", "walls: "),
]
ROWS = [["Pos", "Lage", "t [cm]", "N_Ed", "N_Rd", "s_x"], ["", "", "", "kN", "kN", "-"]]
ROWS += [[f"W{n}", "innen", 17.5, 1.516 * n, Shown(99.25, 1), 0.1] for n in (1, 2, 3)]
GENERAL = "Pos. W1 Wand\nt = 24 cm, f_d = 0,85 · 6 / 1,5 = 3,4 N/mm²\nMörtel: DM\n"
GENERAL += "Wand l N_Rd\nm kN\nP1 0,5 20\nStelle n_Ed [kN/m] Φ_i\nKopf 1.516 0,7\n"


def mutants(sample, rounds):
    chance = random.Random(6)
    for _ in range(rounds):
        mutant = sample
        for _ in range(chance.choice((1, 1, 2, 5))):
            at, source = chance.randrange(len(mutant) + 1), chance.randrange(len(sample))
            new = chance.choice(PIECES) if isinstance(sample, str) else chance.randbytes(1)
            new = chance.choice((new, new, new[:0], sample[source : source + 30]))
            mutant = mutant[:at] + new + mutant[at + chance.choice((0, len(new), 3)) :]
        yield mutant


def draft_or_refuse(content, name):
    """Whatever is drafted is sound YAML, and every value in it can be read again."""
    try:
        draft = drafted(content, name)
    except InputError as error:
        assert all(problem.say("de") and problem.say("en") for problem in error.problems)
        return 0
    lacks, problems = lacks_of(draft, shipped_rulebook()), []
    parse_yaml(draft_file(draft, lacks, "de"), name, problems)
    assert (*problems, *lacks.problems) == ()
    return 1


def test_numbers():
    quantities, read = shipped_rulebook().vocabulary.quantities, 0
    for name, sample in (("N_Ed", "-1.727,50 kN"), ("f_k", "5e0 N/mm^2"), ("held_sides", "2")):
        for text in mutants(sample, 50 * ROUNDS):
            with suppress(Unreadable):
                stated = ValueReader(frozenset()).result(text, quantities[name], Place(""))
                assert isfinite(stated.value) and isfinite(stated.half_digit)
                assert re.search("[0-9]", text)
                read += 1
    assert read


def test_formulas():
    read = 0
    sample = "min((1.6 - l_f / 6 [m]) * a / t, sum(l**2 for wall if not top_storey and t >= 2))"
    for text in mutants(sample, 50 * ROUNDS):
        with suppress(Unreadable):
            read += bool(parse_formula(text))
    assert read


def test_cases():
    verdicts = set()
    for text in mutants(WALL, 5 * ROUNDS):
        with suppress(InputError):
            verdicts.add(checked(text).verdict)
    assert "pass" in verdicts


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("layout.txt", wall_printout),
        ("general.txt", lambda: GENERAL),
        ("general.pdf", lambda: as_pdf(GENERAL)),
        ("walls.csv", lambda: delimited(ROWS).decode()),
        ("walls.xls", lambda: xls(ROWS)),
        ("walls.xlsx", lambda: xlsx(ROWS)),
    ],
)
def test_files(name, make):
    assert sum(draft_or_refuse(mutant, name) for mutant in mutants(make(), ROUNDS))


@pytest.mark.parametrize(
    ("save", "part"), [(xlsx, "xl/worksheets/sheet1.xml"), (ods, "content.xml")]
)
def test_the_xml_inside_a_workbook(save, part):
    with zipfile.ZipFile(BytesIO(save(ROWS))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    changed = mutants(members[part].decode(), 3 * ROUNDS)
    assert sum(draft_or_refuse(zipped(members | {part: xml}), "walls") for xml in changed)
