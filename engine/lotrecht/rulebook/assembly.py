"""Reads the files of the shipped rules and of users' packs into one rulebook."""

from typing import Any

from lotrecht.documents.nodes import KEEP_ONE, Mapping, Node, Sequence, parse_yaml
from lotrecht.documents.text import decode
from lotrecht.formulas import tree
from lotrecht.messages import (
    InputError,
    Place,
    Problem,
    Unreadable,
    collecting,
    tr,
    unknown,
)
from lotrecht.rulebook import files
from lotrecht.rulebook.amending import add_editions, amended, with_choices
from lotrecht.rulebook.book import Chapter, Rulebook
from lotrecht.rulebook.location import CONFIRMATIONS, SEE_PACKS, RuleFile
from lotrecht.rulebook.norms import Clause, Pack, Source
from lotrecht.rulebook.read_pack import apply_confirmations, read_manifest
from lotrecht.rulebook.read_rules import EntryReader
from lotrecht.rulebook.read_vocabulary import build_kind, build_quantity, with_type_of_its_like
from lotrecht.rulebook.rules import Amendment, Entry
from lotrecht.rulebook.validation import SEE_MANUAL, validated
from lotrecht.rulebook.vocabulary import Vocabulary

_ROLES = ("pack", "subjects", "sources", "quantities", "norm", "clauses", "rules", CONFIRMATIONS)


def assemble(rule_files: list[RuleFile]) -> Rulebook:
    """Each pack is laid over all that comes before it."""
    assembly = _Assembly()
    for pack in dict.fromkeys(file.pack for file in rule_files):
        own = (file for file in rule_files if file.pack == pack)
        for file in sorted(own, key=lambda file: _ROLES.index(file.role)):
            assembly.read(file)
            if file.role in ("pack", "norm") and file.pack and assembly.problems:
                break  # all else in the pack would be misread
        if assembly.problems:
            raise InputError(*assembly.problems)
    return assembly.finish()


