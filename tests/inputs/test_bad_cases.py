"""Bad input ends with exit code 2, and each fault is named with its file and line."""

import pytest

from support import WALL, checked, cli, cli_json, written


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("held_sides", "held_side", 11, "Did you mean 'held_sides'"),
        ("building:", "bulding:", 4, "Did you mean 'building'"),
        ("t: 24 cm", "t: 24", 13, "has no unit"),
        ("t: 24 cm", "t: 24 kN", 13, "wrong unit"),
        ("t: 24 cm", "t: 24 Ellen", 13, "'Ellen' is unknown"),
        ("t: 24 cm", "t: -24 cm", 13, "not plausible"),
        ("t: 24 cm", "t: 17,5 m", 13, "not plausible"),
        ("t: 24 cm", "t: .nan", 13, "not a number"),
        ("t: 24 cm", "t:", 13, "has no value"),
        ("t: 24 cm", "t: [24 cm]", 13, "wrong shape"),
        ("t: 24 cm", "t: 24\x07 cm", 13, "U+0007"),
        ("l: 3 m", "t: 30 cm", 14, "already stands in line 13"),
        ("l: 3 m", "Wanddicke: 30 cm", 14, "already given"),
        ("n_Qk: 60 kN/m", "n_Qk: 60 kN/m\n  - id: W1", 22, "already stands"),
        ("title: Wall", "norms: [DIN 1054]", 2, "'DIN 1054' is unknown"),
        ("format: 1", "format: 2", 1, "format"),
        ("building:\n  height: 9 m", "building: {height: 9,5 m}", 4, "decimal comma splits"),
        ("    l: 3 m", "\tl: 3 m", 14, "Not valid YAML"),
        (WALL, "", 1, "empty"),
        (WALL, "- 1", 1, "wrong shape"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, old, new, line, says):
    path = written(tmp_path, WALL.replace(old, new))
    run = cli("check", path)
    assert run.exit_code == 2
    assert any(p.startswith(f"{path}:{line}:") and says in p for p in run.stderr.splitlines())


def test_all_faults_are_named_at_once(tmp_path):
    text = WALL.replace("24 cm", "24").replace("slab:", "slap:").replace("9 m", "9 kN")
    lines = cli("check", written(tmp_path, text)).stderr.splitlines()
    assert [line.split(".yaml:")[1].split(":")[0] for line in lines] == ["5", "12", "13", "16"]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_case_is_the_same_however_windows_saved_it(tmp_path, encoding, ending):
    path = tmp_path / "Haus Müller – Süd.yaml"
    path.write_bytes(WALL.replace("Wall", "Außenwand").replace("\n", ending).encode(encoding))
    result = cli_json("check", path)
    assert result["title"] == "Außenwand"
    assert [s["value"] for s in result["steps"] if s["quantity"] == "n_Rd"] == [
        pytest.approx(489.6)
    ]


def test_german_keys_name_the_same_things():
    text = WALL.replace("walls:", "Wände:").replace("building:", "GEBÄUDE:")
    result = checked(text.replace("id: W1", "Pos: 1.10").replace(" t:", " wanddicke:"))
    assert {check.subject for check in result.checks} == {"1.10"}
    assert result.governing.utilisation == checked(WALL).governing.utilisation
