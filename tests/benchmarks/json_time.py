"""`lotrecht check --json` of 1,000 walls may take at most 2.5 times as long as the plain check.

Run from the repository's root: `python tests/benchmarks/json_time.py`. It needs Linux or macOS.
"""

import os
import random
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parent.parent))
from support import WALL, written

LIMIT = 2.5
WALLS = 1_000
ROUNDS = 3


def differing_walls():
    """Equal walls would flatter it, since the text of equal parts is remembered."""
    head, wall = WALL.split("  - id: W1\n")
    draw = random.Random(1)
    for number in range(WALLS):
        own = {
            "24 cm": draw.choice(("24 cm", "30 cm", "36,5 cm")),
            "l: 3 m": f"l: {draw.randint(150, 800)} cm",
            "2,5 m": draw.choice(("2,5 m", "2,6 m", "2,75 m")),
            "l_f: 6 m": f"l_f: {draw.randint(300, 600)} cm",
            "6 N/mm²": f"{draw.randint(6, 10)} N/mm²",
            "Gk: 200 kN/m": f"Gk: {draw.uniform(50, 200):.2f} kN/m",
            "Qk: 60 kN/m": f"Qk: {draw.uniform(10, 60):.2f} kN/m",
        }
        text = wall
        for old, new in own.items():
            text = text.replace(old, new)
        head += f"  - id: W{number}\n{text}"
    return head


def cpu_seconds(*words):
    command = [sys.executable, "-m", "lotrecht", "check", *words]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime


def main():
    with TemporaryDirectory() as folder:
        case = written(Path(folder), differing_walls())
        pairs = [(cpu_seconds(case), cpu_seconds(case, "--json")) for _ in range(ROUNDS)]
    plain, json = map(min, zip(*pairs, strict=True))
    print(f"Plain {plain:.2f} s, JSON {json:.2f} s: {json / plain:.2f} times (at most {LIMIT})")
    return json / plain > LIMIT


if __name__ == "__main__":
    sys.exit(main())
