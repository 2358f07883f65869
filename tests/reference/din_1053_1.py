"""DIN 1053-1:1996-11, simplified method: permissible stresses under service loads.

Apart from σ_0, E and the limits, the figures are recalled.
"""

from functools import cached_property as value
from math import inf
from typing import ClassVar

from reference import tables
from reference.din_1053 import METHOD, Din1053
from reference.sections import EDGE_STRAIN_LIMIT, InPlane
from reference.state import Missing, at_most, between, positive, utilisation
from reference.tables import look_up
from reference.wall import MPA

MODULUS = {
    "clay": 3500,
    "calcium_silicate": 3000,
    "lightweight": 5000,
    "concrete": 7500,
    "aerated": 2500,
}
BOND = {"M1": 0.01, "M2.5": 0.04, "M5": 0.09, "LM21": 0.09, "LM36": 0.09}
BOND |= {"M10": 0.11, "DM": 0.11, "M20": 0.13}


class Din10531(Din1053, InPlane):
    LIMITS: ClassVar = {
        **dict.fromkeys(("sigma_permitted", "vertical_resistance"), METHOD),
        **dict.fromkeys(
            ("compression_in_plane", "shear_in_plane"),
            tuple(limit for limit in METHOD if limit != "plain_loads"),
        ),
    }
    SITUATIONS = ("characteristic", "seismic")
    psi_0_omitted_in = ("characteristic",)

    @value
    def plain_loads(self):
        """A design load has no place beside permissible stresses."""
        return super().plain_loads and not self.has("n_Ed")

    @value
    def sigma_0(self):
        return self.tabulated(tables.SIGMA_0, 0.6, 0.4, {"LM21": 0.5, "LM36": 0.7})

    @value
    def beta_R(self):
        return 2.67 * self.sigma_0

    @value
    def impact_strength(self):
        return self.beta_R

    @value
    def E(self):
        return MODULUS[self.material] * self.sigma_0

    @value
    def sigma_0HS(self):
        return look_up(BOND, self.mortar_key) * MPA * (1 if self.head_joints == "filled" else 0.5)

    @value
    def tau_max(self):
        return self.by_perforation(0.010, 0.012, 0.014) * self.strength_class * MPA

    # Vertical load

    @value
    def k_1(self):
        return self.pier_factor()

    @value
    def k_2(self):
        return positive(between(self.slenderness, (10, 1.0), (25, 0.0)))

    @value
    def k_3(self):
        if not self.end_support:
            return None
        if self.centring:
            return 1.0
        return 0.5 if self.top_storey else min(1.7 - self.span_for_rotation() / 6, 1.0)

    @value
    def k_stress(self):
        return self.k_1 * min(self.k_2, self.k_3 or inf)

    @value
    def sigma_permitted(self):
        return self.k_stress * self.sigma_0

    @value
    def sigma_service(self):
        return (self.n_Gk + self.n_Qk + self.n_Sk) / self.t

    @value
    def vertical_resistance(self):
        if self.sigma_service < 0:
            return inf
        return utilisation(self.sigma_service, self.sigma_permitted)

    # Shear walls

    @value
    def increase(self):
        """Erdbebensicheres Bauen: permissible stresses rise by half in an earthquake."""
        if self.situation not in self.SITUATIONS:
            raise Missing("service loads")
        return 1.5 if self.situation == "seismic" else 1.0

    @value
    def compression_in_plane(self):
        return utilisation(self.sigma_edge, self.increase * self.sigma_permitted)

    @value
    def tau(self):
        return utilisation(self.c * self.V_Ed, self.t * self.l_c_lin)

    @value
    def tau_permitted(self):
        return min(self.sigma_0HS + 0.2 * self.sigma_Dd, self.tau_max)

    @value
    def shear_in_plane(self):
        if self.V_Ed == 0:
            return None
        return utilisation(self.tau, self.increase * self.tau_permitted)

    @value
    def gaping_in_plane(self):
        return self.e_w / (self.l / 3) if self.situation == "characteristic" else None

    @value
    def strain_modulus(self):
        return 3000 * self.sigma_0

    @value
    def edge_strain_in_plane(self):
        """That the check exists: Arbeitsgemeinschaft Mauerziegel, section 4.4.6."""
        if self.situation != "characteristic" or at_most(self.e_w, self.l / 6):
            return None
        return self.edge_strain / EDGE_STRAIN_LIMIT
