"""DIN EN 1996-3/NA: the simplified method, Annex A and cellar walls."""

from functools import cached_property as value
from math import inf
from typing import ClassVar

from reference.loads import DEPTH, Loads
from reference.materials import ULTIMATE, Eurocode
from reference.state import OutOfScope, at_most, between, positive, utilisation
from reference.wall import MPA

WINDWARD = ("exterior", "inner_leaf")


class SimplifiedLimits(Loads):
    """The limits that the simplified methods of all three norms share."""

    SHARED = (
        "simplified_building_height",
        "simplified_slab_span",
        "simplified_imposed_load",
        "simplified_clear_height",
        "held_at_head",
        "plain_loads",
    )

    @value
    def simplified_building_height(self):
        return at_most(self.height, 20)

    @value
    def simplified_slab_span(self):
        return self.centring or at_most(max(self.l_f, self.maybe("l_f2", 0.0)), 6)

    @value
    def simplified_imposed_load(self):
        thin = self.position != "interior" and not at_most(0.175, self.t)
        return at_most(self.q_k, 3 if thin else 5)

    @value
    def simplified_clear_height(self):
        if at_most(0.24, self.t):
            return self.position == "interior" or at_most(self.h, 12 * self.t)
        return at_most(self.h, 2.75) or self.extended_height()

    def extended_height(self):
        return False

    @value
    def held_at_head(self):
        return self.held_sides >= 2

    @value
    def plain_loads(self):
        moments = any("m_Ed" in given for given in (self.given, *self.wall.at.values()))
        return not (self.listed or moments or self.maybe("e_head"))


METHOD = (
    *SimplifiedLimits.SHARED,
    "simplified_situation",
    "simplified_bearing_depth",
    "simplified_slenderness",
    "thin_outer_wall",
    "least_section",
    "overlap_permitted",
    "overlap_built",
    "overlap_of_elements",
)
ANNEX_A = (*METHOD, "three_storey_building", "three_storey_wall")
CELLAR = ("cellar_geometry", "cellar_surroundings", "cellar_situation", "overlap_permitted")


