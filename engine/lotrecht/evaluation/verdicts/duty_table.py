"""The duties under a choice of norms: the declared ones, and those that a pack implies."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from lotrecht.formulas import tree
from lotrecht.rulebook.book import Chapter, Order, Rulebook
from lotrecht.rulebook.rules import Check, Duty, Entry, Limits, Proof
from lotrecht.rulebook.selection import Selection


class DutyRow(NamedTuple):
    duty: Duty
    lead: Chapter | None  # set for a named norm that is the rival of an earlier one
    order: Order
    proofs: frozenset[str]  # the duty's own, and their routes
    own: tuple[Proof, Chapter] | None = None  # the proof or check that no duty lists


@lru_cache(maxsize=32)
def duty_table(rulebook: Rulebook, norms: Order) -> list[DutyRow]:
    """Return the duties. A case that names rival norms owes them under each norm."""
    selection = Selection(rulebook, norms)
    leads = (None, *(chapter for chapter in norms if chapter not in selection.order()))
    return [row for lead in leads for row in _rows(rulebook, lead, selection.order(lead))]


def inputs_describing(proofs: tuple[str, ...], rulebook: Rulebook, norms: Order) -> list[str]:
    """Return the quantities and lists by which a case says that it owes these proofs."""
    table = duty_table(rulebook, norms)
    rows = (next((row for row in table if name in row.proofs), None) for name in proofs)
    return list(dict.fromkeys(name for row in rows if row for name in row.duty.described_by))


def _rows(rulebook: Rulebook, lead: Chapter | None, order: Order) -> Iterator[DutyRow]:
    # The last norm gives the table its order, and the first has the last word on a duty.
    duties = {name: duty for chapter in reversed(order) for name, duty in chapter.duties.items()}
    holders = {name: chapter for chapter in reversed(order) for name in chapter.proofs}
    proofs = {name: chapter.proofs[name] for name, chapter in holders.items()}

    def with_routes(names: tuple[str, ...]) -> frozenset[str]:
        routes = (with_routes(proofs[name].routes) for name in names if name in proofs)
        return frozenset(names).union(*routes)

    for duty in duties.values():
        yield DutyRow(duty, lead, order, with_routes(duty.proofs))
    listed = {name for duty in duties.values() for name in duty.proofs}
    listed |= {route for proof in proofs.values() for route in proof.routes}
    unlisted = [(proofs[name], holders[name]) for name in proofs if name not in listed]
    for proof, chapter in (*unlisted, *_unlisted_checks(rulebook, order)):
        duty = Duty(**_named_like(proof), title=proof.title, of=proof.of, proofs=(proof.name,))
        yield DutyRow(duty, lead, order, with_routes(duty.proofs), (proof, chapter))


def _unlisted_checks(rulebook: Rulebook, order: Order) -> Iterator[tuple[Proof, Chapter]]:
    """Yield each check of a pack that nothing refers to, as a proof of its own."""
    entries = (entry for c in rulebook.chapters.values() for entry in c.entries() if rulebook.packs)
    used = {name for entry in entries for name in _names_in(entry)}
    for chapter in order:
        for check in chapter.definitions.values():
            if isinstance(check, Check) and check.pack and check.name not in used:
                used.add(check.name)
                rest: dict[str, Any] = {"runs_when": None, "on_failure": None, "of": check.of}
                rest |= {"title": check.title, "fixes": (), "routes": ()}
                yield Proof(**_named_like(check), **rest, checks=(check.name,)), chapter


def _names_in(entry: Entry) -> Iterator[str]:
    parts = (part for formula in entry.formulas() for part in tree.walk(formula))
    yield from (part.name for part in parts if isinstance(part, tree.Name))
    yield from entry.checks if isinstance(entry, Proof) else ()
    yield from entry.conditions if isinstance(entry, Limits) else ()


def _named_like(entry: Entry) -> dict[str, Any]:
    names = ("name", "norm", "clause", "editions", "evidence", "place", "pack")
    return {name: getattr(entry, name) for name in names}
