"""A Python console. Only a press runs code, apart from the example that the page opens on."""

import json
import sys
from importlib import import_module
from typing import Self

from sigmastack.errors import LimitError, excerpt
from sigmastack.jobs import Job, Progress
from sigmastack_site.lab.console.namespace import Namespace
from sigmastack_site.lab.console.prompts import without_prompts
from sigmastack_site.lab.console.transcript import Transcript
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.bridge import progress_reply
from sigmastack_site.toolkit.controls import button, progress_slot, text_area
from sigmastack_site.toolkit.display import outcome
from sigmastack_site.toolkit.figure import Field, Figure, View, edit
from sigmastack_site.toolkit.markup import Child, Writer, h

_LONGEST_CODE = 20_000
_EXAMPLES = {
    "First steps": """\
p = ss.Permutation("63812457")
print("Sorted:", ss.Machine("132").sorts(p))
p, ss.phi(p)""",
    "Every image": """\
p = ss.SORTABLE.random(8, seed=4)
show(ss.Grid(p))
ss.images(p)""",
    "The unsortable": """\
from itertools import permutations

machine = ss.Machine("312")
every = map(ss.Permutation, permutations([1, 2, 3, 4]))
[p for p in every if not machine.sorts(p)]""",
    "A guess": """\
family = ss.sorted_by("123", "312")
print(ss.guess_equation([family.count(n) for n in range(12)]))
ss.guess_basis(family)""",
    "An exact mean": """\
from fractions import Fraction
from statistics import mean

for n in range(1, 9):
    minima = (ss.Grid(p).minima for p in ss.SORTABLE.list(n))
    print(n, mean(Fraction(len(m)) for m in minima))""",
    "Until you press Stop": """\
from itertools import count

machine = ss.Machine("231")
for n in count(1):
    print(n, machine.count(n))""",
}
_OPENING = _EXAMPLES["First steps"]
_MOST_NAMES = 100
_STOPPING = "Stop restarts Python, which loses all names."

#: It lasts as long as the interpreter does.
NAMESPACE = Namespace()


def _read_code(text: str, _: Figure) -> str:
    if len(text) > _LONGEST_CODE:
        raise LimitError(
            f"The limit here is {_LONGEST_CODE:,} characters. Save longer code in a file that "
            "starts with “import sigmastack as ss”, and run that with Python."
        )
    return text


def _listed(names: list[str]) -> str:
    return excerpt(", ".join(names), 120)


class Console(Figure):
    code = Field(_read_code, _OPENING, "Python code")
    # Each button that runs code sets these two. The page keeps them when Python is restarted, and
    # so they show what was lost.
    names = fields.text(linked=False, undone=False)
    has_run = fields.text(linked=False, undone=False)
    can_undo = False
    full_stdlib = True

    @edit
    def start_afresh(self) -> Self:
        NAMESPACE.clear()
        return self.replace(names="")

    def view(self) -> View | Job[View]:
        if self.context.running:
            return self._run()
        if self.code != _OPENING:
            told = "This code has not been run. Read it first, then press Run."
            return self._with(outcome("plain", told), told)
        # Nobody has pressed Run, so this must not touch the reader's names.
        Namespace().run(_OPENING, output := Transcript())
        return self._with(output.content(), "The output of the example follows the Run button.")

    def _run(self) -> Job[View]:
        lost = [name for name in self.names.split() if name not in NAMESPACE.names]
        notes = [f"Python was restarted, so these names were lost: {_listed(lost)}."] * bool(lost)
        if without_prompts(self.code) is not None:
            notes.append(
                "Only the lines after >>> and ... are run. The rest is taken as old output."
            )
        remarks = [h("p.ss-small", note) for note in notes]

        def report(so_far: Transcript) -> Progress:
            content = [remarks, so_far.content(interim=True)]
            return Progress("Running the code", None, self._with(content, is_running=True))

        def send(so_far: Transcript) -> None:
            # The reader's code cannot yield, so the worker posts its output to the page.
            if sys.platform == "emscripten":
                reply = progress_reply(report(so_far), self, Writer())
                import_module("js").sendInterim(json.dumps(reply))

        output = Transcript(send)
        yield report(output)
        NAMESPACE.run(self.code, output)
        told = output.last_error or "The code ran. Its output follows the Run button."
        if output.is_empty:
            remarks.append(h("p.ss-small", told := "The code ran, and had nothing to show."))
        return self._with([remarks, output.content()], " ".join([*notes[: bool(lost)], told]))

    def _names_line(self, names: list[str]) -> str:
        if names:
            return f"Names {'after this run' if self.context.running else 'kept'}: {_listed(names)}"
        if self.has_run and not NAMESPACE.has_run:
            return "Python was restarted, so the names of earlier runs were lost."
        return "No names are kept yet."

    def _with(self, output: Child, announce: str = "", *, is_running: bool = False) -> View:
        names = NAMESPACE.names[:_MOST_NAMES]
        known = {"names": " ".join(names), "has_run": "yes"}
        examples = [
            button(label, known | {"code": code}, action="run", pressed=code == self.code)
            for label, code in _EXAMPLES.items()
        ]
        return View(
            h("div.ss-chips", h("span", "Try"), examples, role="group", aria_label="Examples"),
            h(
                "div.ss-controls.ss-editor",
                text_area(self, "code", lazy=True),
                button("Run", known, action="run", primary=True),
                h("span.ss-small.ss-shortcut", "or Ctrl + Enter"),
                h("select.ss-examples", aria_label="Your earlier code", data_drafts="code"),
                button("Start afresh", action="start_afresh", disabled=not names),
            ),
            h("p.ss-small.ss-names", _STOPPING if is_running else self._names_line(names)),
            progress_slot(),
            h("div.ss-output", output, data_key="output"),
            announce=announce,
        )


FIGURE = Console
