"""The regions of the page for one view of a case."""

from functools import cached_property
from typing import Any

from lotrecht.content.document import Block, section
from lotrecht.inputs.case import Subject
from lotrecht.masonry.drawings.plan import plan
from lotrecht.masonry.drawings.wall_section import wall_section
from lotrecht.messages import Problem
from lotrecht.outcomes import by_severity
from lotrecht.results.audit import CLASSES, OBJECTIONS, VERDICTS
from lotrecht.results.result import CheckResult, Result
from lotrecht.results.step import Step
from lotrecht.rulebook.subject_titles import subject_title
from lotrecht.rulebook.vocabulary import Kind
from lotrecht.views.check import overview
from lotrecht.views.check.basis import norms
from lotrecht.views.check.checks import checks
from lotrecht.web import catalogue, comparing, knowledge, starts
from lotrecht.web.case_map import WHOLE, Part
from lotrecht.web.forms import Forms
from lotrecht.web.open_case import OpenCase
from lotrecht.web.pen import Pen
from lotrecht.web.protocol import View
from lotrecht.web.trail import opened_steps, uses_of

_WITHOUT_CASE = ("start", "knowledge")


def regions(opened: OpenCase, view: View) -> dict[str, str]:
    page = _Page(opened, view)
    main = page.render(page.screen)  # first: the side may open a step that only this names
    side = "" if page.screen in _WITHOUT_CASE else page.render("side")
    return {"bar": page.render("bar"), "main": main, "side": side}


class _Page:
    """What the templates read. Each part is worked out only if one of them asks for it."""

    def __init__(self, opened: OpenCase, view: View) -> None:
        self.opened = opened
        self.view = view
        self.rulebook = opened.rulebook
        self.pen = Pen(opened.rulebook, view.language)
        self.forms = opened.map and Forms(opened, opened.map, view.language)
        self.screen: str = view.screen
        if view.screen not in _WITHOUT_CASE and not self.forms:
            self.screen = "text" if opened.text or view.screen == "text" else "start"

    def render(self, template: str) -> str:
        return self.pen.render(
            template,
            page=self,
            view=self.view,
            rulebook=self.rulebook,
            case=self.opened.map,
            forms=self.forms,
            result=self.result,
            audit=self.opened.audit if self.is_auditing else None,
            **_HELPERS,
        )

    @property
    def is_auditing(self) -> bool:
        result = self.opened.result
        return self.screen == "audit" and bool(result and result.case.submitted)

    @property
    def result(self) -> Result | None:
        return self.opened.audit.result if self.is_auditing else self.opened.result

    @cached_property
    def needed(self) -> dict[str, int]:
        """How many inputs each screen still asks for."""
        if not (self.forms and self.opened.result):
            return {}
        case, wants = self.forms.case, self.forms.wants
        lists = {k.name: (case.list_of(k).path, case.shared(k).path) for k in case.nested_in(None)}
        walls = (*lists.pop("wall"), case.section("given").path)
        others = [*(case.section(key).path for key in WHOLE), *sum(lists.values(), ())]
        return {
            "walls": len(wants.needed_under(*walls)),
            "project": len(wants.needed_under(*others)),
        }

    def chosen(self, kind: Kind) -> Part | None:
        """The member whose form is shown. A table says all there is to say of storeys."""
        members = self.forms.case.members(kind) if self.forms else []
        first = members[:1] if kind.name == "wall" or len(members) == 1 else []
        return next(iter([m for m in members if m.id == self.view.member] + first), None)

    def screen_of(self, problem: Problem) -> dict[str, Any] | None:
        """The view that shows the field of a problem."""
        case, entry = self.opened.map, self.opened.faulty_entries.get(problem)
        if not (case and entry):
            return None
        path = entry.path
        member = next((s[0] for s, m in case.by_subject.items() if m.path == path[:2]), ("", ""))
        walls = case.kinds["wall"]
        on_walls = (case.list_of(walls), case.shared(walls), *map(case.section, ("types", "given")))
        screen = "walls" if any(path[: len(p.path)] == p.path for p in on_walls) else "project"
        is_submitted = path[:1] == case.section("submitted").path
        return {"screen": "audit" if is_submitted else screen, "member": member[1]}

    @cached_property
    def worst(self) -> dict[Subject, CheckResult]:
        """The governing check of each wall, storey or lintel."""
        checks = reversed(by_severity(self.result.checks)) if self.result else ()
        return {tuple(check.bindings.items())[:1]: check for check in checks}

    @cached_property
    def trail(self) -> list[Step]:
        """The opened steps; else the governing check of the chosen member, or of all."""
        if not self.result:
            return []
        check = self.worst.get(self._member) if self._member else None
        return opened_steps(self.result, self.view.trail, check or self.result.governing)

    @property
    def _member(self) -> Subject:
        return next((s for s in self.worst if s and s[0][1] == self.view.member), ())

    def verdict(self) -> list[Block]:
        assert self.result is not None
        if self.result.governing:
            self.pen.views[self.result.governing.step] = {"member": "", "trail": []}
        return [overview.verdict(self.result, self.pen.narrator)]

    def drawing(self) -> list[Block]:
        """The plan, or else the section of the wall in view."""
        if not self.result:
            return []
        figure = plan(self.result, self.view.language)
        governing = self.trail[0].bindings.get("wall") if self.trail else None
        if governing and not figure:
            figure = wall_section(self.result, governing, self.view.language)
        return [figure] if figure else []

    def checks(self) -> list[Block]:
        result, say = self.opened.sound_result(), self.pen.narrator
        return [
            *section(overview.FINDINGS, overview.numbered(overview.findings(result, say))),
            *overview.open_points(result, say),
            *overview.owed(result, say),
            *checks(result, say),
            *overview.not_checked(result),
            *([norms(result.norms, say)] if result.norms else []),
        ]


_HELPERS = {
    "catalogue": catalogue,
    "comparing": comparing,
    "knowledge": knowledge,
    "starts": starts,
    "subject_title": subject_title,
    "uses_of": uses_of,
    "CLASSES": CLASSES,
    "OBJECTIONS": OBJECTIONS,
    "VERDICTS": VERDICTS,
}
