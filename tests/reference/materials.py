"""The masonry and its section: what all norms share, and the values of DIN EN 1996."""

from functools import cached_property as value

from reference import tables
from reference.state import Missing, OutOfScope, State, at_most, between
from reference.tables import look_up
from reference.wall import MPA

ULTIMATE = ("persistent", "accidental", "seismic")


class Masonry(State):
    # Where the cases say nothing, the plain or the unfavourable choice holds.
    situation = "persistent"
    head_joints = "unfilled"
    grip_holes = True
    centring = False
    short_term_load = False

    @value
    def unit_key(self):
        return tables.unit_key(self.unit)

    @value
    def mortar_key(self):
        return tables.mortar_key(self.mortar)

    @value
    def material(self):
        return look_up(tables.UNITS, self.unit_key)[0]

    @value
    def perforation(self):
        return look_up(tables.UNITS, self.unit_key)[1]

    def by_perforation(self, hollow, perforated, solid):
        if self.perforation == "hollow":
            return hollow
        return solid if self.perforation == "solid" and not self.grip_holes else perforated

    @value
    def overlap_ratio(self):
        """The ratio that the design assumes; `l_ol` is what is built, and is held against it."""
        return 0.4

    @value
    def reduced_overlap(self):
        return not at_most(0.4, self.overlap_ratio)

    @value
    def A(self):
        return self.t * self.l

    @value
    def a(self):
        """A slab that runs on over the wall covers all of it."""
        return self.t if self.maybe("end_support") is False else self.__getattr__("a")

    @value
    def t_node(self):
        return min(self.a, self.t)

    @value
    def bearing_offset(self):
        return (self.t - self.t_node) / 2

    @value
    def f_d(self):
        return self.zeta * self.f_k / self.gamma_M

    @value
    def slenderness(self):
        return self.h_ef / self.t

    @value
    def effective_sides(self):
        """Cross walls count up to 15·t from a free edge and up to 30·t apart."""
        reach = {3: 15, 4: 30}.get(self.held_sides)
        return 2 if reach and not at_most(self.b, reach * self.t) else self.held_sides

    @value
    def h_ef(self):
        """Three and four sides: recalled."""
        sides = self.effective_sides
        if sides < 2:
            raise OutOfScope("a free-standing wall")
        two_sided = self.rho_2 * self.h
        if sides == 2:
            return two_sided
        if sides == 3:
            held = two_sided / (1 + (self.alpha_3 * two_sided / (3 * self.b)) ** 2)
            return max(held, 0.3 * self.h)
        if at_most(self.alpha_4 * self.h, self.b):
            return two_sided / (1 + (self.alpha_4 * two_sided / self.b) ** 2)
        return self.b / (2 * self.alpha_4)

    def rho_2_by_thickness(self):
        """The simplified methods of all three norms."""
        deep_enough = at_most(0.175 if at_most(0.24, self.t) else self.t, self.a)
        if self.slab != "concrete" or not deep_enough:
            return 1.0
        return 0.75 if at_most(self.t, 0.175) else 0.9 if at_most(self.t, 0.25) else 1.0

    def rho_2_by_eccentricity(self, e):
        return between(e, (self.t / 6, 0.75), (self.t / 3, 1.0))

    def bears_two_thirds(self, least_if_thin):
        least = 2 * self.t / 3 if at_most(0.125, self.t) else least_if_thin
        return self.slab == "concrete" and at_most(least, self.a)


class Eurocode(Masonry):
    @value
    def longitudinal_joint(self):
        """Convention of the cases: solid bricks are at most 240 mm long."""
        return self.unit_key == "MZ" and not at_most(self.maybe("t", 0.0), 0.24)

    @value
    def f_k(self):
        cells = look_up(tables.F_K_EUROCODE, self.unit_key)
        f_k = look_up(cells, (self.mortar_key, self.strength_class)) * MPA
        return 0.8 * f_k if self.longitudinal_joint else f_k  # 0.8: recalled

    @value
    def gamma_M(self):
        """Lehrportal, Script III, Tabelle 3-3; earthquake after DIN 4149, Tabelle 16."""
        return {"persistent": 1.5, "accidental": 1.3, "seismic": 1.2}.get(self.situation, 1.0)

    @value
    def zeta(self):
        return 1.0 if self.short_term_load else 0.85

    @value
    def f_st(self):
        return 1.25 * self.strength_class * MPA

    @value
    def f_bt_cal(self):
        return self.by_perforation(0.020, 0.026, 0.032) * self.f_st

    @value
    def f_vk0(self):
        return look_up(tables.F_VK0, self.mortar_key) * MPA

    @value
    def E(self):
        k_e = {"clay": 1100, "concrete": 2400, "aerated": 550}.get(self.material, 950)
        return k_e * self.f_k

    @value
    def phi_inf(self):
        """Recalled. Clay with thin-layer mortar takes the greater of the two values for clay."""
        if self.mortar_key == "M1":
            raise OutOfScope("mortar group I")
        if self.material == "clay":
            return 1.0 if self.mortar_key in tables.GENERAL_PURPOSE else 2.0
        creep = {"aerated": 0.5, "concrete": 1.0, "calcium_silicate": 1.5, "lightweight": 2.0}
        return creep[self.material]

    @value
    def lambda_c(self):
        """Recalled. Between the rows, the next greater creep holds."""
        for creep, limit in ((0.5, 20), (1.0, 15), (1.5, 12), (2.0, 10)):
            if at_most(self.phi_inf, creep):
                return limit
        raise OutOfScope("creep beyond the table")

    def alphas(self):
        """Between the columns, the next taller unit holds."""
        if not self.reduced_overlap:
            return 1.0, 1.0
        for ratio, *alphas in ((0.5, 1, 1), (0.625, 0.9, 0.75), (1, 0.83, 0.67), (2, 0.75, 0.6)):
            if at_most(self.h_u / self.l_u, ratio):
                return alphas
        raise OutOfScope("units more than twice as tall as long")

    @value
    def alpha_3(self):
        return self.alphas()[0]

    @value
    def alpha_4(self):
        return self.alphas()[1]

    @value
    def overlap_permitted(self):
        return at_most(0.2, self.overlap_ratio)

    @value
    def overlap_built(self):
        if not self.has("l_ol") and not (self.has("overlap_ratio") and self.has("h_u")):
            return None
        assumed = self.overlap_ratio * self.maybe("h_u", 0.0)
        least = 0.125 if self.reduced_overlap else 0.045
        return at_most(max(assumed, least), self.maybe("l_ol", assumed))

    @value
    def least_section(self):
        if self.has("chases"):
            raise Missing("the section net of chases")
        return at_most(0.115, self.t) and at_most(0.04, self.A)
