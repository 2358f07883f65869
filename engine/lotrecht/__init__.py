"""Clause-by-clause compliance checks for German masonry design.

The names below are the whole public API; every module of the package is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from lotrecht.messages import InputError
from lotrecht.version import __version__

if TYPE_CHECKING:
    from lotrecht.api import audit, calc, check, diff, load_case
    from lotrecht.inputs.case import Case
    from lotrecht.results.audit import Audit, Finding
    from lotrecht.results.calculation import Calculation
    from lotrecht.results.diff import Change, Diff
    from lotrecht.results.result import CheckResult, Result
    from lotrecht.results.step import Step

__all__ = [
    "Audit",
    "Calculation",
    "Case",
    "Change",
    "CheckResult",
    "Diff",
    "Finding",
    "InputError",
    "Result",
    "Step",
    "__version__",
    "audit",
    "calc",
    "check",
    "diff",
    "load_case",
]

# A command loads only what it needs, and only once it can tell a crash from a verdict.
_ON_DEMAND = {
    **dict.fromkeys(("audit", "calc", "check", "diff", "load_case"), "lotrecht.api"),
    "Calculation": "lotrecht.results.calculation",
    **dict.fromkeys(("CheckResult", "Result"), "lotrecht.results.result"),
    "Step": "lotrecht.results.step",
    "Case": "lotrecht.inputs.case",
    **dict.fromkeys(("Audit", "Finding"), "lotrecht.results.audit"),
    **dict.fromkeys(("Change", "Diff"), "lotrecht.results.diff"),
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module 'lotrecht' has no attribute {name!r}")
        return getattr(import_module(_ON_DEMAND[name]), name)
