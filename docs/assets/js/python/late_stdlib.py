"""Import the standard modules that were left out of the first download."""

import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from zipimport import zipimporter


class LateStdlib:
    """A last-resort finder, which has the rest of the library fetched when it is first needed."""

    def __init__(self, names: str, fetch_archive: Callable[[], str | None]) -> None:
        self.names = frozenset(names.split())
        self.fetch_archive = fetch_archive

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.names:
            return None
        archive = self.fetch_archive()
        if not archive:
            raise ImportError(f"{name} could not be downloaded. Check the connection.", name=name)
        return zipimporter("/".join([archive, *name.split(".")[:-1]])).find_spec(name)


def install(names: str, fetch_archive: Callable[[], str | None]) -> None:
    """Make the named modules importable."""
    sys.meta_path.append(LateStdlib(names, fetch_archive))
