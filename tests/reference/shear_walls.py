"""Shear walls to DIN EN 1996-1-1/NA, as a cantilever and by Annex NA.K."""

from functools import cached_property as value
from math import inf

from reference.combinations import PERMANENT
from reference.materials import Eurocode
from reference.sections import EDGE_STRAIN_LIMIT, ShearResistance
from reference.state import Missing, eccentricity, positive


class ShearWall(ShearResistance, Eurocode):
    shear_model = "cantilever"
    N_w = 0.0

    @value
    def small_area_factor(self):
        return min(0.7 + 3 * self.A, 1.0)  # recalled

    @value
    def restrained(self):
        return self.shear_model == "restrained"

    # Annex NA.K after MauerWerk – Das Lehrportal, Script IV, eq. (4.13) to (4.18)

    @value
    def e_o(self):
        moment = self.N_above * self.e_above + self.N_slab * self.e_slab
        return moment / (self.N_above + self.N_slab)

    @value
    def head_moment(self):
        return (self.N_Ed - self.N_w) * self.e_o

    @value
    def psi_v(self):
        if not self.restrained:
            return None
        if self.has("e_u"):
            smaller, greater = sorted((self.e_o, self.e_u), key=abs)
            return inf if smaller == greater else 1 / (1 - smaller / greater)
        if self.V_Ed == 0:
            return inf
        return max(1 + self.head_moment / (abs(self.V_Ed) * self.h), 0.5)

    @value
    def lambda_v(self):
        return self.psi_v * self.h / self.l if self.restrained else None

    @value
    def e_foot(self):
        if self.has("e_u"):
            return self.e_u
        if self.psi_v == inf:
            return self.head_moment / self.N_Ed
        return self.psi_v * abs(self.V_Ed) * self.h / self.N_Ed

    @value
    def e_w(self):
        """A restrained wall is checked at the end with the greater eccentricity."""
        if self.N_Ed <= 0:
            return inf
        if self.restrained:
            return max(abs(self.e_foot), abs(self.maybe("e_o", 0.0)))
        return eccentricity(self.M_Ed, self.N_Ed)

    # Shear

    @value
    def shear_slenderness(self):
        return self.lambda_v if self.restrained else self.h / self.l

    @value
    def longer_shear_length(self):
        return not self.restrained and self.shear_from_wind

    @value
    def f_vk0_joints(self):
        return self.f_vk0 * (1.0 if self.head_joints == "filled" else 0.5)

    @value
    def unit_tension(self):
        return self.f_bt_cal

    @value
    def V_Rd_crushing(self):
        """Recalled."""
        if not self.reduced_overlap:
            return None
        reserve = self.f_k * self.t * self.phi_y * self.l - self.gamma_M * self.N_Ed
        return positive(reserve * self.overlap_ratio / (self.gamma_M * self.c))

    @value
    def N_middle(self):
        """A given design force is taken to hold the wall's weight with the factor 1."""
        if not self.has("N_Ed") and self.listed:
            return self.at("middle").n_Ed * self.l
        factor = 1.0 if self.has("N_Ed") else self.total(lambda a: a.category in PERMANENT)
        return self.N_Ed - factor * self.g_wall * self.l * self.h / 2

    @value
    def V_Rd_tipping(self):
        """Recalled. Units lie flat unless their size is given."""
        if self.head_joints == "filled":
            return None
        if not (self.has("h_u") or self.has("l_u") or self.reduced_overlap):
            if self.maybe("units_lie_flat") is False:
                raise Missing("h_u")
            return None
        if self.h_u <= self.l_u:
            return None
        lever = self.l_u / self.h_u + self.l_u / self.h
        return positive(2 / 3 / self.gamma_M * lever * self.N_middle)

    @value
    def V_Rd(self):
        modes = (self.V_Rd_joints, self.V_Rd_crushing, self.V_Rd_tipping)
        return min(resistance for resistance in modes if resistance is not None)

    # Serviceability (recalled)

    @value
    def gaping_in_plane(self):
        """For every shear wall, as in the cases; by memory the norm asks it of l/h < 0.5 only."""
        return self.e_w / (self.l / 3) if self.situation == "frequent" else None

    @value
    def edge_strain_in_plane(self):
        if self.situation != "characteristic" or self.maybe("f_vk0") == 0:
            return None
        return self.edge_strain / EDGE_STRAIN_LIMIT
