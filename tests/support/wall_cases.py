"""One wall as plain values in kN and m, which becomes a case file or a wall of the reference."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from reference.wall import Bearing, Wall
from support import checked

SIMPLIFIED_2012, SIMPLIFIED_2019 = "DIN EN 1996-3/NA:2012-01", "DIN EN 1996-3/NA:2019-12"
GENERAL, DIN_1053_100, DIN_1053_1 = "DIN EN 1996-1-1/NA", "DIN 1053-100", "DIN 1053-1"
NO_NORM = ""
NORMS = (SIMPLIFIED_2012, SIMPLIFIED_2019, GENERAL, DIN_1053_100, DIN_1053_1, NO_NORM)

_NAMES_BY_UNIT = {
    "m": "t l h a b l_f l_f2 t_slab t_above h_above t_below h_below b_wind e_head e_o h_e b_c"
    " height h_tot altitude l_b t_b a_1 e_b h_c",
    "kN": "N_Gk N_Qk V_Wk N_Edc N_k V_k N_Ed V_Ed",
    "kNm": "M_Gk M_Wk M_k M_Ed",
    "kN/m": "n_Gk n_Qk n_Sk n_Gk_min n_G_head n_Q_head n_head n_Ed",
    "kNm/m": "m_Ed",
    "kN/m²": "g_wall g_k q_k w_k q_k_ground slab_load lateral_load",
    "kN/m³": "gamma_e",
    "N/mm²": "E_slab E_above E_below",
}
UNITS = {name: unit for unit, names in _NAMES_BY_UNIT.items() for name in names.split()}
PARTS = {
    **dict.fromkeys(("height", "h_tot", "n_storeys"), "building"),
    **dict.fromkeys(("altitude", "north_german_plain"), "site"),
    "load_shortcut": "options",
}


@dataclass(frozen=True)
class WallCase:
    seed: int
    kind: str
    norm: str
    values: dict
    of_type: dict = field(default_factory=dict)
    shared: dict = field(default_factory=dict)
    at_sections: dict = field(default_factory=dict)
    verify: str = ""

    def __getitem__(self, name):
        return self.values[name]

    def __contains__(self, name):
        return name in self.values

    def get(self, name, default=None):
        return self.values.get(name, default)

    def having(self, **values):
        return replace(self, values=self.values | values)

    def without(self, *names):
        return replace(self, values={k: v for k, v in self.values.items() if k not in names})

    @cached_property
    def text(self):
        lines = ["format: 1", f"title: Generated wall {self.seed}, {self.kind}"]
        lines += [f"norms: [{self.norm}]"] if self.norm else []
        lines += [f"verify: [{self.verify}]"] if self.verify else []
        for part in dict.fromkeys(PARTS.values()):
            if values := {k: v for k, v in self.values.items() if PARTS.get(k) == part}:
                lines.append(f"{part}: {_written(values)}")
        lines += [f"shared: {_written({'walls': self.shared})}"] if self.shared else []
        lines += [f"types: {_written({'T': self.of_type})}"] if self.of_type else []
        lines += ["walls:", "  - id: W1", *(["    type: T"] if self.of_type else [])]
        lines += [f"    {k}: {_written(v, k)}" for k, v in self.values.items() if k not in PARTS]
        given = {f"W1/{section}": values for section, values in self.at_sections.items()}
        lines += [f"given: {_written(given)}"] if given else []
        return "\n".join(lines) + "\n"

    @cached_property
    def result(self):
        return checked(self.text)

    @property
    def passes(self):
        return self.result.verdict == "pass"

    @property
    def slab_width(self):
        """The width of slab on the wall, which the reference takes as an input.

        After docs/actions.md: a strip of 1 m along a slab that spans parallel to the wall, and
        the reaction of a beam over two spans where one is below 0.7 of the other.
        """
        if self.get("slab_parallel"):
            return 1.0
        if self["end_support"]:
            return self["l_f"] / 2
        short, long = sorted((self["l_f"], self["l_f2"]))
        is_continuous = short < 0.7 * long or self["first_inner_support"]
        support_moment = (short**3 + long**3) / (8 * (short + long)) if is_continuous else 0.0
        return (short + long) / 2 + support_moment / short + support_moment / long

    @property
    def permanent_at_foot(self):
        return self["n_G_head"] + self["g_k"] * self.slab_width + self["g_wall"] * self["h"]

    @property
    def imposed_at_foot(self):
        return self["n_Q_head"] + self["q_k"] * self.slab_width

    @cached_property
    def reference_wall(self):
        bearings = tuple(Bearing(**bearing) for bearing in self.get("bearings", ()))
        return Wall.of(**self.values | {"bearings": bearings, "slab_tributary": self.slab_width})


def _written(value, name=""):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{k}: {_written(v, k)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_written, value)) + "]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if name not in UNITS:
        return str(value)
    number = value / 1000 if UNITS[name] == "N/mm²" else value
    digits = f"{number:.9f}".rstrip("0")
    return f"{digits}{'0' * digits.endswith('.')} {UNITS[name]}"
