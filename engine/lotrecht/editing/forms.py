"""Forms and tables: what the case gives, and what its proofs still need."""

from dataclasses import dataclass, field
from functools import cached_property

from lotrecht.editing.case_map import CaseMap, CasePart, KeyPath, WrittenValue
from lotrecht.editing.field_values import for_field
from lotrecht.editing.open_case import OpenCase
from lotrecht.editing.wanted_inputs import WantedInput, WantedInputs
from lotrecht.formulas.typeset import as_text
from lotrecht.inputs.case import label_of
from lotrecht.inputs.names import fixed_ids
from lotrecht.masonry.forms import LEADING_INPUTS
from lotrecht.messages import Language, Problem, Text, tr
from lotrecht.rulebook.labels import Labels
from lotrecht.rulebook.vocabulary import Kind, Quantity

_ANSWERS = {"yes": tr("yes"), "no": tr("no")}
_JUDGEMENTS = {"yes": tr("affirmed"), "no": tr("denied")}
_BLANK = tr("Please enter or remove it.")
_CHOOSE = tr("Choose from the list.")


@dataclass
class FormField:
    path: KeyPath
    quantity: Quantity
    state: str  # given, inherited, empty, or that of a WantedInput
    value: str = ""
    unit: str = ""
    placeholder: str = ""
    options: dict[str, str] = field(default_factory=dict)
    note: str = ""
    error: str = ""

    @property
    def change(self) -> dict[str, object]:
        return {"op": "set", "path": self.path, "quantity": self.quantity.name, "unit": self.unit}


@dataclass
class MemberTable:
    kind: Kind
    part: CasePart
    is_needed: bool
    columns: list[Quantity]
    rows: list[tuple[CasePart, list[FormField]]]


