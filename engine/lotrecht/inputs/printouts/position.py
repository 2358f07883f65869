"""One position of a printout: its lines, and what has been read from them."""

from dataclasses import dataclass, field

from lotrecht.inputs.draft import Draft, DraftValue, Origin, Unplaced
from lotrecht.inputs.printed_results import plain_text
from lotrecht.inputs.printouts.notation import ANY_NUMBER
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import Text, Unreadable
from lotrecht.rulebook.book import Rulebook
from lotrecht.rulebook.vocabulary import Quantity

TextRange = tuple[int, int]


@dataclass(eq=False)
class PrintedLine:
    text: str  # normalised
    origin: Origin
    taken: list[TextRange] = field(default_factory=list)

    def is_taken(self, span: TextRange) -> bool:
        return any(start < span[1] and span[0] < end for start, end in self.taken)

    def left_over(self) -> list[str]:
        return [n[0] for n in ANY_NUMBER.finditer(self.text) if not self.is_taken(n.span())]


@dataclass
class Position:
    rulebook: Rulebook
    values: ValueReader
    draft: Draft
    wall: str  # empty for the lines before the first position
    lines: list[PrintedLine]
    entries: list[DraftValue] = field(default_factory=list)

    def is_of_a_wall(self, quantity: Quantity) -> bool:
        return bool(quantity.kinds) or quantity.name in self.rulebook.checks

    def place(
        self,
        line: PrintedLine,
        quantity: Quantity,
        text: str,
        submitted: bool,
        within: str = "",
        reason: Text | None = None,
    ) -> None:
        """An input that cannot be read is entered without its text, to be settled by the user."""
        wall, within = (self.wall, within) if self.is_of_a_wall(quantity) else ("", "")
        entry = DraftValue(wall, quantity.name, "", line.origin, submitted, within, reason)
        try:
            plain = plain_text(self.rulebook, self.values, text, quantity, submitted)
            self.entries.append(entry._replace(text=plain))
        except Unreadable as fault:
            self.draft.unplaced.append(Unplaced(text, line.origin, fault.cause, fault.mend))
            self.entries += [] if submitted else [entry]
