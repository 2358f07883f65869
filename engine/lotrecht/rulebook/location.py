"""Where the knowledge base lies: in a checkout, in an installed wheel, and in users' packs."""

from pathlib import Path
from typing import NamedTuple

from lotrecht.documents.text import read_bytes
from lotrecht.messages import InputError, Place, Problem, Text, tr, unknown

_PACKAGE = Path(__file__).resolve().parent.parent
SHIPPED = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent
MANIFEST, CONFIRMATIONS = "pack.yaml", "confirmations"
PACK_FORMAT = 1
_FOLDERS = ("clauses", "rules", CONFIRMATIONS)


def see_manual(page: str) -> Text:
    """The manual is installed with the program, so its pages are named by their whole path."""
    return tr("See {page}.").fill(page=SHIPPED / "docs" / page)


SEE_PACKS = see_manual("rule-packs.md")


def schema_file(name: str) -> Path:
    files = {path.name.partition(".")[0]: path for path in sorted(SHIPPED.glob("schemas/*.json"))}
    if name not in files:
        raise InputError(unknown(tr("The schema"), name, files).at(Place(name)))
    return files[name]


class RuleFile(NamedTuple):
    name: str  # as shown in messages
    role: str  # pack, subjects, quantities, sources, norm, clauses, rules or confirmations
    folder: str
    pack: str | None  # the path of the pack
    content: bytes


def read_rule_files(root: Path, pack: str | None = None) -> list[RuleFile]:
    found = []
    for top in _FOLDERS:
        for path in sorted((root / top).rglob("*.yaml"), key=Path.as_posix):
            parts = path.relative_to(root).parts
            name = str(path) if pack else "/".join(parts)
            found.append(RuleFile(name, _role(parts), parts[1], pack, read_bytes(path)))
    return found


def read_pack_files(root: Path) -> list[RuleFile]:
    """A pack is one file, or a folder in which that file is called pack.yaml."""
    if root.name == MANIFEST and any((root.parent / name).is_dir() for name in _FOLDERS):
        root = root.parent
    if root.is_file() or (root.suffix and not root.exists()):
        return [RuleFile(str(root), "pack", "", str(root), read_bytes(root))]
    manifest = root / MANIFEST
    if not manifest.is_file():
        cause = tr("This is no rule pack: it lacks {manifest}.").fill(manifest=MANIFEST)
        raise InputError(Problem(Place(str(root)), cause, SEE_PACKS))
    files = [
        RuleFile(str(manifest), "pack", "", str(root), read_bytes(manifest)),
        *read_rule_files(root, str(root)),
    ]
    _refuse_strays(root, {file.name for file in files})
    return files


def _refuse_strays(root: Path, read: set[str]) -> None:
    """Refuses a YAML file that would not be read, since the shipped rule would then decide."""
    cause = tr("This file would not be read.")
    mend = tr("Rules end in .yaml and lie under clauses/ or rules/, cases under cases/.")
    strays = [
        path
        for top in root.iterdir()
        if top.name != "cases" and not top.name.startswith(".")
        for path in (top, *top.rglob("*"))
        if {".yaml", ".yml"} & set(map(str.lower, path.suffixes)) and str(path) not in read
    ]
    if strays:
        raise InputError(*(Problem(Place(str(path)), cause, mend) for path in sorted(strays)))


def _role(parts: tuple[str, ...]) -> str:
    if parts[0] != CONFIRMATIONS and parts[1] in ("subjects.yaml", "quantities", "sources"):
        return parts[1].removesuffix(".yaml")
    return "norm" if parts[0] == "clauses" and parts[-1] == "norm.yaml" else parts[0]