class Forms:
    def __init__(self, opened: OpenCase, case: CaseMap, language: Language) -> None:
        self.case = case
        self.language = language
        self.problems = {entry.path: fault for fault, entry in opened.faulty_entries.items()}
        self.wants = WantedInputs(case, opened.result_for_forms)
        self.labels = Labels(case.rulebook)
        self.known = case.rulebook.vocabulary.quantities

    @cached_property
    def _rank(self) -> dict[str, int]:
        """Fields keep the order of the rulebook, so that none moves when it is filled in."""
        leading = [self.known[name].place.file for name in LEADING_INPUTS if name in self.known]

        def order(name: str) -> tuple[bool, int]:
            quantity = self.known[name]
            return quantity.role is not None, [*leading, quantity.place.file].index(
                quantity.place.file
            )

        return {name: rank for rank, name in enumerate(sorted(self.known, key=order))}

    def _in_order(self, names: set[str]) -> list[str]:
        return sorted(names, key=lambda name: (self._rank.get(name, len(self._rank)), name))

    def fields(self, part: CasePart) -> list[FormField]:
        entries = self.case.entries(part)
        if part.path[:1] == self.case.section("submitted").path:
            return [self._given(entry) for entry in entries.values()]
        inherited = self._inherited(part)
        names = {*entries, *inherited, *self.wants.by_path[part.path]}
        return [self._field(part, name, inherited) for name in self._in_order(names)]

    def filed(self, key: str) -> list[CasePart]:
        """The subjects of `given` or `submitted`, with those for which a value is wanted."""
        section = self.case.section(key)
        wanted = (path for path, wants in self.wants.by_path.items() if wants)
        paths = [part.path for part in section.parts()]
        paths += [path for path in wanted if path[:-1] == section.path and path not in paths]
        return [self.case.root.at(path) for path in paths]

    def grid(self, kind: Kind, parent: CasePart | None = None) -> MemberTable:
        members = self.case.members(kind, parent)
        names = {name for member in members for name in self.case.entries(member)}
        for member in members:
            wants = self.wants.by_path[member.path]
            names |= {name for name, want in wants.items() if want.state == "needed"}
        # A lone wall has its form, which is easier to read than one long row.
        columns = self._in_order(names) if parent or len(members) > 1 else []
        rows = []
        for member in members:
            inherited = self._inherited(member)
            rows.append((member, [self._field(member, name, inherited) for name in columns]))
        part = self.case.list_of(kind, parent)
        is_needed = part.path in self.wants.lists
        return MemberTable(kind, part, is_needed, [self.known[name] for name in columns], rows)

    def plural(self, kind: Kind) -> Text:
        return Text(
            (*kind.aliases, kind.title.de)[0], (kind.list_key or "").replace("_", " ").capitalize()
        )

    def types_of(self, kind: Kind) -> dict[str, CasePart]:
        return {name: p for name, p in self.case.types.items() if p.subject[0][0] == kind.name}

    def subjects(self) -> list[str]:
        """The subjects that `given` and `submitted` can name, such as `W1/head`."""
        fixed = fixed_ids(self.case.rulebook.vocabulary)
        inner = [name for name, kind in fixed.items() if kind in ("section", "direction")]
        labels = []
        for subject in self.case.by_subject:
            label = label_of(subject)
            own = [i for i in inner if subject[0][0] == "wall" or fixed[i] == "direction"]
            labels += [label, *(f"{label}/{name}" for name in own)]
        return [*labels, "building", *(name for name in inner if fixed[name] == "direction")]

    def explained(self, problem: Problem, entry: WrittenValue) -> str:
        """The message to show at a field, which need not repeat the name of the quantity."""
        if not entry.text:
            return _BLANK.say(self.language)
        name, cause = entry.quantity.name, problem.cause.say(self.language)
        cause = cause.removeprefix(f"{name} = ").removeprefix(f"{name}: ")
        mend = _CHOOSE if self._options(entry.quantity) else problem.mend
        return f"{cause} {mend.say(self.language)}"

    def _inherited(self, part: CasePart) -> dict[str, WrittenValue]:
        case = self.case
        if not (part.subject and part.subject[-1][1]):
            return {}
        its_type = case.types.get(part.own("type").text)
        shared = case.entries(case.shared(case.kinds[part.subject[-1][0]]))
        return shared | (case.entries(its_type) if its_type else {})

    def _field(self, part: CasePart, name: str, inherited: dict[str, WrittenValue]) -> FormField:
        if entry := self.case.entries(part).get(name):
            return self._given(entry)
        quantity, want = self.known[name], self.wants.by_path[part.path].get(name)
        empty = FormField((*part.path, name), quantity, "empty", unit=quantity.unit.text)
        empty.options = self._options(quantity)
        if name in inherited:
            value, empty.unit = self._spelled(inherited[name])
            empty.state, empty.placeholder = "inherited", empty.options.get(value, value)
        elif want:
            self._mark_as_wanted(empty, want)
        return empty

    def _mark_as_wanted(self, empty: FormField, want: WantedInput) -> None:
        empty.state, quantity = want.state, empty.quantity
        if want.of:
            empty.note = tr("in place of: {of}").fill(of=want.of).say(self.language)
        if want.state == "assumed":
            default = as_text(self.labels.value(quantity.default, quantity.name), self.language)
            empty.placeholder = default.removesuffix(quantity.unit.text).strip()

    def _given(self, entry: WrittenValue) -> FormField:
        value, unit = self._spelled(entry)
        options = self._options(entry.quantity)
        if options and value and value not in options:
            options |= {value: value}
        given = FormField(entry.path, entry.quantity, "given", value, unit, options=options)
        given.note = self.case.comment(entry)
        if problem := self.problems.get(entry.path):
            given.error = self.explained(problem, entry)
        return given

    def _spelled(self, entry: WrittenValue) -> tuple[str, str]:
        return for_field(entry.text, entry.quantity, self.case.marks, self.language)

    def _options(self, quantity: Quantity) -> dict[str, str]:
        titles = {key: choice.title for key, choice in quantity.choices.items()}
        if quantity.type == "boolean":
            titles = _JUDGEMENTS if quantity.role == "judgement" else _ANSWERS
        return {key: title.say(self.language) for key, title in titles.items()}
