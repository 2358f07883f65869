"""What a sweep found. A loss is 1 − η_before / η_after: under equal loads, the resistance lost."""

from dataclasses import dataclass

from lotrecht.messages import Text


@dataclass(frozen=True)
class Setting:
    quantity: str
    value: float | bool | str  # in `unit`
    unit: str
    text: Text


@dataclass(frozen=True)
class Span:
    """An input that was varied."""

    quantity: str
    values: tuple[float | bool | str, ...]  # in `unit`
    unit: str
    text: Text


@dataclass(frozen=True)
class Point:
    inputs: tuple[Setting, ...]  # those that differ from the case
    check: str
    before: float  # the utilisations
    after: float | None  # None: the later rules give no resistance, or do not cover the point
    loss: float | None
    text: Text  # all of the above, ready to print


@dataclass(frozen=True)
class Curve:
    title: Text
    points: tuple[tuple[float, float | None], ...]  # the input, and the loss where there is one


@dataclass(frozen=True)
class Plot:
    axis: Text  # the input along the abscissa, with its unit
    own: float | None  # its value in the case
    curves: tuple[Curve, ...]


@dataclass(frozen=True, kw_only=True)
class Sweep:
    case: str
    subject: str
    proof: str
    title: Text
    spans: tuple[Span, ...]
    tried: int
    compared: int  # the points at which both sides give a utilisation
    worst: Point | None  # None: nothing is lost at any point
    one_at_a_time: tuple[Point, ...]  # the worst that one input does alone; the greatest first
    uncovered: Point | None  # a point that passed, and has no utilisation any more
    plot: Plot | None
    summary: Text
