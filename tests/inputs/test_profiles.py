import pytest

from lotrecht import InputError
from support import ROOT, cli, cli_json, written
from support.printout_files import as_pdf, drafted, values_of, wall_printout

SPELLED = str.maketrans(
    {"γ": "gamma", "Ψ": "Psi", "Φ": "Phi", "η": "eta", "λ": "lambda", "≤": "<=", "·": "*", "²": "2"}
)
FORMS = {
    "text": lambda text: text.encode("utf-16"),
    "spelled out": lambda text: text.translate(SPELLED).encode("cp1252"),
    "pdf": as_pdf,
    "small pdf": lambda text: as_pdf(text, '#set text(7pt, font: "DejaVu Sans Mono")'),
}


def audited(folder, content):
    (folder / "statik").write_bytes(content)
    assert cli("import", folder / "statik", "-o", folder / "case.yaml").exit_code == 0
    return cli_json("audit", folder / "case.yaml")["findings"]


@pytest.mark.parametrize("form", FORMS)
def test_import_and_audit_find_the_force_at_mid_height(tmp_path, form):
    """By equilibrium: 1.35·48.2 + 1.5·17.65 + 29.163 + 7.373 = 128.08 kN/m; with 1.0·G, 111.21."""
    findings = audited(tmp_path, FORMS[form](wall_printout()))
    deviations = [finding for finding in findings if finding["class"] == "deviation"]
    assert {(f["subject"][:9], f["quantity"], f["side"]) for f in deviations} == {
        ("W1/middle", "n_Ed", "unsafe")
    }
    assert sorted(f["recomputed"] for f in deviations) == pytest.approx([111.21, 128.08], abs=0.005)
    assert "not_checked" not in {finding["class"] for finding in findings}


def test_a_right_printout_raises_no_alarm(tmp_path):
    findings = audited(tmp_path, as_pdf(wall_printout(slab_share=1)))
    assert len(findings) > 60
    assert {finding["class"] for finding in findings} <= {"agrees", "rounding"}


def test_a_pdf_gives_what_its_text_gives_and_knows_page_and_line():
    draft = drafted(as_pdf(wall_printout()))
    assert values_of(draft) == values_of(drafted(wall_printout()))
    origins = {entry.name: entry.origin[1:4] for entry in draft.entries}
    assert origins["t"] == (6, "Wanddicke d_w = 36.5 cm", 1)
    assert origins["psi_0"] == (5, "für Kategorie A/B: Ψ_0 = 0.70 Ψ_1 = 0.50 Ψ_2 = 0.30", 2)
    assert [unplaced.text for unplaced in draft.unplaced] == ["2.825", "25"]


@pytest.mark.parametrize(
    ("headings", "walls"), [(("", ""), ["W1", "W2"]), (("Pos. A7\n", "Pos. A8\n"), ["A7", "A8"])]
)
def test_several_positions_become_several_walls(headings, walls):
    text = f"{headings[0]}{wall_printout()}\f{headings[1]}{wall_printout(0.30, 61.5)}"
    values = values_of(drafted(as_pdf(text)))
    assert [values[f"{wall}.t"] for wall in walls] == ["36,5 cm", "30,0 cm"]
    assert [values[f"{wall}/G.n_head"] for wall in walls] == ["48,20 kN/m", "61,50 kN/m"]


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("3: p_z = 48.20 kN/m ständige Einwirkung", "n_head"),
        ("3: p_z = 4.10 kN/m veränderliche Einwirkung (Schnee)", "category"),
        ("1: q_y = 0.65 kN/m² veränderliche Einwirkung (Wind)", "category"),
    ],
)
def test_a_further_load_stops_the_check_until_it_is_settled(tmp_path, line, name):
    path = written(tmp_path, wall_printout().replace("\f", f"{line}\n\f"), "statik.txt")
    assert "To settle before checking" in cli("import", path, "-o", tmp_path / "c.yaml").stdout
    run = cli("check", tmp_path / "c.yaml")
    assert (run.exit_code, f"'{name}' has no value" in run.stderr) == (2, True)


@pytest.mark.parametrize(("old", "new"), [("e cm", "e mm"), ("Φ_s", "Φ_p")])
def test_a_table_with_another_head_is_not_read(old, new):
    draft = drafted(wall_printout().replace(old, new))
    assert not [entry for entry in draft.entries if entry.name == "phi_i"]
    assert sum(u.origin.source.endswith("ok") for u in draft.unplaced) == 6


def profile_of_the_manual():
    blocks = (ROOT / "docs" / "import.md").read_text(encoding="utf-8").split("```yaml\n")
    return next(block for block in blocks if "recognise:" in block).partition("```")[0]


OWN = """\
MW-Statik 4
Stärke (cm) 24,0
Festigkeit fk = 6,0 N/mm²
Auflast 120,5 kN/m ständig
Ort NEd NRd
kN kN
oben 170,2 489,6
"""


def test_a_user_adds_a_profile(tmp_path):
    profile = written(tmp_path, profile_of_the_manual(), "mw.yaml")
    draft = cli_json("import", written(tmp_path, OWN, "statik.txt"), "--profile", profile)
    found = [(v["subject"], v["quantity"], v["text"]) for v in draft["inputs"] + draft["submitted"]]
    assert found == [
        ("W1", "t", "24,0 cm"),
        ("W1", "a", "24,0 cm"),
        ("W1", "f_k", "6,0 N/mm²"),
        ("W1/G", "n_head", "120,5 kN/m"),
        ("W1/G", "category", "permanent"),
        ("W1/head", "n_Ed", "170,2 kN/m"),
        ("W1/head", "n_Rd", "489,6 kN/m"),
    ]
    assert draft["problems"] == []


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("lines:\n  - match: d = {thick}", "mw.yaml:4: The name 'thick' is unknown"),
        ("lines:\n  - match: d = {t Zoll}", "mw.yaml:4: The unit 'Zoll' is unknown"),
        ("lines:\n  - {match: d, assumes: {a: t}}", "mw.yaml:4: The assumption has no reason"),
        ("recognize: MW", "mw.yaml:3: The key 'recognize' is unknown. Did you mean 'recognise'"),
        ("verify: [vertikal]", "mw.yaml:3: The name 'vertikal' is unknown"),
    ],
)
def test_a_fault_in_a_profile_is_named(text, says):
    with pytest.raises(InputError, match=says):
        drafted(OWN, profiles=[("mw.yaml", f"format: 1\ntitle: MW\n{text}".encode())])
