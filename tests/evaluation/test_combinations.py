from lotrecht.evaluation.linking.combinations import expand
from lotrecht.rulebook.rules import Group

PERMANENT = Group(None, None, ("unfavourable", "favourable"), False, False)
VARIABLE = Group(None, "leading", ("accompanying", "absent"), False, False)


def combinations(groups, members, **rivals):
    names = [name for group in members for name in group]
    belong = [{name: name in group for name in names} for group in members]
    found = expand(groups, belong, dict.fromkeys(names, "none") | rivals)
    return sorted(" ".join(f"{n}:{role[0]}" for n, role in sorted(r.items())) for r in found)


def test_each_variable_action_leads_in_turn_or_none_acts():
    assert combinations((PERMANENT, VARIABLE), ["G", "QS"]) == sorted(
        f"G:{role}{rest}" for role in "uf" for rest in ("", " Q:l", " Q:l S:a", " S:l", " Q:a S:l")
    )


def test_actions_of_one_exclusive_group_never_meet():
    found = combinations((VARIABLE,), ["QXY"], X="wind", Y="wind")
    assert found == sorted(["Q:l", "Q:l X:a", "Q:l Y:a", "X:l", "Q:a X:l", "Y:l", "Q:a Y:l"])


def test_a_required_group_without_actions_gives_no_combination():
    accidental = Group(None, "unfavourable", (), False, True)
    assert combinations((PERMANENT, accidental), ["G", ""]) == []


def test_actions_taken_together_share_their_role():
    together = Group(None, None, ("unfavourable", "favourable"), True, False)
    assert combinations((together,), ["GH"]) == ["G:f H:f", "G:u H:u"]
