"""The steps of a method, read from its rules: beyond its limits, none of them is worked out."""

from lotrecht.auditing.check_terms import names_in
from lotrecht.evaluation.verdicts.proofs import ProofRun
from lotrecht.rulebook.book import Chapter


def steps_of(chapter: Chapter, proof: str) -> set[str]:
    """Return the names behind a proof's checks that the proof's own norm defines."""
    definitions, pending = chapter.definitions, list(chapter.proofs[proof].checks)
    found: set[str] = set()
    while pending:
        name = pending.pop()
        if name in definitions and name not in found:
            found.add(name)
            pending += (used for f in definitions[name].formulas() for used in names_in(f))
    return found


def steps_peculiar_to(run: ProofRun, rival: ProofRun) -> set[str]:
    own, shared = (steps_of(each.chapter, each.proof.name) for each in (run, rival))
    return own.difference(shared if rival.chapter is run.chapter else rival.chapter.definitions)
