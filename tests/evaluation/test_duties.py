"""What a member owes, what a case leaves out, and how the result says so."""

import re

import pytest

from lotrecht.packs import rulebook_with
from lotrecht.rulebook.loading import shipped_rulebook
from support import CASES, ROOT, WALL, checked, cli, cli_json, written
from support.packs import RULES, pack

WHOLE = WALL.replace("verify: [vertical-simplified]\n", "")
OVERTURNS = "    V_Wk: 400 kN\n    M_Wk: 2000 kNm\n"  # 600 kN on a lever of 1.5 m hold 900 kNm
THICK = "- {check: thick, clause: 4.2.2.1, title: {de: Dick, en: Thick}, of: wall, condition: X}"


def states(result):
    return {duty.id: duty.state for duty in result.duties if duty.state != "not_covered"}


def test_a_plain_wall_owes_compression_gaping_and_its_sizes():
    result = checked(WHOLE)
    assert result.verdict == "pass"
    assert states(result) == {
        "compression": "verified",
        "gaping_across": "waived",
        "least_sizes": "verified",
    }
    assert {"fire", "slabs", "foundations"} < {duty.id for duty in result.duties}


def test_a_force_in_plane_adds_its_duties_whether_or_not_their_inputs_are_there():
    result = checked(WHOLE + "    V_Wk: 5 kN\n    M_Wk: 15 kNm\n")
    assert result.verdict == "open"
    assert states(result)["shear_in_plane"] == "open"
    assert states(result)["both_axes"] == "verified"


def test_a_proof_that_fails_for_one_duty_does_not_fail_the_others():
    found = states(checked(WHOLE, settings=[("n_Gk", "400 kN/m")]))
    assert (found["compression"], found["gaping_across"]) == ("failed", "open")


def test_verify_makes_the_check_partial_and_never_open(tmp_path):
    case = written(tmp_path, WALL + "    V_Wk: 5 kN\n    M_Wk: 15 kNm\n")
    done, result = cli("check", case), cli_json("check", case)
    assert (done.exit_code, result["partial"], result["missing"]) == (0, True, [])
    assert "Partial check. Left out: Compression and shear in plane" in done.stdout
    assert not cli_json("check", written(tmp_path, WHOLE))["partial"]


def test_a_duty_that_fails_outside_verify_warns_the_check_and_fails_the_audit(tmp_path):
    case = written(tmp_path, WALL + OVERTURNS + "submitted: {W1: {n_Rd: 489.6 kN/m}}\n")
    done = cli("check", case)
    assert done.exit_code == 0
    assert "fails outside the scope of this check" in done.stdout.partition("Duties")[0]
    assert cli("audit", case).exit_code == 1
    assert "failed_duty" in {each["kind"] for each in cli_json("audit", case)["objections"]}


def test_walls_without_any_load_leave_a_house_partial():
    result = checked((CASES / "terraced-house.yaml").read_text(encoding="utf-8"))
    assert result.verdict == "pass"
    assert states(result)["compression"] == "left_out"


def test_a_wall_without_loads_beside_a_loaded_one_is_open():
    result = checked(WHOLE + "  - {id: W2, t: 24 cm}\n")
    assert result.verdict == "open"
    assert {missing.subject for missing in result.missing} == {"W2"}


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("format: 1", "walls"),
        ("format: 1\nwalls: [{id: W}]", "t"),
        (WALL.replace("vertical-simplified", "cellar-wall"), "h_e"),
        (WALL.replace("vertical-simplified", "concentrated-load"), "bearings"),
        ("format: 1\nverify: [seismic]\nsite: {seismic_zone: 0}", "verify"),
    ],
)
def test_open_always_names_what_is_missing(text, missing):
    result = checked(text)
    assert result.verdict == "open"
    assert missing in {each.quantity for each in result.missing}


@pytest.mark.parametrize("text", [WALL, WHOLE])
def test_inputs_that_contradict_each_other_are_named_with_their_lines(text):
    result = checked(text + "    N_Gk: 900 kN\n")
    (way_on,) = (proof.way_on.en for proof in result.proofs if proof.id == "consistency")
    lines = text.splitlines()
    assert result.verdict == "out_of_scope"
    assert f"N_Gk = 900 kN (line {len(lines) + 1})" in way_on
    assert f"n_Gk = 200 kN/m (line {lines.index('    n_Gk: 200 kN/m') + 1})" in way_on


def test_rival_norms_each_have_their_duties():
    text = WHOLE + "    sigma_0: 0.5 N/mm²\n"  # 260 kN/m on 24 cm are 1.08 N/mm²
    result = checked(text, norms=["DIN EN 1996-3/NA", "DIN 1053-1"])
    outcomes = {p.citation.edition.norm: p.outcome for p in result.proofs if "vertical" in p.id}
    assert outcomes == {"DIN EN 1996-3/NA": "pass", "DIN 1053-1": "fail"}


@pytest.mark.parametrize(
    ("condition", "whole", "partial"),
    [
        ("t >= 30 [cm]", "fail", "fail"),
        ("t >= 20 [cm]", "pass", "pass"),
        ("b > 1 [m]", "open", "pass"),
    ],
)
def test_a_check_of_a_pack_that_no_proof_lists_is_a_duty(tmp_path, condition, whole, partial):
    own = rulebook_with([pack(tmp_path, {RULES: THICK.replace("X", f'"{condition}"')})])
    assert (checked(WHOLE, own).verdict, checked(WALL, own).verdict) == (whole, partial)


def test_only_the_model_asks_what_the_case_gives():
    files = (path for path in (ROOT / "rules").rglob("*.yaml") if path.parent.name != "model")
    asking = re.compile(r"\b(given|mentioned)\(|runs_when: (?!false)")
    assert [path for path in files if asking.search(path.read_text(encoding="utf-8"))] == []


def test_a_fact_cannot_be_given_and_is_no_step(tmp_path):
    assert cli("check", written(tmp_path, WHOLE + "    loadbearing: no\n")).exit_code == 2
    quantities = shipped_rulebook().vocabulary.quantities
    steps = (quantities.get(step.quantity) for step in checked(WHOLE).steps)
    assert not [q.name for q in steps if q and q.internal and q.type == "boolean"]


@pytest.mark.parametrize("proof", shipped_rulebook().proofs.values(), ids=lambda p: p.name)
def test_each_proof_has_a_template_that_asks_for_inputs(tmp_path, proof):
    text = cli("new", proof.name).stdout
    assert len(re.findall(r"^ +# \w+: ", text, re.MULTILINE)) >= 3
    assert ("\nverify:" in text) == proof.is_only_on_request
    result = cli_json("check", written(tmp_path, text))
    assert result["verdict"] == "open"
    assert result["missing"]