class _Assembly:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.vocabulary = Vocabulary({}, {})
        self.sources: dict[str, Source] = {}
        self.chapters: dict[str, Chapter] = {}
        self.norm_in_folder: dict[str, str] = {}
        self.places: dict[tuple[object, ...], Place] = {}
        self.arguments: set[str] = set()
        self.packs: list[Pack] = []
        self.pack: str | None = None  # the name of the one being read
        self.confirmations: list[files.ConfirmationModel] = []

    def read(self, file: RuleFile) -> None:
        with collecting(self.problems, Place(file.name, 1)):
            root = parse_yaml(decode(file.content, file.name), file.name, self.problems)
            if file.role == "pack":
                self._add_pack(file, root)
            elif file.role == CONFIRMATIONS:
                self.confirmations.append(validated(files.ConfirmationModel, root))
            elif file.role == "norm":
                self._add_norm(file, root)
            elif file.role in ("clauses", "rules") and isinstance(root, Sequence):
                norm = self._norm_of(file)
                add = self._add_clause if file.role == "clauses" else self._add_entries
                for node in root.items:
                    with collecting(self.problems, node.place):
                        add(norm, node)
            elif file.role not in ("clauses", "rules") and isinstance(root, Mapping):
                for key, node in root.items.items():
                    with collecting(self.problems, root.key_places[key]):
                        self._add_word(file, key, node, root.key_places[key])
            else:
                cause = tr("The file has the wrong shape.")
                raise Unreadable(cause, SEE_MANUAL)

    def finish(self) -> Rulebook:
        arguments = tuple(sorted(self.arguments - self.vocabulary.kinds.keys()))
        known = self.vocabulary.quantities
        known |= {name: with_type_of_its_like(each, known) for name, each in known.items()}
        apply_confirmations(self.chapters, self.vocabulary, self.confirmations)
        packs = tuple(self.packs)
        return Rulebook(self.vocabulary, self.sources, self.chapters, arguments, packs=packs)

    def _claim(self, name: str, place: Place, *scope: object) -> None:
        """Within one scope a name is defined once."""
        first = self.places.get((name, *scope))
        if first is not None:
            cause = tr("'{name}' is already defined in {first}.").fill(name=name, first=first)
            raise Unreadable(cause, KEEP_ONE)
        self.places[name, *scope] = place

    def _add_word(self, file: RuleFile, key: str, node: Node, place: Place) -> None:
        kinds, quantities = self.vocabulary.kinds, self.vocabulary.quantities
        only_choices = isinstance(node, Mapping) and node.items.keys() == {"choices"}
        if self.pack and file.role == "quantities" and only_choices:
            if key not in quantities:
                raise unknown(tr("The quantity"), key, quantities)
            quantities[key] = with_choices(quantities[key], validated(files.MoreChoicesModel, node))
            return
        self._claim(key, place, file.role)
        if file.role == "subjects":
            kinds[key] = build_kind(key, validated(files.KindModel, node))
        elif file.role == "sources":
            self.sources[key] = Source(key, **validated(files.SourceModel, node).model_dump())
        else:
            model = validated(files.QuantityModel, node)
            quantities[key] = build_quantity(key, model, place, kinds)

    def _add_pack(self, file: RuleFile, node: Node) -> None:
        self.pack = read_manifest(node)
        self._claim(self.pack, node.place, "pack")
        self.packs.append(Pack(self.pack, file.pack or ""))

    def _add_norm(self, file: RuleFile, node: Node) -> None:
        norm = validated(files.NormModel, node)
        self.norm_in_folder |= dict.fromkeys((file.folder, *norm.folders), norm.norm)
        if not self.pack and any(edition.based_on for edition in norm.editions):
            cause = tr("'based_on' is for packs alone.")
            raise Unreadable(cause, SEE_PACKS)
        for edition in add_editions(self.chapters, norm, node.place, self.pack):
            self._claim(edition.name, node.place, "edition")

    def _norm_of(self, file: RuleFile) -> str:
        if file.folder not in self.norm_in_folder:
            raise Unreadable(
                tr("The folder belongs to no norm."),
                tr("Add {path}.").fill(path=f"clauses/{file.folder}/norm.yaml"),
            )
        return self.norm_in_folder[file.folder]

    def _chapters_of(self, norm: str, editions: tuple[str, ...]) -> list[Chapter]:
        own = {c.edition.edition: c for c in self.chapters.values() if c.edition.norm == norm}
        for edition in set(editions) - own.keys():
            raise unknown(tr("The edition"), edition, own)
        # A pack that brings an edition speaks of that one, unless it says otherwise.
        brought = [key for key, c in own.items() if self.pack and c.edition.pack == self.pack]
        meant = editions or brought or own
        return [own[edition] for edition in meant if not own[edition].edition.unavailable]

    def _add_clause(self, norm: str, node: Node) -> None:
        model = validated(files.ClauseModel, node)
        clause = Clause(
            norm=norm,
            number=model.clause,
            editions=tuple(model.editions),
            title=model.title.text(),
            summary=model.summary.text(),
            evidence=model.evidence,
            sources=tuple((cited.source, cited.place or "") for cited in model.sources),
            notes=files.text_of(model.notes),
            place=node.place,
            pack=self.pack,
        )
        for chapter in self._chapters_of(norm, clause.editions):
            self._shelve(chapter.clauses, clause.number, clause, clause.place)

    def _add_entries(self, norm: str, node: Node) -> None:
        for entry in EntryReader(node, norm, self.pack, self.vocabulary).read():
            is_own = "pi" in self.vocabulary.quantities or "pi" in self.vocabulary.kinds
            if not is_own and any(tree.Name("pi") in tree.walk(f) for f in entry.formulas()):
                entry = tree.with_pi(entry)
            self.arguments |= _bound_names(entry)
            for chapter in self._chapters_of(norm, entry.editions):
                whole = amended(chapter, entry) if isinstance(entry, Amendment) else entry
                self._shelve(chapter.shelf_for(whole), entry.name, whole, entry.place)

    def _shelve(self, shelf: dict[str, Any], name: str, item: Clause | Entry, place: Place) -> None:
        """A pack replaces what is shipped; within the shipped rules or one pack nothing may."""
        self._claim(name, place, id(shelf), self.pack)
        shelf[name] = item


def _bound_names(entry: Entry) -> set[str]:
    names = {getattr(entry, "governing", None)}
    for part in (part for formula in entry.formulas() for part in tree.walk(formula)):
        if isinstance(part, tree.Name):
            names.update(name for name, _ in part.bindings)
        elif isinstance(part, tree.Aggregate):
            names.add(part.kind)
    return {name for name in names if name}
