from uuid import uuid4

import pytest
from mkdocs.exceptions import PluginError

from site_build.bytecode import compiled, compiled_stdlib, run_in_pyodide, unzipped
from site_build.runtime import runtime, split_stdlib, stdlib_imports


def test_pyodide_build_makes_bytecode_that_the_runtime_imports(tmp_path):
    never_cached = f"answer = 6 * 7  # {uuid4()}".encode()
    files = compiled({"sample.py": never_cached, "data.json": b"[]"})
    assert files.keys() == {"sample.pyc", "data.json"}
    (tmp_path / "sample.pyc").write_bytes(files["sample.pyc"])
    code = "import sys; sys.path.append('/here'); import sample; sample.answer"
    assert run_in_pyodide(code, {"/here": tmp_path}) == 42


def test_a_syntax_error_names_its_file():
    with pytest.raises(PluginError, match=r"broken\.py"):
        compiled({"broken.py": b"def"})


def test_imports_are_found_wherever_they_stand():
    files = {
        "sigmastack/a.py": b"import csv, sigmastack.b\ndef f():\n    from html.parser import X",
        "sigmastack/cli/main.py": b"import argparse",
    }
    assert stdlib_imports(files) == ["csv", "html.parser"]


def test_the_first_download_has_what_is_imported_and_the_second_has_the_rest():
    core, rest = split_stdlib(["fractions"])
    assert {"fractions.pyc", "numbers.pyc", "json/__init__.pyc"} <= core.keys()
    assert "unittest/__init__.pyc" in rest
    assert sorted([*core, *rest]) == sorted(unzipped(compiled_stdlib().read_bytes()))


def test_an_edit_renames_the_library_and_the_worker_and_nothing_else():
    before, after = (runtime({"sigmastack/a.py": source}) for source in (b"x = 1", b"x = 2"))
    renamed = before.files.keys() - after.files.keys()
    assert {name.partition("-")[0] for name in renamed} == {"library", "worker"}
