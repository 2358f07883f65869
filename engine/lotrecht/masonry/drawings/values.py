"""The numbers that a drawing is scaled by."""

from lotrecht.evaluation.insides import record_of, trail_of
from lotrecht.evaluation.trail.order import Step


def si_value(step: Step, **arguments: float) -> float | None:
    """The number in SI; with `arguments`, what the same rule gives for those."""
    run, record = trail_of(step).run, record_of(step)
    with run.visiting((step.bindings | arguments).items()):
        value = run.fetch(record.node).value if arguments else record.value
    return value if isinstance(value, float) else None
