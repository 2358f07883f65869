"""Judges the name of a sheet with walls as if it were a title above them."""

import re
from collections.abc import Sequence

from lotrecht.inputs.draft import Draft, Origin, Unplaced
from lotrecht.inputs.schedules.free_text import is_harmless, speaks_of_the_trade
from lotrecht.inputs.schedules.groups import changes_nothing
from lotrecht.inputs.schedules.header import Header
from lotrecht.inputs.trade_words import TRADE
from lotrecht.messages import tr

_UNNAMED = re.compile(r"(?:tabelle|blatt|sheet|table|arbeitsblatt) ?\d*", re.IGNORECASE)
_COUNTED = re.compile(r" (?:\d|\(\d+\))$")  # `Wände 2`, and Excel's copy `Wände (2)`
_THICKNESS = re.compile(
    r"(?:\b[dt] ?= ?)?\d+(?:[.,]\d+)? ?(?:[cm]m|er)\b|\b[dt] ?= ?[\d.,]+|\b\d\d[.,]5\b|\b\d\d$"
)
_TOP_OR_CELLAR = re.compile(r"(?i)(?<![a-z])[dku]g\b|dach|staffel|keller|unterg|tiefg|top|basement")
_NOT_READ = tr("name of the sheet, not read")
_NOT_UNDERSTOOD = tr(
    "The sheet's name '{name}' is not understood, and may change what holds for the walls."
)
_RENAME = tr(
    "Put values and units into the columns of the walls, such as 't [cm]'. Once the name "
    "changes nothing, rename the sheet or put # before it."
)


def account_for_name(draft: Draft, file: str, name: str, headers: Sequence[Header]) -> None:
    is_neutral = all(_changes_nothing(name, header) for header in headers)
    if not name or _UNNAMED.fullmatch(name) or (is_neutral and not _TOP_OR_CELLAR.search(name)):
        return
    origin = Origin(file, 1, "", cells="")
    if name.startswith("#") or not any(_may_change_values(name, header) for header in headers):
        draft.unplaced.append(Unplaced("", origin, note=_NOT_READ))
        return
    fault = Unplaced(name, origin, _NOT_UNDERSTOOD.fill(name=name), _RENAME)
    draft.unplaced.append(fault)
    draft.unread.append(fault)


def _changes_nothing(name: str, header: Header) -> bool:
    units = header.repeatable_units()
    return is_harmless(name, units, header.states(TRADE.wall_position)) or changes_nothing(name)


def _may_change_values(name: str, header: Header) -> bool:
    """`Wände 24 cm` is only a name if the table states the thickness too."""
    rest = _THICKNESS.sub("", name).strip() if header.states(TRADE.thickness) else name
    rest = _COUNTED.sub("", rest)
    return speaks_of_the_trade(rest) and not _changes_nothing(rest, header)
