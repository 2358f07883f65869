"""The values that each wall adds to a sum over the building, as one schedule."""

from collections.abc import Iterable
from itertools import chain
from math import ceil

from lotrecht.content import document as doc
from lotrecht.content.document import Block, Column, Content, Paragraph, Table, quiet, separated
from lotrecht.grouping import grouped
from lotrecht.messages import tr
from lotrecht.results.step import Step
from lotrecht.views.check.columns import MOST_COLUMNS, computed_column, head_of
from lotrecht.views.steps import Narrator

_FEWEST_ROWS = 4
_TITLE = tr("What the walls contribute")


def wall_values(printed: Iterable[Step], walls: tuple[str, ...], say: Narrator) -> list[Block]:
    """Tabulate the walls' computed values that the `printed` steps use directly."""
    used = dict.fromkeys(used for step in printed for used in step.uses)
    own = (s for s in used if s.citation and not s.is_check and set(s.bindings) == {"wall"})
    columns = [same for same in grouped(own, lambda step: step.quantity) if _tells(same)]
    blocks: list[Block] = []
    for start in range(0, len(columns), MOST_COLUMNS):
        blocks += _schedule(columns[start : start + MOST_COLUMNS], walls, say)
    return [doc.Heading(_TITLE, 3), *blocks] if blocks else []


def _tells(same: list[Step]) -> bool:
    return isinstance(same[0].value, float) or len({str(step.value) for step in same}) > 1


def _schedule(columns: list[list[Step]], walls: tuple[str, ...], say: Narrator) -> list[Block]:
    heads = [
        Column(head_of(say.labels.quantities[c[0].quantity], say), 1, "right") for c in columns
    ]
    cells = [_cells(column, walls, say) for column in columns]
    rows = [list(row) for row in zip(walls, *cells, strict=True)]
    legend: list[Content] = [
        [symbol, ": ", step.title, " (", say.clause(step.citation), ")"]
        for step, *_ in columns
        if (symbol := say.symbol(step.quantity))
    ]
    first = Column(say.labels.title("wall"), 1, "right")
    table = _side_by_side([first, *heads], rows)
    return [table, Paragraph(quiet(separated(legend, "; ")))]


def _side_by_side(columns: list[Column], rows: list[list[Content]]) -> Table:
    """A narrow schedule of many walls is cut into panels that fill the page's width."""
    panels = max(min((MOST_COLUMNS + 1) // len(columns), len(rows) // _FEWEST_ROWS), 1)
    height = ceil(len(rows) / panels)
    blank: list[Content] = [""] * len(columns)
    filled = rows + [blank] * (height * panels - len(rows))
    return Table(columns * panels, [list(chain(*filled[n::height])) for n in range(height)])


def _cells(column: list[Step], walls: tuple[str, ...], say: Narrator) -> list[Content]:
    by_wall = {step.bindings["wall"]: step for step in column}
    steps = [by_wall.get(wall) for wall in walls]
    numbers = [step.value if step and isinstance(step.value, float) else None for step in steps]
    return [
        say.linked(step, text if number is not None else step.derivation.result or "–")
        if step
        else "–"
        for step, number, text in zip(
            steps, numbers, computed_column(numbers, say.language), strict=True
        )
    ]
