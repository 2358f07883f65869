"""Mechanics of a section without tension, as DIN EN 1996-1-1/NA and DIN 1053 share them."""

from functools import cached_property as value
from math import inf, sqrt

from reference.loads import Loads
from reference.materials import ULTIMATE, Masonry
from reference.state import at_most, between, eccentricity, positive, utilisation

EDGE_STRAIN_LIMIT = 1e-4  # recalled


def compressed_length(length, e):
    """Under a linear stress distribution."""
    return min(positive(1.5 * (length - 2 * e)), length)


class Across(Loads, Masonry):
    """Bending across the wall."""

    small_area_factor = 1.0
    sheared_share = 1.0  # of the wall's length

    @value
    def e_load(self):
        return eccentricity(self.m_Ed, self.n_Ed)

    @value
    def phi_i(self):
        return None if self.e_i is None else positive(1 - 2 * self.e_i / self.t)

    @value
    def e_init(self):
        return self.h_ef / 450

    @value
    def e_k(self):
        if at_most(self.slenderness, self.lambda_c):
            return 0.0
        return 0.002 * self.phi_inf * self.slenderness * sqrt(self.t * self.e_m)

    @value
    def phi_m(self):
        """Recalled; it reproduces the program printout for DIN 1053-100."""
        plastic = 1 - 2 * self.e_mk / self.t
        return positive(min(1.14 * plastic - 0.024 * self.slenderness, plastic))

    @value
    def phi_z(self):
        return self.phi_m if self.section == "middle" else self.phi_i

    @value
    def n_Rd(self):
        return self.phi_z * self.t * self.f_d * self.small_area_factor

    @value
    def compression_across(self):
        return utilisation(self.n_Ed, self.n_Rd) if self.situation in ULTIMATE else None

    @value
    def t_c_lin(self):
        return compressed_length(self.t_node, self.e_load)

    @value
    def f_vk_out(self):
        if not self.t_c_lin * self.sheared_share:
            return 0.0
        return self.bond_across + 0.6 * self.n_Ed / (self.t_c_lin * self.sheared_share)

    @value
    def v_Rd(self):
        """Recalled. t_cal = t_c,lin, the safe one of the two readings."""
        return self.f_vk_out / self.gamma_M * self.t_c_lin * self.sheared_share / 1.5

    @value
    def shear_across(self):
        if self.situation not in ULTIMATE or self.section == "middle":
            return None
        return utilisation(self.v_Ed, self.v_Rd)


class InPlane(Loads, Masonry):
    """Bending and shear in the plane of the wall, at its foot."""

    @value
    def e_w(self):
        return eccentricity(self.M_Ed, self.N_Ed) if self.N_Ed > 0 else inf

    @value
    def e_w_ratio(self):
        return self.e_w / self.l

    @value
    def phi_y(self):
        return positive(1 - 2 * self.e_w_ratio)

    @value
    def l_c_lin(self):
        return compressed_length(self.l, self.e_w)

    @value
    def sigma_Dd(self):
        return utilisation(self.N_Ed, self.t * self.l_c_lin)

    @value
    def sigma_edge(self):
        if at_most(self.e_w, self.l / 6):
            return self.N_Ed / self.A * (1 + 6 * self.e_w / self.l)
        return 2 * self.sigma_Dd

    @value
    def edge_strain(self):
        if not self.l_c_lin:
            return inf
        return self.sigma_edge / self.strain_modulus * (self.l / self.l_c_lin - 1)

    @value
    def strain_modulus(self):
        return 1000 * self.f_k  # recalled

    @value
    def c(self):
        return between(self.shear_slenderness, (1, 1.0), (2, 1.5))


class ShearResistance(InPlane):
    """The resistances of the two norms with partial factors."""

    small_area_factor = 1.0

    @value
    def N_Rd(self):
        return self.phi_y * self.A * self.f_d * self.small_area_factor

    @value
    def compression_in_plane(self):
        return utilisation(self.N_Ed, self.N_Rd) if self.situation in ULTIMATE else None

    @value
    def f_vlt1(self):
        return self.f_vk0_joints + 0.4 * self.sigma_Dd

    @value
    def f_vlt2(self):
        return 0.45 * self.unit_tension * sqrt(1 + self.sigma_Dd / self.unit_tension)

    @value
    def f_vk(self):
        return min(self.f_vlt1, self.f_vlt2)

    @value
    def f_vd(self):
        return self.f_vk / self.gamma_M

    @value
    def l_cal(self):
        if self.longer_shear_length:
            return min(1.125 * self.l, 1.333 * self.l_c_lin)
        return self.l_c_lin

    @value
    def V_Rd_joints(self):
        """Friction, and tension in the units."""
        return self.l_cal * self.t * self.f_vd / self.c if self.l_c_lin else 0.0

    @value
    def V_Rd(self):
        return self.V_Rd_joints

    @value
    def shear_in_plane(self):
        if self.situation not in ULTIMATE or self.V_Ed == 0:
            return None
        return utilisation(self.V_Ed, self.V_Rd)
