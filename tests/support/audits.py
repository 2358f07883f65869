"""Audits of the wall in `support`, with some inputs changed."""

import re

from lotrecht import audit
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.rulebook.loading import shipped_rulebook
from support import WALL

SHEAR_WALL = """\
format: 1
norms: [DIN EN 1996-1-1/NA:2019-12]
verify: [shear-wall, serviceability-in-plane]
walls:
  - id: W1
    unit: KS P
    strength_class: 12
    mortar: DM
    head_joints: unfilled
    t: 24 cm
    l: 3.00 m
    h: 2.75 m
    N_Gk: 320 kN
    N_Qk: 90 kN
    imposed_category: A
    V_Wk: 35 kN
    M_Wk: 190 kNm
"""
# f_k = 1.8 N/mm², Φ = 0.733, n_Rd = 179.4 kN/m and n_Ed = 166.5 kN/m.
PLAIN_WALL = """\
format: 1
building: {height: 10.5 m}
walls:
  - {id: W1, position: interior, unit: PP, mortar: DM, strength_class: 2, t: 24 cm, l: 3.49 m,
     h: 2.75 m, held_sides: 2, slab: concrete, end_support: no, a: 24 cm, l_f: 4.80 m,
     q_k: 2.70 kN/m², n_Gk: 90 kN/m, n_Qk: 30 kN/m}
"""


def wall_with(inputs=None, **submitted):
    """An input of None is left out."""
    text = WALL
    for name, value in (inputs or {}).items():
        text = re.sub(rf"    {name}: .*\n", f"    {name}: {value}\n" if value else "", text)
    values = "".join(f"    {name}: {value}\n" for name, value in submitted.items())
    return f"{text}submitted:\n  W1:\n{values}"


def audited(inputs=None, norms=(), **submitted):
    text = wall_with(inputs, **submitted)
    return audit(parse_case(text, "case.yaml", shipped_rulebook(), norms=norms))


def classes(audit):
    return {finding.quantity: finding.classification for finding in audit.findings}


def finding(audit, quantity):
    return next(finding for finding in audit.findings if finding.quantity == quantity)


def audit_of(case, subject="W1", **submitted):
    values = "".join(f"    {name}: {value}\n" for name, value in submitted.items())
    text = f"{case}submitted:\n  {subject}:\n{values}"
    return audit(parse_case(text, "case.yaml", shipped_rulebook()))


def objections(audit, kind):
    return [objection for objection in audit.objections if objection.kind == kind]
