"""The design spectrum with the building's periods, and the forces on the storeys."""

from lotrecht.content.document import Figure
from lotrecht.grouping import indexed
from lotrecht.masonry.drawings.canvas import GREY, TINT, WIDTH, Canvas, Point
from lotrecht.masonry.drawings.chart import BOTTOM, LEFT, RIGHT, TOP, Chart
from lotrecht.messages import Language, tr
from lotrecht.results.result import Result
from lotrecht.results.step import Step

_SPECTRUM = tr("Design spectrum for each direction of shaking, with the periods used.")
_FORCES = tr("Horizontal seismic forces on the floors; heights and forces to scale.")
_DIRECTION = tr("Direction {name}")
_SAMPLES = 120


def _by_direction(result: Result, quantity: str) -> dict[str, list[Step]]:
    steps = (s for s in result.steps if s.quantity == quantity and isinstance(s.value, float))
    return dict(sorted(indexed(steps, lambda step: step.bindings.get("direction", "")).items()))


def spectrum(result: Result, language: Language) -> Figure | None:
    """Draws the spectrum by evaluating the rule for S_d at one period after another."""
    used = {d: s for d, s in _by_direction(result, "S_d").items() if "T" in s[0].bindings}
    if not used:
        return None
    corners = {s.quantity: s.value for s in result.steps if s.quantity in ("T_B", "T_C", "T_D")}
    end = max(1.0, *(1.25 * step.bindings["T"] for steps in used.values() for step in steps))
    periods = {end * n / _SAMPLES for n in range(_SAMPLES + 1)}
    periods |= {period for period in corners.values() if period and period < end}
    curves = {
        name: [(t, s) for t in sorted(periods) if (s := steps[0].in_si(T=t)) is not None]
        for name, steps in used.items()
    }
    top = 1.15 * max((s for curve in curves.values() for _, s in curve), default=0)
    if not top:
        return None
    chart = _SpectrumChart(language, (0, 0), (end, top))
    chart.symbol((LEFT - 16, TOP - 7), "S_d", "[m/s²]")
    chart.symbol((RIGHT + 8, BOTTOM + 2), "T", "[s]")
    for name, period in corners.items():
        if period in periods:
            chart.value((chart.mark_x(period) + 3, BOTTOM - 5), name, chart.number(period, "s"))
    rows = [
        chart.direction(column, name, curves[name], used[name]) for column, name in enumerate(used)
    ]
    return Figure(chart.svg(BOTTOM + 34 + 10 * max(rows), _SPECTRUM), _SPECTRUM)


class _SpectrumChart(Chart):
    def direction(self, column: int, name: str, curve: list[Point], steps: list[Step]) -> int:
        """Draws one direction's curve and legend, and returns the legend's extra rows."""
        dash, fill = ("4 2", "white") if column else ("", GREY)
        left, y = LEFT + column * 215, BOTTOM + 25
        self.line(*map(self.at, curve), width=1.1, dash=dash)
        self.line((left, y - 2.5), (left + 22, y - 2.5), width=1.1, dash=dash)
        self.dot((left + 11, y - 2.5), 2.4, fill)
        self.text((left + 27, y), _DIRECTION.fill(name=name))
        points = sorted({(step.bindings["T"], step.in_si() or 0) for step in steps}, reverse=True)
        for row, (period, ordinate) in enumerate(points):
            self.dot(self.at((period, ordinate)), 2.4, fill)
            self.value((left + 76, y + 10 * row), "T", self.number(period, "s"))
            self.value((left + 132, y + 10 * row), "S_d", self.number(ordinate, "m/s²"))
        return len(points) - 1


def storey_forces(result: Result, language: Language) -> Figure | None:
    forces = _by_direction(result, "F_seismic")
    levels = {s.bindings.get("storey"): s.in_si() for s in result.steps if s.quantity == "z"}
    heights = {storey: z for storey, z in levels.items() if z}
    strongest = max((step.value for steps in forces.values() for step in steps), default=0)
    if not (heights and strongest):
        return None
    canvas, ground = Canvas(language), 10 + 32 * len(heights)
    scale, totals = (ground - 10) / max(heights.values()), _by_direction(result, "F_b")
    for column, (name, steps) in enumerate(forces.items()):
        left, below = 128 + column * WIDTH / 2, float(ground)
        for step in sorted(steps, key=lambda step: heights[step.bindings["storey"]]):
            storey = step.bindings["storey"]
            y = ground - scale * heights[storey]
            canvas.box((left, y), (left + 56, below), TINT)
            canvas.line((left, y), (left + 56, y), width=1.6)
            canvas.text((left + 28, (y + below) / 2 + 3), storey, "middle")
            canvas.arrow((left - 2 - 100 * step.value / strongest, y), (left - 2, y))
            canvas.value((left - 9, y - 3.5), "F_i", canvas.number(step.value, step.unit), "end")
            canvas.value((left + 60, y + 2.5), "z", canvas.number(heights[storey], "m"))
            below = y
        canvas.line((left - 12, ground), (left + 68, ground), width=1.2)
        canvas.text((left - 102, ground + 12), _DIRECTION.fill(name=name), font_weight="bold")
        for total in totals.get(name, ())[:1]:
            force = canvas.number(total.value, total.unit)
            canvas.value((left + 28, ground + 12), "F_b", force, "middle")
    return Figure(canvas.svg(ground + 18, _FORCES), _FORCES)
