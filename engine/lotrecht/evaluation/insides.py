"""The engine's one way behind the public result types, whose own surface is a promise to users.

No other module touches their private attributes; ruff holds that.
"""

from lotrecht.evaluation.evaluation import Workings
from lotrecht.evaluation.trail.order import Step, Trail
from lotrecht.evaluation.values.records import Record
from lotrecht.evaluation.verdicts.duties import Duties
from lotrecht.evaluation.verdicts.proofs import CheckRun, ProofRun
from lotrecht.results.calculation import Calculation
from lotrecht.results.result import CheckResult, Result
from lotrecht.results.traced import Traced


def workings_of(traced: Traced) -> Workings:
    return traced._workings


def all_duties(result: Result) -> Duties:
    return result._duties


def record_of(view: Step | Calculation) -> Record:
    return view._record


def trail_of(step: Step) -> Trail:
    return step._trail


def run_of(check: CheckResult) -> CheckRun:
    return check._run


def proof_run_of(check: CheckResult) -> ProofRun:
    return check._proof
