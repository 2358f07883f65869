"""The same six-step wall check in each engine. Each takes a wall in m, kN/m and N/mm², keeps a
trace of the steps, and returns the utilisation."""

import json
from pathlib import Path

import numpy as np
import zen
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

from lotrecht.evaluation.single_value import evaluate_value
from lotrecht.inputs.case import Case
from lotrecht.inputs.values import Stated
from lotrecht.messages import Place
from lotrecht.rulebook.assembly import assemble
from lotrecht.rulebook.location import SHIPPED, RuleFile, read_rule_files

FORMULAS = {
    "f_d": "0.85 * f_k / 1.5",
    "n_Ed": "1.35 * n_Gk + 1.5 * n_Qk",
    "phi_1": "min([(1.6 - l_f / 6) * a / t, 0.9 * a / t])",
    "phi_2": "0.85 * a / t - 0.0011 * (h_ef / t) ^ 2",
    "n_Rd": "min([$.phi_1, $.phi_2]) * $.f_d * t * 1000",
    "utilisation": "$.n_Ed / $.n_Rd",
}
INPUTS = ("f_k", "n_Gk", "n_Qk", "t", "a", "l_f", "h_ef")


def plain_python():
    def check(wall):
        f_k, n_g, n_q, t, a, l_f, h_ef = wall.values()
        trace = {"f_d": 0.85 * f_k / 1.5, "n_Ed": 1.35 * n_g + 1.5 * n_q}
        trace["phi_1"] = min((1.6 - l_f / 6) * a / t, 0.9 * a / t)
        trace["phi_2"] = 0.85 * a / t - 0.0011 * (h_ef / t) ** 2
        trace["n_Rd"] = min(trace["phi_1"], trace["phi_2"]) * trace["f_d"] * t * 1000
        trace["utilisation"] = trace["n_Ed"] / trace["n_Rd"]
        return trace["utilisation"]

    return check


def lotrecht():
    """The shipped vocabulary and clauses, with these six rules in place of the shipped ones."""
    files = [file for file in read_rule_files(SHIPPED) if file.role != "rules"]
    rules = Path(__file__).with_name("wall-rules.yaml").read_bytes()
    rulebook = assemble(
        [*files, RuleFile("wall-rules.yaml", "rules", "din-en-1996-3", None, rules)]
    )
    to_si, place = {"f_k": 1e6, "n_Gk": 1e3, "n_Qk": 1e3}, Place("benchmark")

    def check(wall):
        givens = {n: {(): Stated(v * to_si.get(n, 1.0), "", place)} for n, v in wall.items()}
        return evaluate_value(Case(rulebook, "", givens=givens), "utilisation").roots[0].utilisation

    return check


def zen_engine():
    expressions = [{"id": k, "key": k, "value": formula} for k, formula in FORMULAS.items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {
                "id": "x",
                "name": "x",
                "type": "expressionNode",
                "content": {"expressions": expressions},
            },
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "1", "sourceId": "in", "targetId": "x"},
            {"id": "2", "sourceId": "x", "targetId": "out"},
        ],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda wall: decision.evaluate(wall, {"trace": True})["result"]["utilisation"]


def openfisca():
    entity = entities.build_entity("wall", "walls", "Wall", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([entity])
    formulas = {
        "f_d": lambda v: 0.85 * v("f_k") / 1.5,
        "n_Ed": lambda v: 1.35 * v("n_Gk") + 1.5 * v("n_Qk"),
        "phi_1": lambda v: np.minimum(1.6 - v("l_f") / 6, 0.9) * v("a") / v("t"),
        "phi_2": lambda v: 0.85 * v("a") / v("t") - 0.0011 * (v("h_ef") / v("t")) ** 2,
        "n_Rd": lambda v: np.minimum(v("phi_1"), v("phi_2")) * v("f_d") * v("t") * 1000,
        "utilisation": lambda v: v("n_Ed") / v("n_Rd"),
    }

    def variable(name):
        members = {"value_type": float, "entity": entity, "definition_period": periods.YEAR}
        if name in formulas:
            members["formula"] = lambda wall, period: formulas[name](lambda n: wall(n, period))
        return type(name, (variables.Variable,), members)

    system.add_variables(*map(variable, (*INPUTS, *formulas)))
    year = periods.period("2020")

    def check(wall):
        simulation = simulations.SimulationBuilder().build_default_simulation(system)
        simulation.trace = True
        for name, value in wall.items():
            simulation.set_input(name, year, np.array([value]))
        return float(simulation.calculate("utilisation", year)[0])

    return check
