"""What a sheet shows besides its cells. None of it is read, and all of it is named in a note."""

from typing import NamedTuple

from lotrecht.messages import Text, tr


class Aside(NamedTuple):
    what: Text
    where: str = ""
    content: str = ""


COMMENT = tr("comment, not read")
SCREEN_TIP = tr("screen tip of a link, not read")
PROMPT = tr("message of a data validation, not read")
DRAWINGS = tr("pictures, charts and text boxes are not read")
CONDITIONAL = tr(
    "conditional formatting may strike values out or show them otherwise, as with "
    "another unit; it is not heeded"
)
BY_HAND = tr("calculation is set to manual; formulas count with their saved values")
