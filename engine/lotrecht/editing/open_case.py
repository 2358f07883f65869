"""The case that is being edited: its text, and either its result or its faulty values."""

from contextlib import suppress
from functools import cached_property

from lotrecht.auditing.auditor import audit_case
from lotrecht.documents.nodes import Mapping
from lotrecht.documents.splices import without
from lotrecht.editing.case_map import CaseMap, WrittenValue
from lotrecht.grouping import indexed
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
        """Where each value stands, or None if the text is too broken for forms."""
        with suppress(InputError):
            found = CaseMap(self.rulebook, self.text, self.name)
            return found if isinstance(found.root.node, Mapping) else None
        return None

    @cached_property
    def faulty_entries(self) -> dict[Problem, WrittenValue]:
        """The value behind each problem. A problem names only a line, which may hold more."""
        entries = self.map.all_entries() if self.map and self.problems else ()
        on_line = indexed(entries, lambda entry: entry.line)
        return {
            problem: entry
            for problem in self.problems
            for entry in on_line.get(problem.place.line, ())
            if self._is_alone_on_its_line(entry) or self._is_cause_of(entry, problem)
        }

    def _is_cause_of(self, entry: WrittenValue, problem: Problem) -> bool:
        assert self.map is not None
        try:
            ValueReader(self.map.marks).input(entry.text, entry.quantity, problem.place)
        except Unreadable as fault:
            return fault.cause == problem.cause
        return False

    def _is_alone_on_its_line(self, entry: WrittenValue) -> bool:
        assert self.map is not None
        return not {"{", "["} & set(self.map.lines[entry.line - 1].partition(" #")[0])

    @cached_property
    def result_for_forms(self) -> Result | None:
        """The result of the case without its faulty values, so that the forms go on asking."""
        if self.result or not 0 < len(self.faulty_entries) <= _MOST_LEFT_OUT:
            return self.result
        with suppress(InputError, Unreadable):
            text = self.text
            for path in {entry.path for entry in self.faulty_entries.values()}:
                text = without(text, path)
            return self._checked(text)
        return None
