"""One text of a case with all that follows from it: its result, or its faults and their fields."""

from contextlib import suppress
from functools import cached_property

from lotrecht.auditing.auditor import audit_case
from lotrecht.documents.nodes import Mapping
from lotrecht.documents.splices import without
from lotrecht.editing.case_map import CaseMap, WrittenValue
from lotrecht.inputs.case_files.reader import parse_case
from lotrecht.inputs.values import ValueReader
from lotrecht.messages import InputError, Problem, Unreadable
from lotrecht.results.audit import Audit
from lotrecht.results.result import Result
from lotrecht.rulebook.book import Rulebook

_MOST_LEFT_OUT = 30


class OpenCase:
    def __init__(self, rulebook: Rulebook, text: str, name: str) -> None:
        self.rulebook = rulebook
        self.text = text
        self.name = name
        self.result: Result | None = None
        self.problems: tuple[Problem, ...] = ()
        try:
            self.result = self._checked(text) if text else None
        except InputError as error:
            self.problems = error.problems

    def _checked(self, text: str) -> Result:
        # Without `open_file`, no path in the case is ever read.
        return Result(parse_case(text, self.name, self.rulebook))

    def sound_result(self) -> Result:
        if self.result is None:
            return self._checked(self.text)  # raises the faults
        return self.result

    @cached_property
    def audit(self) -> Audit:
        return audit_case(self.sound_result().case)

    @cached_property
    def map(self) -> CaseMap | None:
        """None where the text is too broken for forms."""
        with suppress(InputError):
            found = CaseMap(self.rulebook, self.text, self.name)
            return found if isinstance(found.root.node, Mapping) else None
        return None

    @cached_property
    def faulty_entries(self) -> dict[Problem, WrittenValue]:
        """A problem has only a line. Of several values there, it is that which gives it alone."""
        on_line: dict[int, list[WrittenValue]] = {}
        for entry in self.map.all_entries() if self.map and self.problems else ():
            on_line.setdefault(entry.line, []).append(entry)
        return {
            problem: entry
            for problem in self.problems
            for entry in on_line.get(problem.place.line, ())
            if self._alone(entry) or self._causes(entry, problem)
        }

    def _causes(self, entry: WrittenValue, problem: Problem) -> bool:
        assert self.map is not None
        try:
            ValueReader(self.map.marks).input(entry.text, entry.quantity, problem.place)
        except Unreadable as fault:
            return fault.cause == problem.cause
        return False

    def _alone(self, entry: WrittenValue) -> bool:
        assert self.map is not None
        return not {"{", "["} & set(self.map.lines[entry.line - 1].partition(" #")[0])

    @cached_property
    def asking(self) -> Result | None:
        """For the forms alone: while a value is faulty, the result of the case without it."""
        if self.result or not 0 < len(self.faulty_entries) <= _MOST_LEFT_OUT:
            return self.result
        with suppress(InputError, Unreadable):
            text = self.text
            for path in {entry.path for entry in self.faulty_entries.values()}:
                text = without(text, path)
            return self._checked(text)
        return None
