"""The whole lint: each entry by itself, then every edition linked as a check would link it."""

from collections.abc import Iterator
from functools import partial

from lotrecht.evaluation.linking.checks import kinds_of
from lotrecht.evaluation.linking.linker import Linker
from lotrecht.evaluation.values.records import Node
from lotrecht.formulas.tree import Constant
from lotrecht.lint.entries import attempt, lint_entries
from lotrecht.messages import Problem, Unreadable, tr, unknown
from lotrecht.rulebook.book import Order, Rulebook
from lotrecht.rulebook.rules import Check, Duty, Limits, Proof


def lint(rulebook: Rulebook) -> list[Problem]:
    problems = list(lint_entries(rulebook)) or list(_lint_links(rulebook))
    return sorted(set(problems))


def _lint_links(rulebook: Rulebook) -> Iterator[Problem]:
    linker = Linker(rulebook)
    for chapter in rulebook.chapters.values():
        order = linker.order((chapter,))
        for name, definition in chapter.definitions.items():
            yield from attempt(definition.place, partial(linker.node, name, order))
        for proof in chapter.proofs.values():
            yield from attempt(proof.place, partial(_link_proof, proof, linker, order))
        for duty in chapter.duties.values():
            yield from attempt(duty.place, partial(_link_duty, duty, linker, order))


def _link_duty(duty: Duty, linker: Linker, order: Order) -> None:
    for formula in duty.formulas():
        linker.scope(order).compile(formula)
    for name in {*duty.checks} - linker.rulebook.checks.keys():
        raise unknown(tr("The check"), name, linker.rulebook.checks)
    for name in duty.described_by:
        linker.node(name, order)
    for name in {*duty.proofs, *duty.waived_by} - linker.rulebook.proofs.keys():
        raise unknown(tr("The proof"), name, linker.rulebook.proofs)


def _link_proof(proof: Proof, linker: Linker, order: Order) -> None:
    for formula in proof.formulas():
        linker.scope(order).compile(formula)
    for name in (*proof.requires, *proof.checks):
        made_when = getattr(linker.node(name, order).definition, "made_when", None)
        linker.scope(order).compile(made_when or Constant(True))
    _refuse_route_cycle(proof, linker.rulebook, ())
    vocabulary = linker.rulebook.vocabulary
    for name in proof.checks:
        node = linker.node(name, order)
        if not isinstance(node.definition, Check):
            raise unknown(tr("The check"), name, linker.rulebook.checks)
        bound = vocabulary.with_parents((*proof.of, *kinds_of(node)))
        for kind in (vocabulary.kinds.get(linker.slot_names[slot]) for slot in node.slots):
            if (
                kind
                and kind.list_key
                and kind.name not in bound
                and not _only_by_limits(node, kind.name)
            ):
                raise Unreadable(
                    tr("'{name}' depends on a '{name2}' without choosing one.").fill(
                        name=name, name2=kind.name
                    ),
                    tr("Add it to 'of', or aggregate."),
                )


def _only_by_limits(node: Node, kind: str) -> bool:
    """Limits visit the subjects of their conditions themselves."""
    slot = node.scope.slot_names.index(kind)
    if isinstance(node.definition, Limits):
        return True
    below = [used for used in node.scope.nodes if slot in used.slots]
    declares = node.quantity is not None and kind in node.quantity.kinds
    return bool(below) and not declares and all(_only_by_limits(used, kind) for used in below)


def _refuse_route_cycle(proof: Proof, rulebook: Rulebook, above: tuple[str, ...]) -> None:
    for name in proof.routes:
        if name not in rulebook.proofs or name in (*above, proof.name):
            possible = rulebook.proofs.keys() - {*above, proof.name}
            raise unknown(tr("The route"), name, sorted(possible))
        _refuse_route_cycle(rulebook.proofs[name], rulebook, (*above, proof.name))
