"""Walls and expected values from a case file."""

import re
from dataclasses import dataclass, fields
from decimal import Decimal

import yaml

from reference.wall import SECTIONS, Action, Bearing, Wall

SCALES = {
    **dict.fromkeys(("", "m", "m²", "kN", "kN/m", "kN/m²", "kN/m³", "kNm", "kNm/m"), "1"),
    "mm": "0.001",
    "cm": "0.01",
    "cm²": "0.0001",
    **dict.fromkeys(("N/mm²", "MN/m²", "MPa", "MN"), "1000"),
}
NUMBER = re.compile(r"([-−]?\d+(?:[.,]\d+)?)\s*(\S*)")
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # all scalars as text, so digits survive


def number(text):
    """(value, half a unit of the last digit) in kN and m; None for any other text."""
    match = NUMBER.fullmatch(text)
    if not match or match[2] not in SCALES:
        return None
    digits, scale = Decimal(match[1].replace(",", ".").replace("−", "-")), Decimal(SCALES[match[2]])
    return float(digits * scale), float(scale.scaleb(digits.as_tuple().exponent) / 2)


def parse(text):
    if not isinstance(text, str):
        return text
    if text in ("yes", "no"):
        return text == "yes"
    return found[0] if (found := number(text)) else text


def record(kind, texts):
    names = {field.name for field in fields(kind)}
    return kind(**{k: v if k == "id" else parse(v) for k, v in texts.items() if k in names})


def build(texts):
    values = {name: parse(text) for name, text in texts.items()}
    values["actions"] = tuple(record(Action, each) for each in texts.get("actions", ()))
    values["bearings"] = tuple(record(Bearing, each) for each in texts.get("bearings", ()))
    values["at"] = {
        section: {name: parse(text) for name, text in given.items()}
        for section, given in texts.get("at", {}).items()
    }
    return Wall.of(**values)


@dataclass(frozen=True)
class Expected:
    subject: str
    name: str
    text: str  # of a known deviation, the value that holds instead
    norm: str
    inputs: dict | None  # as text; None if the subject is no wall
    path: tuple = ()  # section, combination, action or bearing
    rounded: tuple = ()


class Case:
    def __init__(self, path):
        self.data = yaml.load(path.read_text(encoding="utf-8"), LOADER)

    def part(self, name):
        return self.data.get(name) or {}

    @property
    def independent(self):
        return "independent" in self.part("source")

    @property
    def norm(self):
        masonry = [norm for norm in self.part("norms") if re.search("1996-|1053", norm)]
        return masonry[0] if masonry else ""

    def common(self):
        parts = ("site", "building", "options", "judgements")
        return {name: text for part in parts for name, text in self.part(part).items()}

    def wall_inputs(self):
        """{id: inputs as text}. The more specific value wins."""
        walls, given = {}, self.part("given")
        listed = self.part("walls")
        for own in listed if isinstance(listed, list) else ():
            name = own["id"]
            walls[name] = {
                **self.common(),
                **self.part("shared").get("walls", {}),
                **self.part("types").get(own.get("type"), {}),
                **own,
                **given.get(name, {}),
                "at": {s: given[f"{name}/{s}"] for s in SECTIONS if f"{name}/{s}" in given},
            }
        return walls

    def walls(self):
        return {name: build(inputs) for name, inputs in self.wall_inputs().items()}

    def expected(self):
        walls = self.wall_inputs()
        for subject, values in self.part("expected").items():
            wall, *path = subject.split("/")
            yield from self.values(subject, values, self.norm, walls.get(wall), tuple(path))
        shared = self.common() | self.part("shared").get("examples", {})
        for index, example in enumerate(self.part("examples"), start=1):
            inputs = shared | example.get("given", {})
            path = (inputs.pop("section"),) if "section" in inputs else ()
            norm = example.get("norm", self.norm)
            yield from self.values(f"example {index}", example["expected"], norm, inputs, path)

    def values(self, subject, values, norm, inputs, path):
        for name, text in values.items():
            deviates = isinstance(text, dict)
            rounded = () if deviates else tuple(self.part("rounded"))
            text = text["instead"] if deviates else text
            yield Expected(subject, name, text, norm, inputs, path, rounded)
