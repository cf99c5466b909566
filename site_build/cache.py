"""A cache on disk, keyed by content, that several builds can share at once."""

import hashlib
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path

from site_build.paths import CACHE


def digest(*parts: str | bytes) -> str:
    """A short name that changes whenever any of the parts does."""
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return whole.hexdigest()[:16]


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file so that a reader sees all of it or none."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(content)
        draft.replace(path)


def cached_batch[Job](
    shelf: str, jobs: Mapping[str, Job], make: Callable[[list[Job]], list[bytes]]
) -> dict[str, bytes]:
    """The result of each keyed job; those not yet on the shelf are made in one call."""
    folder = CACHE / shelf
    missing = [key for key in jobs if not (folder / key).exists()]
    if missing:
        for key, content in zip(missing, make([jobs[key] for key in missing]), strict=True):
            write_atomically(folder / key, content)
    return {key: (folder / key).read_bytes() for key in jobs}


def cached(shelf: str, key: str, make: Callable[[], bytes]) -> bytes:
    """The result stored under a key, made on first use."""
    return cached_batch(shelf, {key: None}, lambda _: [make()])[key]
