"""What a result was made from: enough to tell later what has changed, and to make it again."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lotrecht.cache import digest_of
from lotrecht.inputs.case import Case
from lotrecht.version import __version__

_PACKAGE = Path(__file__).parent.parent


@dataclass(frozen=True)
class Provenance:
    version: str
    engine: str  # these three are SHA-256 hashes
    rules: str
    input: str
    packs: dict[str, str]  # the hash of each, by name
    settings: tuple[tuple[str, str], ...]  # as by `--set`
    norms: tuple[str, ...]  # as by `--norm`


def provenance_of(case: Case) -> Provenance:
    rulebook = case.rulebook
    packs = {pack.name: pack.digest for pack in rulebook.packs}
    return Provenance(
        __version__, _engine(), rulebook.digest, case.digest, packs, case.settings, case.asked_norms
    )


@cache
def _engine() -> str:
    sources = sorted(_PACKAGE.rglob("*.py"), key=Path.as_posix)
    return digest_of(path.read_bytes().replace(b"\r\n", b"\n") for path in sources)
