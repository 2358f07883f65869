"""A load that enters no check withholds the pass, and ordinary cases are not troubled."""

import pytest

from support import WALL, checked, cli, written

EVERY_PROOF = WALL.replace("verify: [vertical-simplified]\n", "")
OTHER_WALL = "  - id: W2\n" + WALL.partition("  - id: W1\n")[2]


def with_inputs(text, *lines):
    return text + "".join(f"    {line}\n" for line in lines)


@pytest.mark.parametrize("text", [WALL, EVERY_PROOF])
@pytest.mark.parametrize(
    "line",
    [
        "n_head: 900 kN/m",  # belongs to a listed action
        "w_d: 5 kN/m²",
        "q_k_ground: 5 kN/m²",  # without h_e
        "V_seismic: 400 kN",
    ],
)
def test_a_load_that_enters_no_check_withholds_the_pass(text, line):
    result = checked(with_inputs(text, line))
    assert result.verdict == "out_of_scope"
    assert f"no check: {line.partition(':')[0]}." in result.proofs[0].way_on.en
    assert "pass" not in {check.outcome for check in result.checks}


@pytest.mark.parametrize(
    "lines",
    [
        ["N_Gk: 600 kN"],  # implied by n_Gk · l
        ["N_Ed: 0 kN"],
        ["n_Ed: 360 kN/m"],  # includes n_Gk and n_Qk
        ["M_Wk: 15 kNm", "V_Wk: 5 kN"],  # for the shear wall proof, which `verify` leaves out
    ],
)
def test_a_load_that_is_accounted_for_leaves_the_pass(lines):
    assert checked(with_inputs(WALL, *lines)).verdict == "pass"


def test_a_design_load_below_its_parts_does_not_replace_them():
    beside = checked(with_inputs(WALL, "n_Ed: 300 kN/m"))
    assert [c.utilisation for c in beside.checks] == [c.utilisation for c in checked(WALL).checks]


def test_a_shared_load_that_each_wall_replaces_is_not_idle():
    assert checked(WALL + "shared: {walls: {n_Gk: 900 kN/m}}\n").verdict == "pass"


def test_a_shared_load_must_enter_a_check_of_each_wall():
    bent = with_inputs(WALL, "V_Wk: 5 kN", "M_Wk: 15 kNm") + OTHER_WALL
    result = checked(bent + "shared: {walls: {M_Ed_max: 20 kNm}}\n")
    assert {proof.outcome for proof in result.proofs} == {"out_of_scope"}


def test_the_fill_that_cellar_walls_share_does_not_trouble_the_others():
    cellar = ["h_e: 2 m", "b_c: 4 m", "n_Gk_min: 80 kN/m"]
    shared = "shared: {walls: {gamma_e: 19 kN/m³, q_k_ground: 5 kN/m²}}\n"
    assert checked(with_inputs(WALL, *cellar) + OTHER_WALL + shared).verdict == "pass"


def test_only_the_wall_with_the_load_loses_its_pass():
    result = checked(with_inputs(WALL + OTHER_WALL, "w_d: 5 kN/m²"))
    assert {p.subject: p.outcome for p in result.proofs} == {"W1": "pass", "W2": "out_of_scope"}


@pytest.mark.parametrize("member", ["bearings: [{id: B, l_b: 20 cm}]", "chases: [{id: S}]"])
def test_a_listed_member_calls_for_its_proof(member):
    assert checked(with_inputs(EVERY_PROOF, member)).verdict == "open"


def test_a_listed_lintel_calls_for_its_proof():
    assert checked(EVERY_PROOF + "lintels: [{id: L}]\n").verdict == "open"


@pytest.mark.parametrize("command", ["check", "audit"])
def test_the_commands_name_the_load(tmp_path, command):
    text = with_inputs(WALL, "w_d: 5 kN/m²") + "submitted: {W1: {n_Rd: 489.6 kN/m}}\n"
    done = cli(command, written(tmp_path, text))
    assert done.exit_code == 3
    assert "no check: w_d." in " ".join(done.stdout.split())


def forces_and_eccentricities():
    rulebook = checked(WALL).case.rulebook
    for name, quantity in rulebook.vocabulary.quantities.items():
        is_own = set(quantity.kinds) - {"section", "direction"} == {"wall"}
        is_effect = quantity.type == "number" and quantity.safer != "lower"
        if is_own and is_effect and quantity.can_be_given and name in rulebook.computed:
            unit = quantity.unit.text
            if quantity.range and (name.startswith("e_") or unit in ("kN", "kN/m", "kNm", "kNm/m")):
                yield f"{name}: {quantity.range[1] / quantity.unit.factor:.1f} {unit}"


def test_no_force_or_eccentricity_that_is_given_for_a_wall_is_ignored():
    lines = [line for line in forces_and_eccentricities() if line[:5] not in WALL]
    assert len(lines) > 40
    results = {line: checked(with_inputs(EVERY_PROOF, line)) for line in lines}
    passed = {line: result for line, result in results.items() if result.verdict == "pass"}
    assert [line for line, result in passed.items() if result.unused] == []


def test_a_least_load_below_that_of_the_rule_must_enter_a_check():
    assert checked(with_inputs(WALL, "N_Ed_min: 5 kN")).verdict == "out_of_scope"
    assert checked(with_inputs(WALL, "N_Ed_min: 5000 kN")).verdict == "pass"


def test_a_total_below_its_parts_is_named_with_what_was_assumed():
    # 154 + 6.5 · 6 + 2.8 · 2.5 = 200 kN/m, but a first inner support takes 1.25 spans.
    parts = ["l_f2: 6 m", "g_k: 6.5 kN/m²", "g_wall: 2.8 kN/m²", "n_G_head: 154 kN/m"]
    text = with_inputs(WALL.replace("end_support: yes", "end_support: no"), *parts)
    assert checked(text).proofs[0].way_on.en == (
        "The given n_Gk is less than what follows from n_G_head. Correct or delete one of them. "
        "That assumes first_inner_support: yes."
    )
    assert checked(with_inputs(text, "first_inner_support: no")).verdict == "pass"


def test_a_given_strength_beside_a_longitudinal_joint_is_an_assumption():
    text = with_inputs(WALL, "longitudinal_joint: yes")
    assert "W1.joint_allowed_for" in [step.id for step in checked(text).assumptions]
    assert checked(with_inputs(text, "joint_allowed_for: no")).verdict == "out_of_scope"
