"""Install the package as a user would, into an empty environment, and run it away from the source.

Building fetches setuptools from the package index.
"""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    environment = {name: value for name, value in environment.items() if name[:4] != "GIT_"}
    done = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy, so that building leaves nothing in the checkout and finds no stale build there."""
    copy = tmp_path_factory.mktemp("source")
    leftovers = shutil.ignore_patterns("__pycache__", "*.egg-info")
    shutil.copytree(ROOT / "pysrc", copy / "pysrc", ignore=leftovers)
    for file in ROOT.iterdir():
        if file.is_file() and file.name != ".git":
            shutil.copy(file, copy)
    return copy


def built_wheel(source, folder):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", folder, source, cwd=folder)
    (wheel,) = folder.glob("sigmastack-*-py3-none-any.whl")
    return wheel


def git_url(source, folder):
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run(*git, "init", cwd=source)
    run(*git, "add", ".", cwd=source)
    run(*git, "commit", "--no-gpg-sign", "--no-verify", "-m", "Snapshot", cwd=source)
    return f"git+{source.as_uri()}"


@pytest.fixture(scope="module", params=[built_wheel, git_url])
def installed(request, source, tmp_path_factory):
    """Run a program of the new environment, from a folder that holds no source."""
    folder = tmp_path_factory.mktemp("installed")
    venv.create(folder / "venv", with_pip=False)
    programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = (sys.executable, "-m", "pip", "--python", shutil.which("python", path=programs))
    run(*pip, "install", request.param(source, folder), cwd=folder)
    return lambda program, *arguments: run(programs / program, *arguments, cwd=folder)


def test_nothing_else_is_installed(installed):
    listing = "import importlib.metadata as m; print(*(d.name for d in m.distributions()))"
    assert installed("python", "-c", listing).split() == ["sigmastack"]


def test_every_file_of_the_package_is_installed(installed, source):
    def files(package):
        found = (path for path in package.rglob("*") if path.is_file() and path.suffix != ".pyc")
        return {path.relative_to(package) for path in found}

    location = installed("python", "-c", "import sigmastack; print(sigmastack.__path__[0])")
    assert "site-packages" in location
    assert files(Path(location.strip())) == files(source / "pysrc" / "sigmastack")


def test_explain(installed):
    text = installed("sigmastack", "explain", "63812457")
    assert all(part in text for part in ("Trace", "Grid", "12133221", "UDUUDUDD"))
    record = json.loads(installed("python", "-m", "sigmastack", "explain", "2314", "--json"))
    assert record["sortable"] is False


def test_the_page(installed, tmp_path):
    installed("sigmastack", "explain", "63812457", "--html", tmp_path / "page.html")
    assert "<svg" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_the_other_commands(installed):
    assert installed("sigmastack", "count", "6", "--sigma", "231").endswith("6 496\n")
    assert sorted(installed("sigmastack", "sample", "5").strip()) == list("12345")
    assert "Holds" in installed("sigmastack", "check", "4.9", "--length", "4")
