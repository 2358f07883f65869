"""Auditing the apartment house may take at most five times as long as checking it.

Run from the repository's root: `python tests/benchmarks/audit_time.py`
"""

import gc
import sys
import time

import lotrecht

CASE = "cases/audits/apartment-house.yaml"
LIMIT = 5
REPEATS = 7


def seconds(job, case):
    gc.collect()
    start = time.process_time()
    job(case)
    return time.process_time() - start


def whole_check(case):
    """With the duties that `verify` leaves out, which the command and the audit both try."""
    return lotrecht.check(case).duties


def ratio(title, case):
    pairs = [(seconds(whole_check, case), seconds(lotrecht.audit, case)) for _ in range(REPEATS)]
    checking, auditing = map(min, zip(*pairs, strict=True))
    times = f"check {checking * 1000:.0f} ms, audit {auditing * 1000:.0f} ms"
    print(f"{title}: {times}, {auditing / checking:.1f} times")
    return auditing / checking


if __name__ == "__main__":
    from_the_file = ratio("From the file", CASE)
    ratio("Without reading it", lotrecht.load_case(CASE))
    sys.exit(int(from_the_file > LIMIT))
