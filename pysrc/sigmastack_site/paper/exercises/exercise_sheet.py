"""One exercise of each kind, all from one seed."""

from typing import ClassVar

from sigmastack.exercises import KINDS
from sigmastack_site.common.exercise import LAST_SEED, Answering, answer_fields
from sigmastack_site.toolkit.controls import button, controls, field, menu_button
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Element, h

_PREFIXES = {f"{kind}-": kind for kind in KINDS}
#: The page that teaches each kind.
_CHAPTERS = {
    kind: page
    for page, kinds in {
        "machine": "find-231 next-move first-pass",
        "objects": "ltr-minima partition-to-word find-2231",
        "patterns": "find-2314-or-mu count",
        "grid": "cell",
        "growth": "active-cells phi phi-inverse",
        "dyck": "active-sites psi psi-inverse",
        "permutations": "lower subset",
        "gamma": "gamma",
        "count": "count-by-subset",
    }.items()
    for kind in kinds.split()
}


class ExerciseSheet(Answering):
    fields: ClassVar = Answering.fields | {
        key: each for prefix in _PREFIXES for key, each in answer_fields(prefix, "seed").items()
    }

    def kind_of(self, prefix: str) -> str:
        return _PREFIXES[prefix]

    def _chapter_link(self, kind: str) -> Element:
        address = f"{self.context.root}paper/{_CHAPTERS[kind]}/#figure-exercise-{kind}"
        return h("a.ss-sheet-chapter", "In the chapter", href=address)

    def view(self) -> View:
        keys = [f"{prefix}solution" for prefix in _PREFIXES]
        is_solved = all(self.texts[key] for key in keys)
        solutions = dict.fromkeys(keys, "" if is_solved else "shown")
        right = sum(self.marking(prefix)[0] == "right" for prefix in _PREFIXES)
        score = f"{right} of {len(KINDS)} right."
        return View(
            controls(
                field(self, "seed"),
                button("Another sheet", {"seed": (self.seed + 1) % (LAST_SEED + 1)}),
                button("All solutions", solutions, pressed=is_solved),
                menu_button(),
            ),
            h("p.ss-sheet-head", f"Sheet {self.seed}", h("span", "Name:")),
            [
                self.card(prefix, f"{number}. {KINDS[kind].title}", self._chapter_link(kind))
                for number, (prefix, kind) in enumerate(_PREFIXES.items(), 1)
            ],
            h("p.ss-sheet-score", score),
            announce="\n".join([*filter(None, map(self.announcement, _PREFIXES)), score]),
            foot=False,
        )


FIGURE = ExerciseSheet
