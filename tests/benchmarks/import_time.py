"""Importing a schedule of 5,000 walls may take twice the time and memory of checking it."""

import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parent.parent))
from support.schedules import CASE, HEADER
from support.sheet_files import xlsx

WALLS, LIMIT = 5_000, 2


def measure(*words):
    """Seconds, and the peak memory in MB."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "lotrecht", *words]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main():
    rows = [[f"W{n}", 2 + n % 300 / 100, 100 + n % 97, 30 + n % 31] for n in range(WALLS)]
    with TemporaryDirectory() as folder:
        schedule, case = Path(folder, "walls.xlsx"), Path(folder, "case.yaml")
        schedule.write_bytes(xlsx([HEADER, *rows]))
        case.write_text(f"{CASE}walls: walls.xlsx\n", encoding="utf-8")
        checking, importing = measure("check", case), measure("import", schedule)
    for unit, checked, imported in zip(("s", "MB"), checking, importing, strict=True):
        figures = f"check {checked:.1f} {unit}, import {imported:.1f} {unit}"
        print(f"{figures}: {imported / checked:.2f} times (at most {LIMIT})")
    return any(i > LIMIT * c for c, i in zip(checking, importing, strict=True))


if __name__ == "__main__":
    sys.exit(main())
