"""Seeded walls of every kind under every norm, with loads spread around their limit."""

from random import Random

from reference.simplified import Simplified
from reference.wall import MPA, Wall
from support.wall_cases import DIN_1053_1, DIN_1053_100, NORMS, WallCase

# Masonry that all the norms tabulate: unit, class, mortar, and weight in kN/m³.
MASONRY = (
    ("KS", 12, "NM IIa", 18),
    ("KS", 20, "NM III", 20),
    ("KS L", 12, "NM IIa", 14),
    ("KS P", 12, "DM", 18),
    ("KS P", 20, "DM", 20),
    ("PP", 2, "DM", 5),
    ("PP", 4, "DM", 7),
    ("HLz", 8, "NM II", 10),
    ("HLz", 12, "NM IIa", 12),
    ("Mz", 20, "NM IIa", 18),
    ("Hbl", 4, "NM IIa", 9),
)
THICKNESSES = (0.115, 0.15, 0.175, 0.175, 0.2, 0.24, 0.24, 0.3, 0.365)
THICK = (0.24, 0.3, 0.365, 0.425)


class Draft:
    """Each method named in KINDS makes the wall one of that kind."""

    def __init__(self, seed, norm):
        self.random = Random(seed)
        self.norm = norm
        self.values = {}
        self.load_level = self.random.uniform(0.45, 1.8)  # roughly the utilisation in compression

    def between(self, low, high, digits=2):
        return round(self.random.uniform(low, high), digits)

    def one_of(self, *choices):
        return self.random.choice(choices)

    def chance(self, share):
        return self.random.random() < share

    def set(self, **values):
        self.values |= values

    @property
    def squash_load(self):
        """Characteristic, per metre."""
        names = ("unit", "strength_class", "mortar", "t")
        wall = Simplified(Wall.of(**{name: self.values[name] for name in names}))
        return wall.t * wall.f_d / 1.4

    def plain_wall(self, position, thicknesses):
        unit, strength, mortar, density = self.one_of(*MASONRY)
        t, storeys = self.one_of(*thicknesses), self.one_of(2, 3, 3, 4, 5, 6)
        self.set(position=position, t=t, a=t, l=self.between(1.2, 6), held_sides=2)
        self.set(h=self.between(2.3, 2.75) if self.chance(0.85) else self.between(2.75, 3.8))
        self.set(height=21.5 if self.chance(0.04) else storeys * 3.0, n_storeys=storeys)
        self.set(unit=unit, strength_class=strength, mortar=mortar)
        self.set(head_joints=self.one_of("filled", "unfilled"), g_wall=round(density * t + 0.3, 2))
        self.set(slab="concrete", top_storey=False, end_support=True, E_slab=31000.0 * MPA)
        self.set(l_f=self.between(3, 6) if self.chance(0.88) else self.between(6, 7))
        self.set(t_slab=self.one_of(0.16, 0.18, 0.2, 0.24), g_k=self.between(5, 7.5))
        self.set(q_k=self.one_of(1.5, 2.3, 2.7, 2.7, 2.7, 3.2, 3.2, 4.0, 5.0, 5.0, 6.0))
        self.set(imposed_category=self.one_of(*"AAABCE"), node_cracks_handled=self.chance(0.5))
        if self.chance(0.2):
            self.set(held_sides=self.one_of(3, 4), b=self.values["l"])
        if self.values["h"] > 2.75 and t < 0.24:
            is_affirmed = position == "interior" and self.chance(0.7)
            self.set(tall_wall_slab=is_affirmed and self.values["t_slab"] >= 0.18)
        if self.chance(0.06):
            self.set(centring=True)
        if self.chance(0.1):
            self.set(load_shortcut=True)

    def interior(self, thicknesses=THICKNESSES):
        self.plain_wall("interior", thicknesses)
        if self.chance(0.8):
            self.set(end_support=False, first_inner_support=self.chance(0.3))
            self.set(l_f2=round(self.values["l_f"] * self.between(0.55, 1.1), 2))

    def exterior(self, thicknesses=THICKNESSES[2:]):
        self.plain_wall(self.one_of("exterior", "exterior", "inner_leaf"), thicknesses)
        self.set(w_k=self.between(0.4, 1.6))
        if self.chance(0.15):
            self.set(lateral_fixity=self.one_of(0.5, 1))

    def either(self):
        self.one_of(self.interior, self.exterior)()

    def gable(self):
        self.exterior()
        self.set(slab_parallel=True)
        if self.chance(0.5):
            self.under_the_roof()
        if self.chance(0.3):  # engineers count it as no support of the slab at all
            self.set(end_support=False, l_f2=self.values["l_f"])

    def pier(self):
        self.exterior()
        self.values.pop("b", None)
        self.set(l=self.one_of(0.2, 0.365, 0.49, 0.615, 0.74, 0.99), held_sides=2)
        self.set(b_wind=round(self.values["l"] + self.between(0.5, 3), 3))
        self.load_level *= self.one_of(0.2, 1, 1)

    def under_the_roof(self):
        self.set(top_storey=True)
        self.load_level *= self.one_of(0, 0.2, 0.5)

    def top_storey(self):
        self.either()
        self.under_the_roof()

    def partial_bearing(self):
        self.exterior(THICK)
        share = self.one_of(0.42, 0.5, 0.6, 0.68, 0.7, 0.8)
        self.set(a=round(share * self.values["t"], 3))
        self.load_level *= share

    def timber_floor(self):
        self.either()
        self.set(slab="timber", head_restrained=self.chance(0.9), g_k=self.between(1, 2.5))
        del self.values["t_slab"], self.values["E_slab"]
        if self.chance(0.3):
            self.under_the_roof()

    def cantilever_shear_wall(self):
        self.either()
        self.load_level *= 0.7
        length, h = self.values["l"], self.values["h"]
        force = self.load_level * 0.5 * self.squash_load * length
        moment = round(force * length * self.between(0.02, 0.3) + 1, 1)
        self.set(M_Wk=moment, V_Wk=round(moment / h / self.between(1.1, 3), 2))
        self.set(h_tot=self.values["height"])
        if self.chance(0.25):
            self.set(M_Gk=round(moment * self.between(0.05, 0.4), 1))

    def restrained_shear_wall(self):
        self.cantilever_shear_wall()
        self.set(shear_model="restrained")
        if self.norm in (DIN_1053_100, DIN_1053_1):  # they know no Annex NA.K, and take the moment
            lever = self.values["h"] * self.between(0.51, 1)
            self.set(M_Wk=round(self.values["V_Wk"] * lever + 0.1, 1))
            return
        del self.values["M_Wk"]
        self.values.pop("M_Gk", None)
        if self.chance(0.5):
            self.set(psi_v=self.one_of(0.5, 0.75, 1.0))
        else:
            self.set(e_o=round(self.values["l"] * self.between(-0.1, 0.15), 2))

    def bearings(self, count):
        self.one_of(self.interior, self.exterior, self.cantilever_shear_wall, self.interior)()
        self.load_level *= 0.6
        self.set(bearings=[self.bearing(f"B{number + 1}", count) for number in range(count)])

    def bearing(self, name, count):
        t, l_b = self.values["t"], self.between(0.12, 0.4)
        t_b = round(max(t * self.one_of(0.6, 0.8, 1, 1), 0.1), 3)
        return {
            "id": name,
            "N_Edc": round(self.squash_load / t * l_b * t_b * self.between(0.4, 2) / count**0.5, 1),
            "l_b": l_b,
            "t_b": t_b,
            "a_1": self.between(0, (self.values["l"] - l_b) / 2 - 0.01),
            "e_b": round((t - t_b) * self.one_of(0, 0.2, 0.45), 3),
            "h_c": self.values["h"],
        }

    def one_bearing(self):
        self.bearings(1)

    def several_bearings(self):
        self.bearings(self.one_of(2, 2, 3))

    def cellar_wall(self):
        self.exterior(THICK)
        self.load_level *= 0.5
        h = self.between(2.2, 2.65)
        self.set(position="exterior", h=h, h_e=round(h * self.between(0.5, 1.17), 2))
        self.set(b_c=self.between(2, 7), gamma_e=self.between(17, 21, 0), q_k_ground=5.0)
        if "b" in self.values:
            self.set(b=self.values["b_c"])
        self.set(cellar_wall_held=self.chance(0.95), ordinary_backfill=self.chance(0.95))

    def eccentric_head_load(self):
        self.either()
        self.load_level *= 0.8
        side = self.one_of(1, 1, -1)
        self.set(e_head=round(side * self.values["t"] * self.between(0.03, 0.3), 3))

    def differing_neighbours(self):
        self.either()
        self.set(l_f=self.between(4.5, 7))
        for side in self.one_of(["above"], ["below"], ["above", "below"]):
            differing = {"t": self.one_of(*THICKNESSES), "h": self.between(2.2, 3.5)}
            differing["E"] = self.between(1500, 12000, 0) * MPA
            names = self.random.sample(list(differing), self.one_of(1, 2, 3))
            self.set(**{f"{name}_{side}": differing[name] for name in names})

    def snow(self):
        self.one_of(self.either, self.top_storey, self.cantilever_shear_wall)()
        self.set(n_Sk=self.between(2, 25), north_german_plain=self.chance(0.4))
        self.set(altitude=50.0 if self.values["north_german_plain"] else self.one_of(300.0, 1100.0))

    def by_sections(self):
        self.one_of(self.either, self.partial_bearing, self.top_storey, self.pier)()
        self.set(check_sections=True)

    def loaded(self, seed, kind):
        """The load from above makes up what the slab and the weight leave of the load level."""
        case = WallCase(seed, kind, self.norm, self.values | {"n_G_head": 0.0, "n_Q_head": 0.0})
        own = case.permanent_at_foot + case.imposed_at_foot
        from_above = max(0.7 * self.load_level * self.squash_load - own, 0.0)
        imposed = round(from_above * self.between(0.1, 0.4), 1)
        case = case.having(n_G_head=round(max(from_above - imposed, 0.0), 1), n_Q_head=imposed)
        if "h_e" in case or self.chance(0.1):
            at_middle = case.permanent_at_foot - case["g_wall"] * case["h"] * 0.6
            case = case.having(n_Gk_min=round(at_middle * self.between(0.4, 0.95), 1))
        return case


KINDS = (
    *("interior", "exterior", "gable", "pier", "top_storey", "partial_bearing", "timber_floor"),
    *("cantilever_shear_wall", "restrained_shear_wall", "one_bearing", "several_bearings"),
    *("cellar_wall", "eccentric_head_load", "differing_neighbours", "snow", "by_sections"),
)


def generated_wall(seed):
    """Any run of len(KINDS) · len(NORMS) seeds has each kind under each norm."""
    kind, norm = KINDS[seed % len(KINDS)], NORMS[seed // len(KINDS) % len(NORMS)]
    draft = Draft(seed, norm)
    getattr(draft, kind)()
    return draft.loaded(seed, kind)
