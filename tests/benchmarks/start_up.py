"""Checking the terraced house, against merely importing the usual libraries. `make benchmark`.

With a warm cache it may take half as long as that import, the very first time five times as long.
"""

import os
import subprocess
import sys
import time
from compileall import compile_dir
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

ROUNDS = 9
LIMITS = {"warm": 0.5, "first": 5}
IMPORT = ["-c", "import sympy, pint, pydantic, typer, rich, yaml; pint.UnitRegistry()"]
CHECK = ["-m", "lotrecht", "check", Path(__file__).parents[2] / "cases/terraced-house.yaml"]


def seconds(arguments, cache):
    environment = os.environ | {"LOTRECHT_CACHE": cache}
    start = time.perf_counter()
    subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, check=True)
    return time.perf_counter() - start


def main():
    compile_dir(Path(__file__).parents[2] / "engine", quiet=1)  # as pip does for the libraries
    times = {"import": [], "first": [], "warm": []}
    for _ in range(ROUNDS):
        with TemporaryDirectory() as cache:
            for name, taken in times.items():
                taken.append(seconds(IMPORT if name == "import" else CHECK, cache))
    medians = {name: median(taken) for name, taken in times.items()}
    ratios = {name: medians[name] / medians["import"] for name in LIMITS}
    print(f"import {medians['import']:.3f} s")
    for name, limit in LIMITS.items():
        print(f"{name:6} {medians[name]:.3f} s, {ratios[name]:.2f} of the import (at most {limit})")
    return any(ratios[name] > limit for name, limit in LIMITS.items())


if __name__ == "__main__":
    sys.exit(main())
