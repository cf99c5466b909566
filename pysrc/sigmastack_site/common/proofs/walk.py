"""The figure that walks through a proof: step k shows the k-th marked sentence on an example."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from random import randint, sample
from typing import Any, ClassVar, NamedTuple, Self

from sigmastack.families.chain import FAMILIES, SORTABLE
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF
from sigmastack_site.common.proofs.sketch import Sketch, symbol_key
from sigmastack_site.common.proofs.sketch_scene import sketch_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, field, menu_button, stepper
from sigmastack_site.toolkit.display import diagram, symbol
from sigmastack_site.toolkit.figure import Figure, View, edit
from sigmastack_site.toolkit.markup import Child, h, words_of

LONGEST = 10


class Case(NamedTuple):
    """Some consecutive steps that share an example."""

    #: Yields a sketch for each step, or nothing if the case does not arise in the object.
    sketches: Callable[[Any], Iterator[Sketch]]
    example: str
    #: Completes "This step needs …".
    needs: str


class Proof(NamedTuple):
    """The kind of its examples, and its cases in the order of the text."""

    kind: type[Permutation] | type[RGF]
    cases: tuple[Case, ...]


@cache
def _example_sketches(case: Case, kind: Any) -> tuple[Sketch, ...]:
    return tuple(case.sketches(kind(case.example)))


def steps_of(proof: Proof) -> list[tuple[Case, range]]:
    """Return each case with the numbers of its steps, which count from 1."""
    spans, first = [], 1
    for case in proof.cases:
        spans.append((case, range(first, first + len(_example_sketches(case, proof.kind)))))
        first = spans[-1][1].stop
    return spans


def _worded(sketch: Sketch) -> list[Child]:
    text = sketch.note.format_map({name: sketch.value(name) for name in sketch.names})
    pieces: list[Child] = []
    for index, piece in enumerate(text.split("$")):
        letter, _, subscript = piece.replace("'", "′").partition("_")
        shown = h("span", symbol(letter, subscript or None), data_symbol=symbol_key(piece))
        pieces.append(shown if index % 2 else piece)
    return pieces


def _fallback_note(proof: Proof, case: Case, subject: Any) -> Child:
    fitting = [steps[0] for other, steps in steps_of(proof) if any(other.sketches(subject))]
    return h(
        "p.ss-misfit",
        f"This step needs {case.needs}, so it shows our example, not {subject}. ",
        button(f"Yours fits step {fitting[0]}", {"step": fitting[0]}) if fitting else None,
    )


def candidates(example: Permutation | RGF) -> Iterator[Permutation | RGF]:
    """Yield random objects without end, of all the sorts that a case may ask for."""
    n = max(8, len(example))
    while isinstance(example, Permutation):
        yield SORTABLE.random(n)
        yield Permutation(sample(range(1, n + 1), n))
    while True:
        yield from (FAMILIES[f"rgf_{q}"].random(n) for q in ("1221", "12231", "12321", "12323"))
        # Some cases are too rare to meet by chance, but arise near their example.
        letters = list(example)
        while len(letters) < LONGEST:
            at = randint(1, len(letters))
            letters.insert(at, randint(1, max(letters[:at]) + 1))
        yield RGF(letters)


class ProofWalk(Figure):
    """Step k shows the k-th marked sentence of a proof. A chapter's subclass gives the `proofs`."""

    proofs: ClassVar[Mapping[str, Proof]]
    can_undo = False

    statement = fields.choice("", "Statement", lambda self: self.proofs)
    p = fields.optional(
        fields.typed(
            lambda self: self.proof.kind, "", lambda self: f"Your own {self.noun}", limit=LONGEST
        )
    )
    step = fields.step(lambda self: steps_of(self.proof)[-1][1][-1], restarts_with=("statement",))

    @property
    def proof(self) -> Proof:
        return self.proofs[self.statement]

    @property
    def noun(self) -> str:
        return "permutation" if self.proof.kind is Permutation else "word"

    @property
    def case(self) -> tuple[Case, range]:
        """The case that the step is in, with the numbers of its steps."""
        return next(span for span in steps_of(self.proof) if self.step < span[1].stop)

    def page_name(self) -> str:
        return f"proof-{self.statement.replace('.', '-')}"

    @edit
    def random(self) -> Self:
        """Take a random object in which the present case arises."""
        case, _ = self.case
        drawn = candidates(self.proof.kind(case.example))
        return self.replace(p=next(subject for subject in drawn if any(case.sketches(subject))))

    def view(self) -> View:
        (case, steps), subject = self.case, self.p
        theirs = tuple(case.sketches(subject)) if subject else ()
        # Step 0, which is also what is printed, shows where the first case ends.
        index = self.step - steps.start if self.step else -1
        sketch = (theirs or _example_sketches(case, self.proof.kind))[index]
        note = _worded(sketch)
        title = f"{'Your' if theirs else 'Our'} example: {subject if theirs else case.example}"
        body = [
            diagram(sketch_scene(sketch, words_of(note)), "proof", title=title),
            h("p.ss-step-note", note),
            h(
                "div.ss-walk-controls",
                stepper(self),
                field(self, "p", placeholder=f"Your {self.noun}"),
                button("Random", action="random"),
                menu_button(),
            ),
            _fallback_note(self.proof, case, subject) if subject and not theirs else None,
        ]
        shown = h("div", body, data_case=f"{steps[0]} {steps[-1]}")
        return View(shown, announce=words_of(note), foot=False)
