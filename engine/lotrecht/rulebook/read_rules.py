"""Builds the entries of a rule file from their file models."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from lotrecht.documents.nodes import Mapping, Node, place_of
from lotrecht.formulas.parser import parse_formula, parse_selection
from lotrecht.formulas.table import Axis, Table, parse_table
from lotrecht.formulas.tree import Expr
from lotrecht.formulas.units import parse_unit
from lotrecht.messages import InputError, Problem, refusing_at, tr, unknown
from lotrecht.rulebook import files, rules
from lotrecht.rulebook.files import text_of
from lotrecht.rulebook.location import see_manual
from lotrecht.rulebook.read_vocabulary import known_kinds, read_literal
from lotrecht.rulebook.validation import validated
from lotrecht.rulebook.vocabulary import SINGLE_SUBJECTS, Quantity, Vocabulary

_Path = tuple[str | int, ...]
_Value = TypeVar("_Value")


@dataclass
class EntryReader:
    """Reads one entry. Checks written inside it come out as entries of their own."""

    node: Node
    norm: str
    pack: str | None
    vocabulary: Vocabulary

    def read(self) -> Iterator[rules.Entry]:
        keys = self.node.items if isinstance(self.node, Mapping) else {}
        kinds = [key for key in keys if key in files.ENTRY_MODELS]
        key = self._only(dict.fromkeys(kinds[:1], True), files.ENTRY_MODELS)
        model = validated(files.ENTRY_MODELS[key], self.node)
        if isinstance(model, files.FactModel):
            self._declare(model)
            key, plain = "defines", model.model_dump(include={"clause", "formula"})
            model = files.RuleModel(defines=model.fact, **plain)
        common = self._common(getattr(model, key), model, ())
        if isinstance(model, files.RuleModel):
            yield rules.Rule(**common, branches=self._branches(model))
        elif isinstance(model, files.AmendmentModel):
            yield rules.Amendment(**common, branches=self._listed_branches(model.branches))
        elif isinstance(model, files.CheckModel):
            yield self._check(model, (), [])
        elif isinstance(model, files.LimitsModel | files.ProofModel):
            yield from self._with_checks(model, common)
        elif isinstance(model, files.DutyModel):
            yield self._duty(model, common)
        else:
            common["applies"] = self._formula(model.when, "when")
            common["sets"] = self._at(("sets",), lambda: self._sets(model.sets))
            if isinstance(model, files.SchemeModel):
                yield rules.Scheme(**common, groups=tuple(self._groups(model)))
            else:
                beside = self._formula(model.beside_listed, "beside_listed")
                yield rules.StandardAction(
                    **common, symbol=text_of(model.symbol), beside_listed=beside
                )

    def _declare(self, model: files.FactModel) -> None:
        """A fact is its own quantity: a truth that rules read, and that no case can give."""
        fact = Quantity(
            model.fact, model.title.text(), self.node.place, type="boolean", internal=True
        )
        self.vocabulary.quantities.setdefault(model.fact, replace(fact, can_be_given=False))

    def _duty(self, model: files.DutyModel, common: dict[str, Any]) -> rules.Duty:
        common["applies"] = self._formula(model.owed, "owed")
        return rules.Duty(
            **common,
            title=model.title.text(),
            of=self._kinds(model.of, ()),
            proofs=tuple(model.proofs),
            checks=tuple(model.checks),
            described_by=tuple(model.described_by),
            left_out=self._formula(model.left_out, "left_out"),
            waived_by=tuple(model.waived_by),
            waived_when=self._formula(model.waived_when, "waived_when"),
            precondition=model.precondition,
        )

    def _at(self, path: _Path, read: Callable[[], _Value]) -> _Value:
        with refusing_at(place_of(self.node, *path)):
            return read()

    def _formula(self, text: str | None, *path: str | int) -> Expr | None:
        return None if text is None else self._at(path, lambda: parse_formula(text))

    def _only(self, found: dict[str, Any], possible: Any, path: _Path = ()) -> str:
        present = [key for key, value in found.items() if value]
        if len(present) != 1:
            keys = ", ".join(possible)
            cause = tr("Exactly one is needed: {keys}.").fill(keys=keys)
            raise InputError(
                Problem(place_of(self.node, *path), cause, see_manual("rule-language.md"))
            )
        return present[0]

    def _common(self, name: str, model: Any, path: _Path) -> dict[str, Any]:
        return {
            "name": name,
            "norm": model.norm or self.norm,
            "clause": model.clause or "",
            "editions": tuple(model.editions),
            "evidence": model.evidence,
            "place": place_of(self.node, *path),
            "pack": self.pack,
            "applies": self._formula(getattr(model, "applies", None), *path, "applies"),
            "requires": tuple(getattr(model, "requires", ())),
        }

    def _kinds(self, names: list[str], path: _Path) -> tuple[str, ...]:
        kinds = self._at((*path, "of"), lambda: known_kinds(names, self.vocabulary.kinds))
        return tuple(kind for kind in kinds if kind not in SINGLE_SUBJECTS)

    def _branches(self, model: files.RuleModel) -> tuple[rules.Branch, ...]:
        if not model.branches:
            return (rules.Branch(None, self._body(model, ()), self.node.place),)
        bodies = {key: getattr(model, key) for key in ("branches", *files.BodyModel.model_fields)}
        self._only(bodies, bodies)
        return self._listed_branches(model.branches)

    def _listed_branches(self, branches: list[files.BranchModel]) -> tuple[rules.Branch, ...]:
        return tuple(
            rules.Branch(
                None if b.when == "otherwise" else self._formula(b.when, "branches", i, "when"),
                self._body(b, ("branches", i)),
                place_of(self.node, "branches", i),
                tuple(b.requires),
                b.clause,
                b.evidence,
            )
            for i, b in enumerate(branches)
        )

    def _body(self, model: files.BodyModel, path: _Path) -> rules.Body:
        bodies = {key: getattr(model, key) for key in files.BodyModel.model_fields}
        key = self._only(bodies, bodies, path)
        if key == "formula":
            return self._at((*path, key), lambda: parse_formula(bodies[key]))
        if key == "table":
            return self._at((*path, key), lambda: _table(bodies[key]))
        if key == "must_be_given":
            return rules.Request()
        return rules.Refusal(key == "fail", bodies[key].text())

    def _check(self, model: files.CheckModel, path: _Path, of: list[str]) -> rules.Check:
        for side in (model.demand, model.capacity):
            shapes = {"condition": model.condition, "demand + capacity": side}
            self._only(shapes, shapes, path)
        selection = model.governing
        kind, among = (
            self._at((*path, "governing"), lambda: parse_selection(selection))
            if selection
            else (None, None)
        )
        return rules.Check(
            **self._common(model.check, model, path),
            title=model.title.text(),
            of=self._kinds(model.of or of, path),
            condition=self._formula(model.condition, *path, "condition"),
            demand=self._formula(model.demand, *path, "demand"),
            capacity=self._formula(model.capacity, *path, "capacity"),
            governing=kind,
            among=among,
            joins=tuple(model.joins),
            cross_check=model.cross_check,
            made_when=self._formula(model.made_when, *path, "made_when"),
        )

    def _with_checks(
        self, model: files.LimitsModel | files.ProofModel, common: dict[str, Any]
    ) -> Iterator[rules.Entry]:
        key = "conditions" if isinstance(model, files.LimitsModel) else "checks"
        listed: list[files.CheckModel | str] = getattr(model, key)
        for i, check in enumerate(listed):
            if not isinstance(check, str):
                inherited = {k: getattr(check, k) or getattr(model, k) for k in _INHERITED}
                of = getattr(model, "of", [])
                yield self._check(check.model_copy(update=inherited), (key, i), of)
        names = tuple(check if isinstance(check, str) else check.check for check in listed)
        title = model.title.text()
        if isinstance(model, files.LimitsModel):
            common["made_when"] = self._formula(model.made_when, "made_when")
            yield rules.Limits(**common, title=title, way_on=model.way_on.text(), conditions=names)
            return
        self._only({"checks": names, "routes": model.routes}, ("checks", "routes"))
        yield rules.Proof(
            **common,
            title=title,
            of=self._kinds(model.of, ()),
            runs_when=self._formula(model.runs_when, "runs_when"),
            fixes=tuple(model.fixes.items()),
            checks=names,
            routes=tuple(model.routes),
            on_failure=text_of(model.on_failure),
        )

    def _groups(self, model: files.SchemeModel) -> Iterator[rules.Group]:
        for i, group in enumerate(model.groups):
            actions = self._formula(group.actions, "groups", i, "actions")
            assert actions is not None
            yield rules.Group(actions, group.one, tuple(group.each), group.together, group.required)

    def _sets(self, texts: dict[str, str]) -> dict[str, Any]:
        quantities = self.vocabulary.quantities
        for name in texts.keys() - quantities.keys():
            raise unknown(tr("The quantity"), name, quantities)
        return {name: read_literal(text, quantities[name]) for name, text in texts.items()}


_INHERITED = ("norm", "clause", "editions", "evidence")


def _table(model: files.TableModel) -> Table:
    for name in set(model.interpolate) - {*model.rows, *model.columns}:
        raise unknown(tr("The axis"), name, [*model.rows, *model.columns])
    rows, columns = (
        [Axis(parse_formula(text), text in model.interpolate) for text in texts]
        for texts in (model.rows, model.columns)
    )
    unit = parse_unit(model.unit or "")
    return parse_table(rows, columns, model.grid, unit, text_of(model.outside))
