"""The more specific load wins in any spelling, and lists of loads add up."""

import pytest

from support import WALL, checked

UNLOADED = WALL.replace("    n_Gk: 200 kN/m\n", "")
OTHER_WALL = "  - id: W2\n" + UNLOADED.partition("  - id: W1\n")[2]


def demands(text):
    return {s.subject: s.value for s in checked(text).steps if s.quantity == "n_Ed"}


@pytest.mark.parametrize(
    "general",
    [
        "shared: {walls: {n_Gk: 100 kN/m}}",
        "shared: {walls: {n_G_head: 50 kN/m}}\ntypes: {A: {n_Gk: 100 kN/m}}",
    ],
)
def test_a_load_of_the_whole_wall_replaces_a_shared_one_per_metre(general):
    typed = "    type: A\n" if "types" in general else ""
    text = UNLOADED + typed + "    N_Gk: 900 kN\n" + OTHER_WALL + typed + general
    assert demands(text) == pytest.approx({"W1": 1.35 * 300 + 90, "W2": 1.35 * 100 + 90})


@pytest.mark.parametrize(
    ("own", "listed"),
    [
        ("[{id: B, category: permanent, n_head: 20 kN/m}]", 30),
        ("[{id: A, category: permanent, n_head: 20 kN/m}]", 20),
        ("[]", 0),
    ],
)
def test_a_shared_action_stays_unless_its_id_is_taken_or_the_list_is_empty(own, listed):
    shared = "shared: {walls: {actions: [{id: A, category: permanent, n_head: 10 kN/m}]}}"
    found = demands(f"{WALL}    actions: {own}\n{shared}")
    assert found == pytest.approx({"W1": 1.35 * (200 + listed) + 90})