class Simplified(SimplifiedLimits, Eurocode):
    edition = "2019-12"
    LIMITS: ClassVar = {
        **dict.fromkeys(("n_Rd", "vertical_resistance", "compression_biaxial_simplified"), METHOD),
        **dict.fromkeys(("n_Rd_A", "three_storey_resistance"), ANNEX_A),
        **dict.fromkeys(("n_min_cellar", "cellar_least_load"), CELLAR),
        **dict.fromkeys(("n_max_cellar", "cellar_greatest_load"), CELLAR),
    }

    # Limits

    def extended_height(self):
        """Interior walls only: the sources do not settle the table for exterior walls."""
        return (
            self.edition != "2012-01"
            and self.position == "interior"
            and at_most(self.h, 3.6)
            and self.slab == "concrete"
            and at_most(self.t, self.a)
            and self.tall_wall_slab
        )

    @value
    def simplified_situation(self):
        return self.situation in ULTIMATE

    @value
    def simplified_bearing_depth(self):
        share = 0.45 if abs(self.t - 0.365) < 1e-9 else 0.5
        return at_most(max(share * self.t, 0.1), self.a) and at_most(self.a, self.t)

    @value
    def simplified_slenderness(self):
        return self.held_at_head and at_most(self.slenderness, 27)

    @value
    def thin_outer_wall(self):
        """Notes b and c of Tabelle NA.2: recalled."""
        if self.position == "interior" or at_most(0.175, self.t):
            return None
        if at_most(0.15, self.t) and not self.weak:
            return None
        return self.minor_building if self.position == "exterior" else self.thin_leaf_braced

    @value
    def overlap_of_elements(self):
        return self.element_masonry if self.reduced_overlap else None

    @value
    def element_masonry(self):
        """Recalled: units of at least 374 mm by 498 mm, in thin-layer mortar."""
        return at_most(0.374, self.h_u) and at_most(0.498, self.l_u) and self.mortar_key == "DM"

    # Vertical load

    @value
    def weak(self):
        return not at_most(1.8 * MPA, self.f_k)

    @value
    def rho_2(self):
        return self.rho_2_by_thickness()

    @value
    def phi_1(self):
        """A centring strip lifts the span term (recalled), but not the value under a roof slab."""
        if not self.end_support:
            return None
        bearing = self.a / self.t
        scale = 1.0 if self.edition == "2012-01" else bearing
        if self.top_storey:
            return min(0.333 * scale, 0.9 * bearing)
        if self.centring:
            return 0.9 * bearing
        return positive(min((1.6 - self.l_f / (5 if self.weak else 6)) * scale, 0.9 * bearing))

    @value
    def phi_2(self):
        return positive(0.85 * self.a / self.t - 0.0011 * self.slenderness**2)

    @value
    def phi(self):
        """At a section: Φ_1 at the ends and Φ_2 in the middle. For the whole wall: the smaller."""
        ends = 0.9 * self.a / self.t if self.phi_1 is None else self.phi_1
        section = self.maybe("section")
        if section is None:
            return min(ends, self.phi_2)
        return self.phi_2 if section == "middle" else ends

    @value
    def squash_load(self):
        return self.t * self.f_d * (1.0 if at_most(0.1, self.A) else 0.8)  # 0.8: recalled

    @value
    def n_Rd(self):
        return self.phi * self.squash_load

    @value
    def n_Ed(self):
        return self.simplified_load(3.0, DEPTH[self.maybe("section", "foot")])

    @value
    def vertical_resistance(self):
        return utilisation(self.n_Ed, self.n_Rd) if self.n_Ed >= 0 else inf

    @value
    def compression_biaxial_simplified(self):
        """The estimate Φ_y·Φ of docs/walls-simplified.md, for one combination."""
        if self.situation not in ULTIMATE:
            return None
        phi_y = positive(1 - 2 * utilisation(self.M_Ed, self.N_Ed) / self.l)
        return utilisation(self.N_Ed, phi_y * self.n_Rd * self.l)

    # Least load under wind (recalled)

    @value
    def n_Ed_min(self):
        return self.n_Gk_min

    @value
    def n_min_wind(self):
        q = 1.5 * abs(self.w_k) * self.wind_width_ratio
        return utilisation(3 * q * self.h**2, 16 * positive(self.a - self.h / 300))

    @value
    def minimum_load_wind(self):
        """Convention of the cases: a wall whose wind is stated owes it, end support or not."""
        buried = self.has("h_e") and at_most(self.h, self.h_e)
        if self.position not in WINDWARD or not (self.has("w_k") or self.end_support) or buried:
            return None
        if self.n_Ed_min > self.maybe("n_Gk", inf):
            raise OutOfScope("the least permanent load exceeds the whole")
        return utilisation(self.n_min_wind, self.n_Ed_min)

    # Annex A, with the factors of 2019-12 in both editions

    @value
    def three_storey_building(self):
        return self.n_storeys <= 3 and at_most(self.height / 3, min(self.L_x, self.L_y))

    @value
    def three_storey_wall(self):
        least_bearing = max(2 * self.t / 3, 0.085) if at_most(0.365, self.t) else self.t
        return (
            at_most(self.h, 3) and at_most(least_bearing, self.a) and at_most(self.slenderness, 21)
        )

    @value
    def c_A(self):
        span = max(self.l_f, self.maybe("l_f2", 0.0))
        if self.top_storey or not at_most(self.slenderness, 18):
            c_a = 0.33
        else:
            c_a = 0.4 if self.weak and span > 5.5 else 0.5
        rotates = span > (4 if self.weak else 5) or (self.top_storey and self.end_support)
        return c_a * self.a / self.t if rotates else c_a

    @value
    def n_Rd_A(self):
        return self.c_A * self.squash_load

    @value
    def three_storey_resistance(self):
        return utilisation(self.n_Ed, self.n_Rd_A)

    # Cellar walls

    @value
    def cellar_geometry(self):
        return at_most(0.24, self.t) and at_most(self.h, 2.6) and at_most(self.h_e, 1.15 * self.h)

    @value
    def cellar_surroundings(self):
        return at_most(self.q_k_ground, 5) and self.cellar_wall_held and self.ordinary_backfill

    @value
    def cellar_situation(self):
        return self.situation in ULTIMATE

    @value
    def beta_cellar(self):
        return 20 if self.reduced_overlap else between(self.b_c / self.h, (1, 40), (2, 20))

    @value
    def n_min_cellar(self):
        return self.gamma_e * self.h * self.h_e**2 / (self.beta_cellar * self.t)

    @value
    def n_max_cellar(self):
        return self.t * self.f_d / 3

    @value
    def cellar_least_load(self):
        return utilisation(self.n_min_cellar, self.n_Ed_min)

    @value
    def cellar_greatest_load(self):
        return utilisation(self.n_Ed, self.n_max_cellar)
