"""The options that a submission has taken without saying so."""

from dataclasses import replace

from lotrecht.inputs.case import Case
from lotrecht.inputs.values import Stated


def with_chosen_options(case: Case) -> Case:
    """Set the implied options: values for a wall's head imply a proof section by section."""
    givens = dict(case.givens)
    for option in case.rulebook.vocabulary.public:
        if option.chosen_by and option.name not in givens:
            claims = (claim for claim in case.submitted if option.chosen_by in dict(claim.subject))
            chosen = {
                tuple(pair for pair in claim.subject if pair[0] in option.kinds): claim.stated.place
                for claim in claims
            }
            if chosen:
                givens[option.name] = {s: Stated(True, "yes", place) for s, place in chosen.items()}
    return replace(case, givens=givens) if givens.keys() != case.givens.keys() else case
