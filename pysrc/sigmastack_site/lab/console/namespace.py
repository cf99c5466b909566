"""Running a reader's code among the names of earlier runs, and undoing its accidents.

The other figures share the interpreter. This is no sandbox: the browser's worker is that.
"""

import ast
import builtins
import io
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import groupby
from types import CodeType, ModuleType
from typing import NoReturn

import sigmastack
from sigmastack.errors import excerpt
from sigmastack_site.lab.console.prompts import without_prompts
from sigmastack_site.lab.console.recursion import safe_recursion
from sigmastack_site.lab.console.transcript import Transcript

_FILE = "<run "
_MOST_FRAMES = 8
_LONGEST_LINE = 200
_LONGEST_MESSAGE = 2000


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, write: Callable[[str], None]) -> None:
        self._write = write

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._write(text)
        return len(text)


def _no_input(prompt: object = "") -> NoReturn:
    raise EOFError("The console cannot ask for input. Put the value in the code.")


def _show_warning(
    message: Warning | str,
    category: type[Warning],
    filename: str,
    lineno: int,
    *_: object,
    **__: object,
) -> None:
    where = f"Line {lineno}: " if filename.startswith(_FILE) else ""
    print(f"{where}{category.__name__}: {message}", file=sys.stderr)


@contextmanager
def _borrowed_interpreter(write: Callable[[str], None], main: ModuleType) -> Iterator[None]:
    modules = [(vars(module), dict(vars(module))) for module in (builtins, sys, sigmastack)]
    real_main = sys.modules["__main__"]
    path, depth, digits = sys.path[:], sys.getrecursionlimit(), sys.get_int_max_str_digits()
    tracer, profiler = sys.gettrace(), sys.getprofile()
    sys.stdin, sys.stdout, sys.stderr = io.StringIO(), _Stream(write), _Stream(write)
    sys.set_int_max_str_digits(0)  # Counts soon have more digits than Python likes to print.
    sys.modules["__main__"] = main  # where pickle, timeit and doctest look for the reader's names
    try:
        with safe_recursion(), warnings.catch_warnings():
            warnings.showwarning = _show_warning
            yield
    finally:
        sys.modules["__main__"] = real_main
        for names, saved in modules:
            names.update(saved)
        sys.setrecursionlimit(depth)
        sys.settrace(tracer)
        sys.setprofile(profiler)
        sys.set_int_max_str_digits(digits)
        sys.path[:] = path


def _report(error: BaseException, sources: Mapping[str, str], latest: str) -> str:
    """Return the reader's own lines on the way to an error, and then what it says."""
    places = [
        (frame.f_code.co_filename, number, frame.f_code.co_name)
        for frame, number in traceback.walk_tb(error.__traceback__)
        if frame.f_code.co_filename in sources and number
    ]
    frames = []
    for (file, number, function), repeats in groupby(places):
        where = "" if file == latest else " of an earlier run"
        where += "" if function == "<module>" else f", in {function}"
        times = sum(1 for _ in repeats)
        where += f" ({times:,} times over)" if times > 1 else ""
        line = "".join(io.StringIO(sources[file], newline=None).readlines()[number - 1 : number])
        frames.append(f"Line {number}{where}:\n    {excerpt(line.strip(), _LONGEST_LINE)}\n")
    if len(frames) > _MOST_FRAMES:
        frames[1 : 2 - _MOST_FRAMES] = ["…\n"]
    # Lines are not looked up, as the browser has no source of the library.
    summary = traceback.TracebackException.from_exception(error, lookup_lines=False)
    message = "".join(summary.format_exception_only()).rstrip()
    message = message.replace(f'  File "{latest}", line', "Line").removeprefix("sigmastack.errors.")
    cut = "…" if len(message) > _LONGEST_MESSAGE else ""
    return "".join(frames) + message[:_LONGEST_MESSAGE] + cut


class Namespace:
    """The names that a reader's runs have defined, and the way to run more code among them."""

    def __init__(self) -> None:
        self.has_run = False
        self._output = Transcript()
        self._given = {
            "show": self._show,
            "input": _no_input,
            "sigmastack": sigmastack,
            "ss": sigmastack,
        }
        self.clear()

    def clear(self) -> None:
        """Forget every name that a run has defined."""
        self._main, self._sources = ModuleType("__main__"), dict[str, str]()

    @property
    def names(self) -> list[str]:
        """The reader's names, in the order of their first definition."""
        public = (name for name in map(str, vars(self._main)) if name.isidentifier())
        return [name for name in public if name[0] != "_" and name not in self._given]

    def _show(self, *values: object) -> None:
        """Draw each value if it has a picture, and otherwise print it."""
        self._output.show(*values)

    def run(self, code: str, output: Transcript) -> None:
        """Run a script, or a session that was copied with its `>>>` prompts."""
        file, names, session = (
            f"{_FILE}{len(self._sources)}>",
            vars(self._main),
            without_prompts(code),
        )
        self._sources[file], self._output = code if session is None else session, output
        self.has_run = True
        for name, value in self._given.items():
            names.setdefault(name, value)

        def display(value: object) -> None:
            if value is not None:
                names["_"] = value
                (output.result if session is None else output.show)(value)

        @contextmanager
        def reporting() -> Iterator[None]:
            try:
                yield
            except BaseException as error:
                if not isinstance(error, SystemExit) or error.code not in (None, 0):
                    output.error(_report(error, self._sources, file))

        with reporting(), _borrowed_interpreter(output.write, self._main):
            sys.displayhook = display
            body = ast.parse(self._sources[file], file).body
            # Everything is compiled first, so that nothing runs if there is a syntax error.
            if session is None:
                last = [body.pop()] if body and isinstance(body[-1], ast.Expr) else []
                script = compile(ast.Module(body, []), file, "exec", dont_inherit=True)
                for compiled in script, *_as_at_a_prompt(last, file):
                    exec(compiled, names)
                return
            # As at a prompt, the next statement runs after an error.
            for compiled in _as_at_a_prompt(body, file):
                with reporting():
                    exec(compiled, names)


def _as_at_a_prompt(statements: list[ast.stmt], file: str) -> list[CodeType]:
    """Compile each statement so that its expressions' values go to `sys.displayhook`."""
    return [compile(ast.Interactive([s]), file, "single", dont_inherit=True) for s in statements]
