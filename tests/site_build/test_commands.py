import subprocess
import sys

import pytest

from site_build import environment, suite
from site_build.paths import ROOT


def test_an_unknown_command_is_refused_with_the_choices():
    command = [sys.executable, "-m", "site_build", "sevre"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2
    assert "serve, build, test, bench" in done.stderr


def test_set_up_repeats_only_the_steps_that_failed_or_whose_list_changed(tmp_path, monkeypatch):
    (tmp_path / "requirements").mkdir()
    for name in ("requirements/site.txt", "pyproject.toml", "package.json", "package-lock.json"):
        (tmp_path / name).write_text("first")
    for folder in ("ROOT", "VENV", "NODE_MODULES"):
        monkeypatch.setattr(environment, folder, tmp_path)
    monkeypatch.setattr(environment, "_create_venv", lambda: None)

    def programs_run(failing=None):
        programs = []

        def run(program, *_):
            programs.append(program)
            return int(program == failing)

        monkeypatch.setattr(environment, "run", run)
        environment.set_up(for_tests=False)
        return programs

    with pytest.raises(SystemExit, match="npm ci"):
        programs_run(failing="npm")
    assert programs_run() == ["npm"]
    assert programs_run() == []
    (tmp_path / "requirements/site.txt").write_text("second")
    assert programs_run() == ["python"]


@pytest.mark.parametrize(
    ("path", "advice"), [(None, "no `node` on the PATH"), ("/old/node", "/old/node is 24.19.0")]
)
def test_a_missing_or_old_node_is_named(path, advice, monkeypatch):
    monkeypatch.setattr(environment.shutil, "which", lambda _: path)
    monkeypatch.setattr(environment.subprocess, "check_output", lambda *_, **__: "v24.19.0\n")
    with pytest.raises(SystemExit, match=f"Node.js 26 or later.*{advice}"):
        environment.find_node.__wrapped__()


@pytest.mark.parametrize(
    ("missing", "ci", "status"), [("firefox", "", 0), ("firefox", "true", 1), ("chromium", "", 1)]
)
def test_a_missing_program_is_reported(missing, ci, status, monkeypatch, capsys):
    commands = []
    monkeypatch.setenv("CI", ci)
    monkeypatch.setattr(suite, "provide", lambda program: program.marker != missing)
    monkeypatch.setattr(suite, "run", lambda *command: commands.append(command) or 0)
    assert suite.run_suite([]) == status
    assert commands[0][-2:] == ("-m", f"not {missing}")
    assert f"NOT RUN: the tests that need {missing.title()}" in capsys.readouterr().out
