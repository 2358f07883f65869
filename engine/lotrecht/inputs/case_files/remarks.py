"""Reads `remarks`: what the checker has to say on submitted values."""

from lotrecht.documents.nodes import Mapping, Node
from lotrecht.inputs.case_files.reading import CaseReading, items_of, text_of
from lotrecht.inputs.names import Subjects
from lotrecht.inputs.printed_results import claimed_quantity
from lotrecht.messages import Unreadable, tr

_KEYS = ("subject", "quantity", "text")
_INCOMPLETE = (
    tr("The remark has the wrong shape."),
    tr("Give subject, quantity and text."),
)
_NOT_SUBMITTED = tr("'{name}' is not submitted.")
_NAME_AS_SUBMITTED = tr("Name the value as under 'submitted'.")


def read_remarks(reading: CaseReading, node: Node | None) -> None:
    """Several remarks on one value are joined."""
    case, subjects = reading.case, Subjects(reading.case)
    submitted = {(claim.subject, claim.name) for claim in case.submitted}
    for item in items_of(node):
        with reading.at(item.place):
            if not isinstance(item, Mapping) or item.items.keys() != set(_KEYS):
                raise Unreadable(*_INCOMPLETE)
            label, word, text = (text_of(item.items[key]) for key in _KEYS)
            subject = subjects.find(label)
            key = subject, claimed_quantity(case.rulebook, word, subject, item.place).name
            if key not in submitted:
                raise Unreadable(_NOT_SUBMITTED.fill(name=f"{label}.{word}"), _NAME_AS_SUBMITTED)
            case.remarks[key] = f"{case.remarks.get(key, '')}\n{text}".strip()
