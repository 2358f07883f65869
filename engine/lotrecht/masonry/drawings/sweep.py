"""The loss that an update brings, along one input."""

from itertools import groupby

from lotrecht.masonry.drawings.canvas import ALARM, GREY, INK, RULE, WIDTH, Canvas, Point, ticks
from lotrecht.messages import Language, tr
from lotrecht.results.sweep import Plot

TITLE = tr("Loss of capacity")
_LEFT, _RIGHT, _TOP, _BOTTOM = 40, WIDTH - 14, 22, 210
_LINE_HEIGHT = 12
_STROKES = ((INK, ""), (ALARM, "5 2"), (GREY, "1.5 2"))  # apart in black and white too


def draw_sweep(plot: Plot, language: Language) -> str:
    canvas = Canvas(language)
    points = [point for curve in plot.curves for point in curve.points]
    first, last = min(x for x, _ in points), max(x for x, _ in points)
    percents = [100 * loss for _, loss in points if loss is not None]
    low, high = 1.05 * min([0, *percents]), 1.05 * max([1, *percents])

    def at(x: float, percent: float) -> Point:
        across, up = (x - first) / (last - first), (percent - low) / (high - low)
        return _LEFT + across * (_RIGHT - _LEFT), _BOTTOM - up * (_BOTTOM - _TOP)

    height = _BOTTOM + 36 + _LINE_HEIGHT * len(plot.curves)
    canvas.box((0, 0), (WIDTH, height), "#ffffff", "none")
    for percent in ticks(low, high, 7):
        canvas.line(at(first, percent), at(last, percent), colour=RULE)
        canvas.text((_LEFT - 4, at(first, percent)[1] + 2.5), canvas.number(percent, "%"), "end")
    for x in ticks(first, last, 10):
        canvas.line(at(x, low), at(x, high), colour=RULE)
        canvas.text((at(x, low)[0], _BOTTOM + 11), canvas.number(x), "middle")
    canvas.text((_LEFT, _TOP - 9), TITLE)
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 23), plot.axis, "middle")
    if plot.own is not None:
        canvas.line(at(plot.own, low), at(plot.own, high), colour=GREY, dash="2 2")
        canvas.text((at(plot.own, high)[0], _TOP - 2), tr("case"), "middle", fill=GREY)
    for number, (curve, (colour, dash)) in enumerate(zip(plot.curves, _STROKES, strict=False)):
        for _, piece in groupby(curve.points, lambda point: point[1] is None):
            line = [at(x, 100 * loss) for x, loss in piece if loss is not None]
            canvas.line(*line, colour=colour, width=1.4, dash=dash)
        y = _BOTTOM + 36 + _LINE_HEIGHT * number
        canvas.line((_LEFT, y), (_LEFT + 24, y), colour=colour, width=1.4, dash=dash)
        canvas.text((_LEFT + 30, y + 2.5), curve.title)
    return canvas.svg(height, TITLE)
