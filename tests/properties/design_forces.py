"""Property 2 for design forces: those of the governing combination give the same utilisation."""

from dataclasses import replace

from properties.observations import Observation, agree, all_routes, place_of
from properties.reference_values import Reference
from properties.spellings import PARTS, WIND
from reference.proofs import governing
from reference.wall import SECTIONS
from support.wall_cases import DIN_1053_1

CHARACTERISTIC_LOADS = (*PARTS, *WIND, "n_Sk", "n_Gk_min", "M_Gk", "e_head", "b_wind", "bearings")


def _for_the_simplified_method(case, state, check):
    """DIN 1053-1 has permissible stresses, so its forces are service loads."""
    if case.norm == DIN_1053_1:
        return case.having(n_Ed=state.sigma_service * case["t"], situation="characteristic")
    if case.seed % 2:
        return case.having(N_Ed=state.n_Ed * case["l"])
    return case.having(n_Ed=state.n_Ed)


def _in_plane(case, state, check):
    worst = governing(state, check.id)
    forces = {"N_Ed": worst.N_Ed, "V_Ed": worst.V_Ed, "situation": worst.situation}
    if case.get("shear_model") != "restrained" or "1053" in case.norm:
        forces["M_Ed"] = worst.M_Ed
    return case.having(**forces, shear_from_wind=worst.shear_from_wind)


def _at_sections(case, state, check):
    worst = governing(state.at(place_of(check)), check.id)
    forces = {s: {"n_Ed": worst.at(s).n_Ed, "m_Ed": worst.at(s).m_Ed} for s in SECTIONS}
    return replace(case.having(situation=worst.situation), at_sections=forces)


FORCES = {
    "vertical_resistance": _for_the_simplified_method,
    "compression_in_plane": _in_plane,
    "shear_in_plane": _in_plane,
    "compression_across": _at_sections,
}


def _can_stand_for(case, check):
    """A moment that the case states is never cut, so it cannot stand for one that may be."""
    may_be_cut = check.id == "compression_across" and case["node_cracks_handled"]
    return check.id in FORCES and check.outcome in ("pass", "fail") and not may_be_cut


def same_by_design_forces(case, random, tries):
    checks = [
        (route, check)
        for route in all_routes(case.result)
        for check in route.checks
        if _can_stand_for(case, check) and check.utilisation
    ]
    for route, check in random.sample(checks, min(tries, len(checks))):
        bare = replace(case.without(*CHARACTERISTIC_LOADS), verify=route.id)
        other = FORCES[check.id](bare, Reference(case).state(route.id), check)
        same = (c for c in other.result.checks if (c.subject, c.id) == (check.subject, check.id))
        found = next((each.utilisation for each in same), None)
        fault = f"{check.subject}: {check.utilisation} from the loads, {found} from design forces"
        agrees = found is not None and agree(found, check.utilisation)
        yield Observation(check.id, "" if agrees else fault, cases=(case, other))
