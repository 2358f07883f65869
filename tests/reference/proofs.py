"""The proofs, each a function from a wall to a dict of values and utilisations.

A utilisation is the greatest over all combinations: `inf` without resistance, None where the check
does not apply. The values beside it belong to the combination that governs it. Each dict has

- `outside`: the limits of the method that the wall breaks. The numbers are still worked out where
  that is possible, but they prove nothing unless this list is empty;
- `unchecked`: the limits that lack an input or a judgement;
- `missing`: the inputs for lack of which a value is left out.
"""

from reference.bearings import LoadedArea
from reference.din_1053_1 import Din10531
from reference.din_1053_100 import Accurate1053100, Simplified1053100
from reference.general import General
from reference.simplified import Simplified
from reference.state import Missing, OutOfScope
from reference.wall import SECTIONS

ACROSS = "n_Ed m_Ed e_load e_i phi_i phi_z n_Rd f_d"
BUCKLING = "rho_2 h_ef slenderness e_m e_k e_mk phi_m"
IN_PLANE = {
    "compression_in_plane": "N_Ed M_Ed e_w phi_y f_d N_Rd",
    "shear_in_plane": "V_Ed l_c_lin sigma_Dd f_vk c l_cal V_Rd",
    "gaping_in_plane": "",
    "edge_strain_in_plane": "sigma_edge edge_strain",
}


def governing(state, check):
    """The state under the combination with the greatest utilisation; None if none applies."""
    section = state.maybe("section")
    states = [state.at(section, combination) for combination in state.combinations]
    applying = [each for each in states if getattr(each, check) is not None]
    return max(applying, key=lambda each: getattr(each, check), default=None)


def report(state, checks, combined=True):
    """`checks` maps the name of a utilisation to the names of the values that explain it."""
    result = {"outside": [], "unchecked": [], "missing": []}

    def attempt(function, *arguments):
        try:
            return function(*arguments)
        except Missing as error:
            note("missing", [str(error)])
        except OutOfScope as error:
            note("outside", [str(error)])
        return ...

    def note(key, entries):
        result[key] += [entry for entry in entries if entry not in result[key]]

    for check, names in checks.items():
        for key, limits in (("outside", state.outside), ("unchecked", state.unchecked)):
            note(key, [] if (found := attempt(limits, check)) is ... else found)
        worst = attempt(governing, state, check) if combined else state
        if worst is None:
            result[check] = None
        elif worst is not ...:
            values = {name: attempt(getattr, worst, name) for name in (*names.split(), check)}
            result |= {name: value for name, value in values.items() if value is not ...}
            if combination := worst.maybe("combination"):
                result.setdefault("governing", {})[check] = combination.name
    return result


def simplified(wall, edition="2019-12"):
    """DIN EN 1996-3/NA with the load at the foot and the smaller Φ."""
    checks = {"vertical_resistance": "f_k f_d rho_2 h_ef slenderness phi_1 phi_2 phi n_Ed n_Rd"}
    state = Simplified(wall, edition=edition)
    checks["minimum_load_wind"] = "n_min_wind n_Ed_min" if state.maybe("minimum_load_wind") else ""
    return report(state, checks, combined=False)


def simplified_by_section(wall, edition="2019-12"):
    """{section: dict}, each with its own load: Φ_1 at head and foot, Φ_2 in the middle."""
    checks = {"vertical_resistance": "phi n_Ed n_Rd"}
    return {s: report(Simplified(wall, s, edition=edition), checks, False) for s in SECTIONS}


def three_storeys(wall, edition="2019-12"):
    checks = {"three_storey_resistance": "c_A n_Ed n_Rd_A", "minimum_load_wind": ""}
    return report(Simplified(wall, edition=edition), checks, combined=False)


def biaxial_simplified(wall, edition="2019-12"):
    return report(Simplified(wall, edition=edition), {"compression_biaxial_simplified": ""})


def cellar_wall(wall):
    checks = {
        "cellar_least_load": "beta_cellar n_Ed_min n_min_cellar",
        "cellar_greatest_load": "f_d n_Ed n_max_cellar",
    }
    return report(Simplified(wall), checks, combined=False)


def by_section(method, wall, at_middle):
    ends = {"compression_across": ACROSS, "gaping_across": "", "shear_across": "v_Ed v_Rd"}
    middle = {"compression_across": f"{ACROSS} {BUCKLING}", "gaping_across": "", **at_middle}
    return {s: report(method(wall, s), middle if s == "middle" else ends) for s in SECTIONS}


def general(wall):
    """{section: dict} to DIN EN 1996-1-1/NA: compression, gaping and shear across the wall."""
    return by_section(General, wall, {})


def shear_wall(wall):
    return report(General(wall), IN_PLANE)


def biaxial(wall):
    checks = {"compression_biaxial": "n_Ed phi_y phi_z N_Rd_biaxial"}
    return {section: report(General(wall, section), checks) for section in SECTIONS}


def loaded_area(wall, bearing):
    return LoadedArea(wall, **{name: v for name, v in vars(bearing).items() if v is not None})


def concentrated_loads(wall):
    """{id of the bearing: dict}."""
    checks = {
        "bearing_pressure": "bearing_size l_efm beta_bearing N_Rdc",
        "spread_load": "",
        "spread_load_by_statics": "",
    }
    return {bearing.id: report(loaded_area(wall, bearing), checks) for bearing in wall.bearings}


def din_1053_100_simplified(wall):
    checks = {"vertical_resistance": "f_k f_d rho_2 h_ef slenderness phi_2 phi_3 n_Ed n_Rd"}
    return report(Simplified1053100(wall), checks, combined=False)


def din_1053_100_accurate(wall):
    """{section: dict}. Mid-height has two checks: buckling, and the section itself."""
    return by_section(Accurate1053100, wall, {"compression_middle": "n_Rd_section"})


def din_1053_100_shear_wall(wall, method="accurate"):
    state = {"accurate": Accurate1053100, "simplified": Simplified1053100}[method](wall)
    return report(state, IN_PLANE)


def din_1053_1_simplified(wall):
    names = "sigma_0 h_ef slenderness k_1 k_2 k_3 k_stress sigma_service sigma_permitted"
    return report(Din10531(wall), {"vertical_resistance": names}, combined=False)


def din_1053_1_shear_wall(wall):
    checks = {
        "compression_in_plane": "N_Ed M_Ed e_w sigma_edge sigma_permitted",
        "shear_in_plane": "V_Ed l_c_lin c tau tau_permitted",
        "gaping_in_plane": "",
        "edge_strain_in_plane": "edge_strain",
    }
    return report(Din10531(wall), checks)
