"""Why a change that looks worse can earn a pass, and which checks it can then mend."""

from collections.abc import Callable
from dataclasses import dataclass

from properties.observations import routes_of


@dataclass(frozen=True)
class Reason:
    text: str
    checks: tuple[str, ...]
    holds: Callable = lambda case: True


def obstacles(route):
    """The checks that fail and the limits that are broken."""
    names = set()
    for check in route.checks:
        if check.outcome == "fail" or (check.utilisation or 0) > 1:
            names.add(check.id)
        elif check.outcome in ("out_of_scope", "open"):
            limits = {reason.step.id.rpartition(".")[2].split("#")[0] for reason in check.reasons}
            names |= {check.id if name.startswith(("phi", "e_w")) else name for name in limits}
            names |= {missing.quantity for missing in check.missing}
    return names


def explanation(case, reasons):
    """Of a wall that does not pass: the reasons that can mend all that stands in its way, or ""."""
    reasons = [reason for reason in reasons if reason.holds(case)]
    mendable = {check for reason in reasons for check in reason.checks}
    mended = set()
    for proof in case.result.proofs:
        if proof.outcome not in ("pass", "not_applicable"):
            ways = [names for r in routes_of(proof) if (names := obstacles(r)) and names <= mendable]
            if not ways:
                return ""
            mended |= ways[0]
    return next((reason.text for reason in reasons if mended & set(reason.checks)), "")


def all_obstacles(case):
    proofs = (p for p in case.result.proofs if p.outcome not in ("pass", "not_applicable"))
    return {route.id: sorted(obstacles(route)) for p in proofs for route in routes_of(p)}
