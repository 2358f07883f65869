"""Which of the two screens of forms, "walls" or "project", shows a part of the case."""

from lotrecht.editing.case_map import CASE_WIDE_SECTIONS, CaseMap, CasePart, KeyPath
from lotrecht.editing.forms import Forms
from lotrecht.rulebook.vocabulary import Kind


def _screen_of(case: CaseMap, path: KeyPath) -> str:
    walls = case.kinds["wall"]
    on_walls = (case.list_of(walls), case.shared(walls), *map(case.section, ("types", "given")))
    if path[:1] == case.section("submitted").path:
        return "audit"
    return "walls" if any(path[: len(p.path)] == p.path for p in on_walls) else "project"


def view_of(case: CaseMap, path: KeyPath) -> dict[str, str]:
    """The screen and the member to open, so that the field of this value is shown."""
    owners = (subject[0][1] for subject, part in case.by_subject.items() if part.path == path[:2])
    return {"screen": _screen_of(case, path), "member": next(owners, "")}


def count_needed(forms: Forms) -> dict[str, int]:
    """How many inputs each screen still asks for."""
    case, wants = forms.case, forms.wants
    lists = {k.name: (case.list_of(k).path, case.shared(k).path) for k in case.nested_in(None)}
    walls = (*lists.pop("wall"), case.section("given").path)
    others = [*(case.section(key).path for key in CASE_WIDE_SECTIONS), *sum(lists.values(), ())]
    return {"walls": len(wants.needed_under(*walls)), "project": len(wants.needed_under(*others))}


def shown_member(case: CaseMap, kind: Kind, chosen_id: str) -> CasePart | None:
    """The member whose form is shown. Of several storeys, none is until the user chooses it."""
    members = case.members(kind)
    first = members[:1] if kind.name == "wall" or len(members) == 1 else []
    return next(iter([member for member in members if member.id == chosen_id] + first), None)
