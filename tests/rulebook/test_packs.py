"""What a pack changes, what it leaves, and how it is refused."""

import pytest

import lotrecht
from lotrecht.cli.application import application
from lotrecht.packs import rulebook_with
from lotrecht.rulebook.assembly import assemble
from lotrecht.rulebook.location import read_pack_files
from lotrecht.rulebook.selection import Selection
from support import WALL, assert_valid, cli, cli_json, written
from support.packs import NEW, RULES, STRICTER, pack
from support.rulebooks import small_rule_files

BASE = """
- defines: ratio
  clause: 6.10
  branches:
    - {when: x < 10, formula: 1}
    - {when: x >= 10, formula: 2}
- {defines: y, clause: 6.10, formula: 10 * ratio}
"""
DRAFT = {"clauses/test/norm.yaml": "norm: TEST\neditions: [{edition: draft, based_on: new}]"}
OWN = "rules/test/own.yaml"
SEVEN = {OWN: "- {defines: ratio, clause: 6.10, formula: 7}"}
AMENDED = {OWN: "- {amends: ratio, clause: 6.10, branches: [{when: n > 5, formula: 3}]}"}


@pytest.fixture
def over_base(tmp_path):
    def build(*packs):
        folders = (pack(tmp_path / f"p{i}", files, f"P{i}") for i, files in enumerate(packs))
        return assemble(
            [*small_rule_files(BASE), *(f for p in folders for f in read_pack_files(p))]
        )

    return build


def y_under(rulebook, edition, **values):
    settings = [(name, str(value)) for name, value in values.items()]
    return lotrecht.api.calc_with(rulebook, "y", settings, [f"TEST:{edition}"], None)


def test_a_new_edition_inherits_and_leaves_its_base_alone(over_base):
    rulebook = over_base(DRAFT | SEVEN)
    assert [y_under(rulebook, e, x=1).value for e in ("draft", "new", "old")] == [70, 10, 10]
    inherited, own = (y_under(rulebook, "draft", x=1).steps[i].citation for i in (-1, -2))
    assert (inherited.evidence, inherited.pack) == ("recalled", "P0")
    assert (own.evidence, own.pack) == ("pack", "P0")


def test_without_an_edition_of_its_own_a_pack_changes_all(over_base):
    assert [y_under(over_base(SEVEN), e, x=1).value for e in ("new", "old")] == [70, 70]


@pytest.mark.parametrize(("x", "n", "y"), [(1, 6, 30), (20, 6, 30), (1, 5, 10), (20, 5, 20)])
def test_an_amendment_prevails_only_where_it_holds(over_base, x, n, y):
    calculation = y_under(over_base(AMENDED), "new", x=x, n=n)
    assert calculation.value == y
    assert calculation.steps[-2].citation.pack == ("P0" if y == 30 else None)


def test_the_old_rule_does_not_answer_while_the_amendment_may_hold(over_base):
    calculation = y_under(over_base(AMENDED), "new", x=1)
    assert (calculation.status, [m.quantity for m in calculation.missing]) == ("open", ["n"])


def test_packs_are_laid_over_each_other_in_order(over_base):
    rulebook = over_base(SEVEN, AMENDED, DRAFT)
    assert [y_under(rulebook, "draft", n=n).value for n in (5, 6)] == [70, 30]


