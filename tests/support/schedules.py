"""A case whose walls stand in a schedule. W1 passes, and W2 fails by its imposed load."""

from lotrecht import InputError
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.rulebook.loading import shipped_rulebook

CASE = """\
format: 1
verify: [vertical-simplified]
building: {height: 12.4 m}
shared:
  walls: {position: interior, unit: KS L-P, strength_class: 12, mortar: DM, t: 24 cm, h: 2.75 m,
          held_sides: 2, slab: concrete, end_support: no, a: 24 cm, l_f: 4.8 m, q_k: 2.7 kN/m²,
          n_Qk: 62 kN/m}
"""
HEADER = ["Pos.", "l [m]", "n_Gk [kN/m]", "n_Qk [kN/m]"]
W1, W2 = ["W1", 3.49, 215, 62], ["W2", 2.5, 300, 150]
ROWS = [HEADER, W1, W2]


def linked_case(content):
    content = content.encode() if isinstance(content, str) else content
    text = f"{CASE}walls: list\n"
    return parse_case(text, "case.yaml", shipped_rulebook(), open_file=lambda name: (name, content))


def given(case, name):
    """In SI, by subject; without the shared value."""
    by_subject = case.givens.get(name, {}).items()
    return {"/".join(i for _, i in subject): s.value for subject, s in by_subject if subject}


def notes(content):
    return [note.en for note in linked_case(content).schedule_notes]


def refusal(content):
    try:
        linked_case(content)
    except InputError as error:
        return str(error)
    return ""
