"""Makes the user's changes in the text of the case."""

from collections.abc import Callable

from lotrecht.documents.nodes import Sequence
from lotrecht.documents.splices import with_value, without
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.inputs.names import Subjects
from lotrecht.inputs.printed_results import claimed_quantity
from lotrecht.messages import (
    InputError,
    Language,
    Place,
    Text,
    Unreadable,
    joined,
    tr,
    unknown,
)
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.selection import find_edition
from lotrecht.web import catalogue, members
from lotrecht.web.case_map import CaseMap, Part
from lotrecht.web.paste import pasted
from lotrecht.web.protocol import Change, Operation, View
from lotrecht.web.spelling import for_case


def apply_all(rulebook: Rulebook, view: View, changes: list[Change]) -> tuple[str, list[Text]]:
    """The new text, and why any change was refused. A refused change leaves no trace."""
    text, refused = view.text, []
    for change in changes:
        try:
            if change.op == "text":
                text = change.value
            else:
                case = CaseMap(rulebook, text, view.name)
                text = _OPERATIONS[change.op](case, change, view.language)
        except Unreadable as fault:
            refused.append(joined((fault.cause, fault.mend), " "))
        except InputError as error:
            refused += [joined((fault.cause, fault.mend), " ") for fault in error.problems]
    return text, refused


def _set(case: CaseMap, change: Change, language: Language) -> str:
    value, part = change.value.strip(), case.root.at(change.path)
    if not value:
        return without(case.text, part.path) if part.node else case.text
    if change.quantity:
        quantity = claimed_quantity(case.rulebook, change.quantity, (), Place(""))
        value = for_case(value, change.unit, quantity, case.marks, language)
    names = case.root.at(change.path[:1])
    if change.quantity and len(change.path) == 2 and isinstance(names.node, Sequence):
        # A list of judgements can only affirm.
        affirmed = {item.text: "yes" for item in names.items()}
        text = with_value(without(case.text, names.path), names.path, affirmed)
        return with_value(text, (*names.path, part.text or change.quantity), value)
    return with_value(case.text, part.path, value)


def _remove(case: CaseMap, change: Change, _: Language) -> str:
    return without(case.text, change.path)


def _add_value(case: CaseMap, change: Change, language: Language) -> str:
    """By any of its names or titles. Without a value, its field asks for one."""
    part = case.root.at(change.path)
    if change.subject:
        part = part.exactly(change.subject)
    part = Part(part.path, part.node, ((change.kind, ""),) if change.kind in case.kinds else ())
    offered = catalogue.quantities(case.rulebook, change.kind, language)
    quantity = case.quantity(offered.get(change.quantity, change.quantity), part)
    if quantity.name in case.entries(part):
        cause = tr("The quantity is there already.")
        raise Unreadable(cause, tr("Change its value."))
    value = for_case(change.value, "", quantity, case.marks, language)
    return with_value(case.text, (*part.path, quantity.name), value)


def _add_proof(case: CaseMap, change: Change, _: Language) -> str:
    if change.value not in case.rulebook.proofs:
        raise unknown(tr("The proof"), change.value, case.rulebook.proofs)
    return members.appended(case.text, case.section("verify"), change.value)


def _name_norm(case: CaseMap, change: Change, _: Language) -> str:
    """It takes the place of another edition of its norm; a switch also drops its rivals."""
    new, text = find_edition(case.rulebook, change.value).edition, case.text
    for item in reversed(case.section("norms").items()):
        old = catalogue.edition_named(case.rulebook, item.text)
        if old and (old.norm == new.norm or (change.op == "switch_norm" and old.is_rival_of(new))):
            text = without(text, item.path)
    return members.appended(text, CaseMap(case.rulebook, text).section("norms"), new.name)


def _remark(case: CaseMap, change: Change, _: Language) -> str:
    """The one remark takes the place of all that the value had."""
    subjects, text = Subjects(parse_case(case.text, "", case.rulebook)), case.text

    def meant(label: str, word: str) -> object:
        subject = subjects.find(label)
        return subject, claimed_quantity(case.rulebook, word, subject, Place("")).name

    wanted, words = meant(change.subject, change.quantity), change.value.strip()
    own = [
        item
        for item in case.section("remarks").items()
        if meant(item.exactly("subject").text, item.exactly("quantity").text) == wanted
    ]
    for item in reversed(own[1:] if words else own):
        text = without(text, item.path)
    if words and own:
        return with_value(text, (*own[0].path, "text"), words)
    remark = {"subject": change.subject, "quantity": change.quantity, "text": words}
    return members.appended(text, case.section("remarks"), remark) if words else text


_OPERATIONS: dict[Operation, Callable[[CaseMap, Change, Language], str]] = {
    "set": _set,
    "remove": _remove,
    "add_value": _add_value,
    "add_member": members.add,
    "rename_member": members.rename,
    "remove_member": members.remove,
    "paste": pasted,
    "add_proof": _add_proof,
    "add_norm": _name_norm,
    "switch_norm": _name_norm,
    "remark": _remark,
}