def test_an_edition_in_force_also_serves_the_norms_that_relied_on_the_old(tmp_path):
    norm = "norm: DIN EN 1996-3/NA\neditions: [{edition: 2030, based_on: 2019-12, in_force: yes}]"
    rulebook = rulebook_with([pack(tmp_path, {"clauses/din-en-1996-3/norm.yaml": norm})])
    general = rulebook.chapters["DIN EN 1996-1-1/NA:2019-12"]
    names = [chapter.edition.name for chapter in Selection(rulebook, ()).order(general)]
    assert "DIN EN 1996-3/NA:2030" in names
    assert NEW not in names
    assert rulebook_with([]).chapters[NEW].edition.in_force


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"pack.yaml": "format: 2\nname: P", OWN: "new: shape"}, "packs of 'format: 1'"),
        ({OWN: "- {defines: ratio, formula: 7}"}, "'clause' is missing"),
        ({OWN: "- {defines: ratio, norm: TSET, formula: 7}"}, "Did you mean 'TEST'"),
        (
            {"pack.yaml": "name: TEST\nrules: [{fact: f, title: F, formula: flag}]"},
            "already defined",
        ),
        ({"rules/test/own.yml": "[]"}, "would not be read"),
        ({"rules/test/own.yaml.txt": "[]"}, "would not be read"),
        ({"own.yaml": "[]"}, "would not be read"),
        ({"rules/own.yaml": "[]"}, "belongs to no norm"),
        ({"clauses/test/norm.yaml": "norm: TEST\neditions: [{edition: new}]"}, "already defined"),
        ({"clauses/test/norm.yaml": "norm: TSET\neditions: [{edition: x}]"}, "'TSET' is new"),
        ({"clauses/test/norm.yaml": "norm: TEST\neditions: [{edition: x, based_on: y}]"}, "'y'"),
        ({OWN: AMENDED[OWN].replace("ratio", "length")}, "The rule 'length' is unknown"),
        ({OWN: AMENDED[OWN].replace("n > 5", "otherwise")}, "Write 'defines'"),
        ({OWN: SEVEN[OWN] + "\n" + AMENDED[OWN]}, "own.yaml:2: 'ratio' is already defined"),
        ({"rules/quantities/q.yaml": "zone: {choices: {c: {de: C, en: A}}}"}, "already taken"),
        ({"rules/quantities/q.yaml": "x: {choices: {c: {de: C, en: C}}}"}, "has no choices"),
        ({"rules/quantities/q.yaml": "x: {title: {de: X, en: X}}"}, "already defined"),
        ({"confirmations/c.yaml": "{norm: a, clause: b, hash: c, by: d, date: now}"}, "'date'"),
    ],
)
def test_a_faulty_pack_is_refused(over_base, files, message):
    with pytest.raises(lotrecht.InputError) as caught:
        over_base(files)
    assert message in str(caught.value)


def test_a_pack_is_linted_again_when_it_changes(tmp_path):
    call = ("calc", "phi_2", "t=24cm", "a=24cm", "h_ef=2.4m", "--rules", tmp_path)
    pack(tmp_path, {RULES: STRICTER})
    assert cli_json(*call)["value"] == pytest.approx(0.5 - 0.11)
    pack(tmp_path, {RULES: STRICTER.replace("a / t", "a")})
    refused = cli(*call)
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert "own.yaml:1" in refused.stderr


def test_a_result_names_the_pack_wherever_it_lies(tmp_path):
    case = written(tmp_path, WALL)
    here = pack(tmp_path / "here", {RULES: STRICTER + "\n"})
    there = pack(tmp_path / "there", {RULES: STRICTER + "\r\n"})
    document = cli_json("check", case, "--rules", here)
    assert_valid(document, "check")
    assert [s["quantity"] for s in document["steps"] if s.get("pack") == "Own"] == ["phi_2"]
    made = lotrecht.check(lotrecht.load_case(case, rules=there)).provenance
    assert (made.rules, made.packs) == tuple(document["provenance"][k] for k in ("rules", "packs"))
    assert made.rules != lotrecht.check(case).provenance.rules


def test_every_command_takes_packs():
    from typer.main import get_command

    for name, command in get_command(application()).commands.items():
        assert name == "schema" or any("--rules" in each.opts for each in command.params), name


def test_a_folder_that_is_no_pack_is_refused(tmp_path):
    done = cli("calc", "f_d", "--rules", tmp_path / "nowhere")
    assert (done.exit_code, "lacks pack.yaml" in done.stderr) == (2, True)
