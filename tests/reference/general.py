"""DIN EN 1996-1-1/NA: vertical load, bending about both axes and shear across the wall."""

from functools import cached_property as value
from math import sqrt
from typing import ClassVar

from reference.materials import ULTIMATE
from reference.node_moments import NodeMoments
from reference.sections import Across
from reference.shear_walls import ShearWall
from reference.simplified import WINDWARD
from reference.state import at_most, utilisation
from reference.wall import SECTIONS


class General(ShearWall, Across, NodeMoments):
    LIMITS: ClassVar = {
        "compression_across": (
            "slenderness_general",
            "least_section",
            "overlap_permitted",
            "overlap_built",
            "wind_moment_included",
        )
    }

    @value
    def slenderness_general(self):
        ultimate = [c for c in self.combinations if c is None or c.situation in ULTIMATE]
        return all(at_most(self.at("middle", c).slenderness, 27) for c in ultimate)

    @value
    def wind_moment_included(self):
        """Exterior walls below 240 mm need their wind moment."""
        if at_most(0.24, self.t) or self.position not in WINDWARD:
            return True
        if all(self.at(section).has("m_Ed") for section in SECTIONS):
            return True
        if self.listed:
            return any(a.category == "wind" and (a.lateral_load or a.m_k) for a in self.actions)
        return self.has("w_k")

    # Buckling length

    @value
    def free_standing(self):
        return self.maybe("held_sides") == 1

    @value
    def rho_2_restrained(self):
        """From the head's eccentricity in the same combination."""
        return self.rho_2_by_eccentricity(self.at("head").e_i)

    @value
    def rho_2(self):
        return self.rho_2_restrained if self.bears_two_thirds(0.1) else 1.0

    @value
    def h_ef(self):
        if not self.free_standing:
            return super().h_ef
        head, foot = self.at("head").n_Ed, self.at("foot").n_Ed
        ratio = min(max(head / foot, 0.0), 1.0) if foot > 0 else 1.0
        return 2 * self.h * sqrt((1 + 2 * ratio) / 3)  # recalled

    # Eccentricities

    @value
    def e_i(self):
        """The bearing is the section at head and foot, so 0.05·t is taken on its depth."""
        if self.section == "middle":
            return None
        return self.bearing_offset + max(self.e_load, 0.05 * self.t_node)

    @value
    def e_buckling(self):
        """Convention of the cases: a free-standing wall buckles with its greatest eccentricity."""
        sections = SECTIONS if self.free_standing else ("middle",)
        return max(self.at(section).e_load for section in sections)

    @value
    def e_m(self):
        """The offset of the bearing always adds, whatever the sign of the moment."""
        return self.e_buckling + self.bearing_offset + self.e_init

    @value
    def e_mk(self):
        return max(self.e_m + self.e_k, 0.05 * self.t)

    @value
    def phi_z(self):
        if self.section == "middle":
            return self.phi_m
        buckles_here = self.free_standing and self.section == "foot"
        return min(self.phi_i, self.phi_m) if buckles_here else self.phi_i

    # Both axes; Φ_y is that of the foot at every section

    @value
    def N_Rd_biaxial(self):
        return self.phi_y * self.n_Rd * self.l

    @value
    def compression_biaxial(self):
        if self.situation not in ULTIMATE:
            return None
        return utilisation(self.n_Ed * self.l, self.N_Rd_biaxial)

    # Shear across the wall

    @value
    def bond_across(self):
        return self.f_vk0 * (1.0 if self.head_joints == "filled" else 2 / 3)

    @value
    def sheared_share(self):
        """Only the length that bending in the plane leaves compressed takes shear."""
        return self.l_c_lin / self.l if self.maybe("M_Ed") or self.restrained else 1.0

    @value
    def gaping_across(self):
        """A node that is cut, its cracks being handled by detailing, is exempt (recalled)."""
        if self.situation != "characteristic":
            return None
        if self.section == "middle":
            return (self.e_load + self.bearing_offset) / (self.t / 3)
        gaping = self.e_load / (self.t_node / 3)
        is_cut = self.node_cracks_handled and not self.maybe("e_head") and at_most(1, gaping)
        return None if is_cut else gaping
