"""Runs the whole lint: first each entry by itself, then how the entries refer to each other."""

from collections.abc import Iterator

from lotrecht.evaluation.linking.checks import unchosen_kinds
from lotrecht.evaluation.linking.linker import Linker
from lotrecht.formulas.tree import Constant
from lotrecht.lint.entries import attempt, lint_entries
from lotrecht.messages import Problem, Unreadable, tr, unknown
from lotrecht.rulebook.book import Order, Rulebook
from lotrecht.rulebook.rules import Duty, Proof


def lint(rulebook: Rulebook) -> list[Problem]:
    problems = list(lint_entries(rulebook)) or list(_lint_links(rulebook))
    return sorted(set(problems))


def _lint_links(rulebook: Rulebook) -> Iterator[Problem]:
    linker = Linker(rulebook)
    for chapter in rulebook.chapters.values():
        order = linker.order((chapter,))
        for name, definition in chapter.definitions.items():
            yield from attempt(definition.place, linker.node, name, order)
        for proof in chapter.proofs.values():
            yield from attempt(proof.place, _link_proof, proof, linker, order)
        for duty in chapter.duties.values():
            yield from attempt(duty.place, _link_duty, duty, linker, order)


def _link_duty(duty: Duty, linker: Linker, order: Order) -> None:
    for formula in duty.formulas():
        linker.scope(order).compile(formula)
    for name in duty.described_by:
        linker.node(name, order)


def _link_proof(proof: Proof, linker: Linker, order: Order) -> None:
    for formula in proof.formulas():
        linker.scope(order).compile(formula)
    for name in (*proof.requires, *proof.checks):
        made_when = getattr(linker.node(name, order).definition, "made_when", None)
        linker.scope(order).compile(made_when or Constant(True))
    _refuse_route_cycle(proof, linker.rulebook, ())
    for name in proof.checks:
        for kind in unchosen_kinds(linker.node(name, order), proof.of):
            cause = tr("'{name}' depends on a '{kind}' without choosing one.")
            raise Unreadable(cause.fill(name=name, kind=kind), tr("Add it to 'of', or aggregate."))


def _refuse_route_cycle(proof: Proof, rulebook: Rulebook, above: tuple[str, ...]) -> None:
    for name in proof.routes:
        if name not in rulebook.proofs or name in (*above, proof.name):
            possible = rulebook.proofs.keys() - {*above, proof.name}
            raise unknown(tr("The route"), name, sorted(possible))
        _refuse_route_cycle(rulebook.proofs[name], rulebook, (*above, proof.name))
