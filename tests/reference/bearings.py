"""Concentrated loads to DIN EN 1996-1-1/NA, 6.1.3. A state holds the inputs of one bearing."""

from functools import cached_property as value
from math import radians, tan
from typing import ClassVar

from reference.general import General
from reference.materials import ULTIMATE
from reference.state import at_most, eccentricity, utilisation

PLACED = ("bearing_eccentricity", "bearing_within_thickness", "nearer_end")


class LoadedArea(General):
    LIMITS: ClassVar = dict.fromkeys(("N_Rdc", "bearing_pressure", "spread_load"), PLACED)

    @value
    def bearing_eccentricity(self):
        return at_most(abs(self.e_b), self.t / 4)

    @value
    def bearing_within_thickness(self):
        return at_most(abs(self.e_b) + self.t_b / 2, self.t / 2)

    @value
    def nearer_end(self):
        return at_most(2 * self.a_1 + self.l_b, self.l)

    @value
    def bearing_size(self):
        return at_most(0.09, min(self.l_b, self.t_b))

    @value
    def A_b(self):
        return self.l_b * self.t_b

    @value
    def l_efm(self):
        """Spread at 60° down to half the height, and cut off by the ends of the wall."""
        spread = self.h_c / 2 / tan(radians(60))
        return self.l_b + min(spread, self.a_1) + min(spread, self.l - self.a_1 - self.l_b)

    @value
    def beta_solid(self):
        area_ratio = min(self.A_b / (self.l_efm * self.t), 0.45)  # 0.45: recalled
        beta = (1 + 0.3 * self.a_1 / self.h_c) * (1.5 - 1.1 * area_ratio)
        return max(min(beta, 1.25 + self.a_1 / (2 * self.h_c), 1.5), 1.0)

    @value
    def beta_edge(self):
        """Recalled."""
        if at_most(self.A_b, 2 * self.t**2) and at_most(abs(self.e_b), self.t / 6):
            return min(1 + 0.1 * self.a_1 / self.l_b, 1.5)
        return 1.0

    @value
    def beta_bearing(self):
        """The scope of the edge rule is uncertain, so solid units near an end meet both rules."""
        if self.reduced_overlap:
            return 1.0
        if self.perforation != "solid":
            return self.beta_edge
        near_end = at_most(self.a_1, 3 * self.l_b)
        return min(self.beta_solid, self.beta_edge) if near_end else self.beta_solid

    @value
    def N_Rdc(self):
        return self.beta_bearing * self.A_b * self.f_d * self.small_area_factor

    @value
    def bearing_pressure(self):
        return utilisation(self.N_Edc, self.N_Rdc) if self.situation in ULTIMATE else None

    def at_mid_height(self, e_load):
        middle = self.at("middle")
        loaded = General(self.wall, "middle", self.maybe("combination"), e_buckling=e_load)
        return utilisation(middle.n_Ed + self.N_Edc / self.l_efm, loaded.n_Rd)

    @value
    def spread_load(self):
        """Convention of the cases: the sum acts at the greater of the two eccentricities."""
        if self.situation not in ULTIMATE:
            return None
        return self.at_mid_height(max(self.at("middle").e_load, abs(self.e_b) / 2))

    @value
    def spread_load_by_statics(self):
        """With the eccentricity of the resultant. It is a lower bound for `spread_load`."""
        if self.situation not in ULTIMATE:
            return None
        middle, spread = self.at("middle"), self.N_Edc / self.l_efm
        moment = abs(middle.m_Ed) + spread * abs(self.e_b) / 2
        return self.at_mid_height(eccentricity(moment, middle.n_Ed + spread))
