"""Keeps what is slow to build, by the content that it was built from.

A stale file has another name and a corrupt one a broken seal, so neither can change a result.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

_KEPT_FILES = 30
_SEAL_BYTES = hashlib.sha256().digest_size
_PACKAGE = Path(__file__).parent
_Built = TypeVar("_Built")


def digest_of(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


def cached(content: str, code: Iterable[str], build: Callable[[], _Built]) -> _Built:
    """`content` is a digest of the input; `code` holds patterns for the modules that build it."""
    sources = (path.read_bytes() for pattern in code for path in sorted(_PACKAGE.glob(pattern)))
    key = digest_of([content.encode(), sys.version.encode(), *sources])
    path = _folder() / f"{key}.cached"
    with suppress(OSError):
        stored = path.read_bytes()
        if stored[:_SEAL_BYTES] == _seal(key, stored[_SEAL_BYTES:]):
            found: _Built = pickle.loads(stored[_SEAL_BYTES:])
            return found
    built = build()
    with suppress(OSError):
        _store(path, key, pickle.dumps(built, pickle.HIGHEST_PROTOCOL))
    return built


def _folder() -> Path:
    if folder := os.environ.get("LOTRECHT_CACHE"):
        return Path(folder)
    from platformdirs import user_cache_path

    return user_cache_path("lotrecht", appauthor=False)


def _seal(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).digest()


def _store(path: Path, key: str, payload: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.draft")
    draft.write_bytes(_seal(key, payload) + payload)
    draft.replace(path)
    by_age = sorted(path.parent.glob("*.cached"), key=lambda file: file.stat().st_mtime)
    for old in by_age[:-_KEPT_FILES]:
        old.unlink()
