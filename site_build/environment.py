"""Set up the virtual environment and the npm packages, using only the standard library."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from site_build.cache import digest
from site_build.paths import NODE_MODULES, ROOT, VENV

OLDEST_NODE = 26
_BIN = VENV / ("Scripts" if os.name == "nt" else "bin")


def announce(message: str) -> None:
    """Say what is about to happen."""
    print(f"==> {message}", flush=True)


def run(program: str, *arguments: str) -> int:
    """Run a program from the project's root, as if the virtual environment were active."""
    search_path = os.pathsep.join([str(_BIN), os.environ.get("PATH", "")])
    variables = os.environ | {"PATH": search_path}
    command = [shutil.which(program, path=search_path) or program, *arguments]
    return subprocess.call(command, cwd=ROOT, env=variables)


@cache
def find_node() -> str:
    """The path of Node.js. Stop with advice if it is missing or too old."""
    wanted = f"This needs Node.js {OLDEST_NODE} or later"
    node = shutil.which("node")
    if not node:
        raise SystemExit(f"{wanted}, and there is no `node` on the PATH.")
    version = subprocess.check_output([node, "--version"], text=True).strip().removeprefix("v")
    if int(version.partition(".")[0]) < OLDEST_NODE:
        raise SystemExit(f"{wanted}, but {node} is {version}.")
    return node


def _require(program: str, *arguments: str) -> None:
    if run(program, *arguments):
        raise SystemExit(f"Set-up stopped, because `{program} {' '.join(arguments)}` failed.")


def _unless_up_to_date(stamp: Path, inputs: list[str], step: Callable[[], None]) -> None:
    wanted = digest(*((ROOT / name).read_bytes() for name in inputs))
    if not stamp.exists() or stamp.read_text() != wanted:
        announce(f"Installing what {inputs[0]} lists")
        step()
        stamp.write_text(wanted)


def _pip_install(*arguments: str) -> None:
    quietly = ("--quiet", "--disable-pip-version-check")
    _require("python", "-m", "pip", "install", *quietly, "--no-deps", *arguments)


def _install_requirements(name: str) -> None:
    file = f"requirements/{name}.txt"
    _unless_up_to_date(VENV / f"{name}.stamp", [file], lambda: _pip_install("-r", file))


def _create_venv() -> None:
    # A virtual environment holds its address and its Python, and is made again if either changes.
    settings = VENV / "pyvenv.cfg"
    recorded = settings.read_text(encoding="utf-8") if settings.exists() else ""
    version = f"version = {sys.version_info.major}.{sys.version_info.minor}."
    is_usable = all(shutil.which(program, path=_BIN) for program in ("python", "pip"))
    if is_usable and str(VENV) in recorded and version in recorded:
        return
    if Path(sys.prefix).resolve() == VENV:
        return
    announce(f"Creating {VENV.name}")
    if run(sys.executable, "-m", "venv", "--clear", str(VENV)):
        raise SystemExit("Python could not create a virtual environment: is python3-venv missing?")


def set_up(*, for_tests: bool) -> None:
    """Install whatever is missing or out of date."""
    find_node()
    _create_venv()
    _install_requirements("site")
    if for_tests:
        _install_requirements("test")
    _unless_up_to_date(VENV / "library.stamp", ["pyproject.toml"], lambda: _pip_install("-e", "."))
    _unless_up_to_date(
        NODE_MODULES / ".stamp",
        ["package.json", "package-lock.json"],
        lambda: _require("npm", "ci", "--ignore-scripts", "--loglevel=error"),
    )
