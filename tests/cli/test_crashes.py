"""0 and 1 are verdicts, so no crash may exit with them."""

import subprocess
import sys

import pytest

from support import WALL, written

CRASHING = """\
import lotrecht
def crash(*_): raise {error}
lotrecht.check = crash
"""


def run(before, *words):
    program = f"{before}\nfrom lotrecht.cli import main\nmain()"
    return subprocess.run([sys.executable, "-c", program, *words], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("error", "code", "says"),
    [
        ("MemoryError", 2, "not enough memory"),
        ("KeyError('W7')", 2, "KeyError('W7')"),
        ("EOFError", 2, "broke down"),
        ("BrokenPipeError(32, 'pipe')", 2, "broke down"),
        ("SystemExit(1)", 2, "abgestürzt"),
        ("KeyboardInterrupt", 130, ""),
    ],
)
def test_a_crash_is_no_verdict(tmp_path, error, code, says):
    done = run(CRASHING.format(error=error), "check", written(tmp_path, WALL))
    assert (done.returncode, says in done.stderr, "Traceback" in done.stderr) == (code, True, False)


def test_a_broken_installation_is_no_verdict(tmp_path):
    done = run("import sys; sys.modules['yaml'] = None", "check", written(tmp_path, WALL))
    assert (done.returncode, "yaml" in done.stderr) == (2, True)


def test_a_failing_proof_still_exits_with_1(tmp_path):
    done = run("", "check", written(tmp_path, WALL.replace("200 kN/m", "900 kN/m")))
    assert (done.returncode, done.stderr) == (1, "")
