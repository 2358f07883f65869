"""An author may do without a share of the resistance, and be spared the check that goes with it."""

from dataclasses import replace

from lotrecht.evaluation.evaluation import CaseEvaluation
from lotrecht.inputs.case import Case, Claim
from lotrecht.inputs.names import can_be_given


def checked_as_simplified(case: Case) -> CaseEvaluation:
    """If the case fails as it stands but passes with the author's zeros, they are its inputs.

    With f_vk0 = 0, the edge strain needs no proof. The audit then weighs them as given values.
    """
    evaluation = CaseEvaluation(case)
    zeros = [claim for claim in case.submitted if _does_without(case, claim)]
    if evaluation.verdict != "fail" or not zeros:
        return evaluation
    givens = {name: dict(by_subject) for name, by_subject in case.givens.items()}
    for claim in zeros:
        givens.setdefault(claim.name, {}).setdefault(claim.subject, claim.stated)
    simplified = CaseEvaluation(replace(case, givens=givens))
    return simplified if simplified.verdict == "pass" else evaluation


def _does_without(case: Case, claim: Claim) -> bool:
    rulebook, value = case.rulebook, claim.stated.value
    quantity = rulebook.vocabulary.quantities.get(claim.name)
    if quantity is None or quantity.safer != "lower" or claim.name not in rulebook.computed:
        return False
    return type(value) is float and value == 0 and can_be_given(rulebook, quantity, claim.subject)
