"""What DIN 1053-100 and DIN 1053-1 share: the layout of their tables, and their limits."""

from functools import cached_property as value

from reference.materials import Masonry
from reference.simplified import SimplifiedLimits
from reference.state import OutOfScope, at_most
from reference.tables import look_up
from reference.wall import MPA

METHOD = (
    *SimplifiedLimits.SHARED,
    "simplified_thickness",
    "regular_overlap",
    "impact_negligible",
)


class Din1053(SimplifiedLimits, Masonry):
    """Neither norm has a rule for a slab that bears on part of the wall, beyond that for β."""

    alpha_3 = alpha_4 = 1.0
    sound_pier = False

    def tabulated(self, cells, raised, clay_2, light_4):
        """A cell of the strength table, with the footnotes that both norms share.

        `raised` is class 2 in a thick exterior wall; `clay_2` and `light_4` are the lower values
        with lightweight mortar. Calcium silicate is taken to be of density class 0.9 or more.
        """
        mortar, strength = self.mortar_key, self.strength_class
        if mortar == "DM":
            return self.thin_layer(cells)
        if self.unit_key in ("PHLZ", "KSP", "KSLP", "KSXL", "KSXLN", "KSXLE", "PP", "PPE"):
            raise OutOfScope("precision units need thin-layer mortar")
        cell = look_up(cells, (mortar, strength))
        if mortar in light_4 and strength == 2 and self.material == "clay":
            cell = clay_2
        elif mortar in light_4 and strength == 4 and self.material in ("clay", "calcium_silicate"):
            cell = light_4[mortar]
        elif mortar in ("M5", "LM36") and strength == 2 and self.thick_exterior_wall():
            cell = raised
        return cell * MPA

    def thin_layer(self, cells):
        if self.unit_key in ("KSP", "PP", "PPE"):
            return look_up(cells, ("DM", self.strength_class)) * MPA
        if self.unit_key == "KSLP" and ("DM", self.strength_class) in cells:
            return look_up(cells, ("M10", min(self.strength_class, 20))) * MPA
        raise OutOfScope("these units need an approval for thin-layer mortar")

    def thick_exterior_wall(self):
        return self.maybe("position") == "exterior" and at_most(0.3, self.t)

    def halved_if_unfilled(self, name):
        """docs/walls-din-1053.md: a given bond is halved only if the joints are stated too."""
        as_given = self.has(name) and not self.has("head_joints")
        return getattr(self, name) * (1.0 if as_given or self.head_joints == "filled" else 0.5)

    def pier_factor(self):
        """1 for walls and sound piers, 0.8 for other piers, 0 below 400 cm²."""
        if not at_most(0.04, self.A):
            return 0.0
        return 1.0 if at_most(0.1, self.A) or self.sound_pier else 0.8

    def span_for_rotation(self):
        if not at_most(self.l_f, 6):
            raise OutOfScope("a span above 6 m")
        return self.l_f

    @value
    def rho_2(self):
        return self.rho_2_by_thickness()

    @value
    def shear_slenderness(self):
        """The whole height of the wall counts, not that of the storey."""
        return (self.maybe("h_tot") or self.height) / self.l

    @value
    def least_thickness(self):
        return at_most(0.115, self.t)

    @value
    def simplified_thickness(self):
        if at_most(0.175, self.t):
            return True
        if self.position == "exterior" or not self.least_thickness:
            return False
        return self.position == "interior" or self.thin_leaf_braced

    @value
    def regular_overlap(self):
        built = not self.has("l_ol") or at_most(max(0.4 * self.h_u, 0.045), self.l_ol)
        return built and not self.reduced_overlap

    @value
    def impact_negligible(self):
        """A narrow, slender wall must take 0.5 kN at mid-height, unless this holds."""
        if at_most(0.175, self.t) or at_most(2, self.l) or self.effective_sides != 2:
            return None
        if at_most(self.slenderness, 12):
            return None
        return at_most(self.slenderness, 20 - 1000 * 0.5 / (self.A * self.impact_strength))
