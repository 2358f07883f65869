"""The steps that the user has opened, one within the other."""

from collections import Counter

from lotrecht.results.result import CheckResult, Result
from lotrecht.results.step import Step


def opened_steps(result: Result, names: list[str], default: CheckResult | None) -> list[Step]:
    """`names` holds a step's id, or nothing for `default`, and then keys from `uses_of`.

    After an edit another branch may hold; the steps then reach as far as they still can.
    """
    root, *keys = names or [""]
    first = result.find(root) if root else None
    steps = [first] if first else [default.step] if default else []
    for name in keys if steps and (first or not root) else ():
        if (used := uses_of(steps[-1]).get(name)) is None:
            break
        steps.append(used)
    return steps


def uses_of(step: Step) -> dict[str, Step]:
    """The steps that this one uses, keyed as `f_d#1`. Their ids would need the whole trail."""
    seen: Counter[str] = Counter()
    keyed = {}
    for used in step.uses:
        seen[used.quantity] += 1
        keyed[f"{used.quantity}#{seen[used.quantity]}"] = used
    return keyed
