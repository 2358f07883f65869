"""Two axes with their numbers, for curves."""

from lotrecht.masonry.drawings.canvas import GREY, RULE, WIDTH, Canvas, Point, ticks
from lotrecht.messages import Language

LEFT, RIGHT, TOP, BOTTOM = 36, WIDTH - 30, 18, 112


class Chart(Canvas):
    """`low` and `high` are the values at the lower left and the upper right corner."""

    def __init__(self, language: Language, low: Point, high: Point) -> None:
        super().__init__(language)
        self.low, self.high = low, high
        for tick in ticks(low[1], high[1], 5):
            _, y = self.at((low[0], tick))
            self.line((LEFT, y), (RIGHT, y), colour=RULE, width=0.25)
            self.text((LEFT - 4, y + 2.5), self.number(tick), "end", fill=GREY)
        for tick in ticks(low[0], high[0], 10):
            x, _ = self.at((tick, low[1]))
            self.line((x, BOTTOM), (x, BOTTOM + 3))
            self.text((x, BOTTOM + 11), self.number(tick), "middle", fill=GREY)
        self.line((LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM))

    def at(self, point: Point) -> Point:
        along, up = ((point[n] - self.low[n]) / (self.high[n] - self.low[n]) for n in (0, 1))
        return LEFT + along * (RIGHT - LEFT), BOTTOM - up * (BOTTOM - TOP)

    def mark_x(self, value: float) -> float:
        """A dotted line at this value of the abscissa; returns where it stands."""
        x, _ = self.at((value, 0))
        self.line((x, TOP), (x, BOTTOM), colour=GREY, width=0.4, dash="1 2")
        return x
