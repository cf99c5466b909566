"""Run the build's JavaScript with Node."""

import json
import subprocess
from typing import Any

from mkdocs.exceptions import PluginError

from site_build.environment import find_node
from site_build.paths import NODE_MODULES, ROOT, SCRIPTS


def package_version(name: str) -> str:
    """The installed version of an npm package."""
    manifest = NODE_MODULES / name / "package.json"
    if not manifest.exists():
        raise PluginError(f"{name} is not installed: run `python3 -m site_build build` once.")
    return str(json.loads(manifest.read_bytes())["version"])


def check_packages() -> None:
    """Stop with advice, and not with a bundler's error, if package.json lists something new."""
    for name in json.loads((ROOT / "package.json").read_bytes())["dependencies"]:
        package_version(name)


def run_script(name: str, request: object) -> Any:
    """Give a script under scripts/ its request, and return its answer. Both are JSON."""
    finished = subprocess.run(
        [find_node(), SCRIPTS / name],
        input=json.dumps(request),
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT,
    )
    if finished.returncode:
        raise PluginError(f"{name} failed:\n{finished.stderr}")
    return json.loads(finished.stdout)
