"""Theorems 3.3 and 3.4, step by step on a run of the first stack."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations
from typing import Any

from sigmastack.objects.patterns import MU, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack_site.common.first_stack import moments
from sigmastack_site.common.mistakes import first_mistake
from sigmastack_site.common.proofs.grid_positions import GridPositions
from sigmastack_site.common.proofs.sketch import Sketch, mu_boxes
from sigmastack_site.common.proofs.walk import Case, Proof, ProofWalk


class _Run:
    """The run by positions. Time t is just after t moves."""

    def __init__(self, p: Permutation) -> None:
        self.at = {value: position for position, value in enumerate(p, 1)}
        self.value = dict(enumerate(p, 1))
        self.stacks: list[list[int]] = [[]]
        self.read = [0]
        self.pushed: dict[int, int] = {}
        self.popped: dict[int, int] = {}
        for time, (step, stack, read, _) in enumerate(moments(p), 1):
            self.stacks.append([self.at[value] for value in stack])
            self.read.append(read)
            (self.pushed if step.move == "push" else self.popped)[self.at[step.value]] = time

    def state(self, time: int) -> dict[str, Any]:
        return {"stack": self.stacks[time], "read": self.read[time]}

    def blocking(self, time: int) -> tuple[int, int, int]:
        """Return the next entry w, and the lowest u beneath v in the stack with w < u < v."""
        w, value = self.read[time] + 1, self.value
        pairs = combinations(self.stacks[time], 2)
        return w, *next((u, v) for u, v in pairs if value[w] < value[u] < value[v])


def _with_2314(p: Permutation) -> Iterator[Sketch]:
    if not (found := next(occurrences("2314", p), None)):
        return
    run, (b, c, a, d) = _Run(p), found.positions
    s = Sketch(p, stack=(), read=0, red=found.positions)
    yield (s := s.then("Here {b}, {c}, {a}, {d} is a 2314.", {"b": b, "c": c, "a": a, "d": d}))
    name, first = min(("b", b), ("c", c), key=lambda named: run.popped[named[1]])
    time = run.popped[first]
    if run.pushed[c] < time:
        note = "With {b} and {c} in the stack, {a} is refused."
    else:
        note = "Here they never meet: {b} is about to go, before {c} has even come."
    yield (s := s.then(note, red=(), **run.state(time - 1)))
    yield (s := s.then(f"Out goes ${name}$ = {{{name}}}, which is no minimum.", **run.state(time)))
    yield s.then(f"{{{name}}} has left while {{d}} is still to come.", red=(first, d))


def _fails_condition_1(p: Permutation) -> Iterator[Sketch]:
    """No sortable permutation has a μ. So follow a 132 that meets condition 2, and see 1 fail."""
    if first_mistake(p):
        return
    run, value = _Run(p), dict(enumerate(p, 1))

    def choice(a: int, c: int, b: int) -> tuple[int, ...]:
        held = run.stacks[run.pushed[c]]
        x = next(at for at in held if at > a and value[at] > value[b] and at not in minima)
        return a, c, b, x, *run.blocking(run.popped[x] - 1)

    minima = (places := GridPositions(p)).minima
    triples = (found.positions for found in occurrences("132", p))
    choices = [choice(a, c, b) for a, c, b in triples if min(p[c - 1 : b]) == value[b]]
    if not choices:
        return
    a, c, b, x, w, u, v = max(choices, key=lambda named: len(set(named)))
    before, *between = mu_boxes(p, a, c, b)
    s = Sketch(p, stack=(), read=0, red=(a, c, b), hatched=between).then(
        "No sortable example has a μ. But {a}, {c}, {b} meets condition 2: watch 1 fail.",
        {"a": a, "c": c, "b": b},
    )
    yield s
    block = {"B": places.block(places.cells[c][1])}
    yield s.then("The hatching is empty, so no minimum parts {c} from {b}.", areas=block)
    s = s.then("", {"x": x}, red=(), hatched=(), **run.state(run.pushed[c]))
    yield s.then("From the bottom, {x} is the first core entry above {b}.")
    s = s.then("", {"w": w}, **run.state(run.popped[x] - 1))
    yield s.then("{x} is about to be popped, and {w} is next in the input.")
    yield (s := s.then("{u} and {v} keep {w} out.", {"u": u, "v": v}, green=(u, v)))
    yield s.then("Here $v$ is $x$ itself, and {u} is a minimum.", {"w": None})
    yield s.then(
        "{u} lies in the hatching of condition 1. So this was no μ after all.",
        {"w": None, "v": None, "x": None},
        red=(a, c, b),
        green=(u,),
        hatched=(before, *between),
    )


def _with_mu(p: Permutation) -> Iterator[Sketch]:
    if (found := next(occurrences(MU, p), None)) and (mistake := first_mistake(p)):
        yield Sketch(p, red=found.positions, hatched=mu_boxes(p, *found.positions)).then(
            f"A true μ. Here {mistake.smaller} is bound to leave before {mistake.larger}.",
            dict(zip("acb", found.positions, strict=True)),
            **_Run(p).state(mistake.time),
        )


def _wrong_pop(p: Permutation) -> Iterator[Sketch]:
    if not (mistake := first_mistake(p)) or mistake.kind != "wrong pop":
        return
    run = _Run(p)
    x, y = run.at[mistake.smaller], run.at[mistake.larger]
    w, u, v = run.blocking(mistake.time - 1)
    s = Sketch(p).then("", **run.state(mistake.time - 1))
    yield s.then("Just before the first mistake: minima, then an increasing part of one block.")
    yield (s := s.then("{x} is about to be popped, with {y} still to come.", {"x": x, "y": y}))
    yield (s := s.then("{u} and {v} keep {w} out.", {"w": w, "u": u, "v": v}, green=(u, v)))
    yield (s := s.then("In height: {w} < {u} < {x} < {y}.", green=()))
    yield s.then("So {u}, {x}, {w}, {y} is a 2314.", {"v": None}, red=(u, x, w, y))


def _wrong_push(p: Permutation, steps: slice) -> Iterator[Sketch]:
    if not (mistake := first_mistake(p)) or mistake.kind != "wrong push":
        return
    m, y, x = mistake.occurrence.positions
    before, *between = mu_boxes(p, m, y, x)
    places = GridPositions(p)
    pushed = Sketch(p).then(
        "{x} has been pushed on to {y}.", {"x": x, "y": y}, **_Run(p).state(mistake.time)
    )
    s = pushed.then("{m_i}, {y}, {x} is a 132.", {"m_i": m}, red=(m, y, x))
    yield from [
        pushed,
        s.then(s.note, areas={"B_i": places.block(places.cells[x][1])}),
        s.then("Whatever comes between {y} and {x} is higher than both.", hatched=between),
        s.then("All the hatching is empty: {m_i}, {y}, {x} is a μ.", hatched=(before, *between)),
    ][steps]


def _in_first_box(p: Permutation, minimum: bool) -> Iterator[Sketch]:
    """Yield what an entry z in the box of condition 1 does to the run."""
    run, places = _Run(p), GridPositions(p)
    for z, m, y, x in (found.positions for found in occurrences("3142", p)):
        in_block = all(places.cells.get(at, (0, 0))[1] == places.word[m - 1] for at in (y, x))
        if m not in places.minima or not in_block or (z in places.minima) != minimum:
            continue
        s = Sketch(p, hatched=mu_boxes(p, m, y, x)[:1]).then("", {"z": z, "m_i": m, "y": y, "x": x})
        if not minimum:
            note = "Here $z$ = {z} has been popped with {y} still to come: an earlier mistake."
            yield s.then(note, red=(z, y), **run.state(run.popped[z]))
            return
        if run.read[time := run.popped[y] - 1] == x - 1:
            note = "Here $z$ = {z} is a minimum. With {y} it keeps {x} out, so {y} leaves in time."
            yield s.then(note, green=(z, y), **run.state(time))
            return


_WRONG_PUSH = "a run whose first mistake is a wrong push"
PROOFS = {
    "3.3": Proof(
        Permutation,
        (
            Case(_with_2314, "346152", "a 2314"),
            Case(
                _fails_condition_1,
                "5316742",
                "a sortable permutation with a 132 that meets condition 2",
            ),
            Case(_with_mu, "6215734", "a μ"),
        ),
    ),
    "3.4": Proof(
        Permutation,
        (
            Case(_wrong_pop, "7345162", "a run whose first mistake is a wrong pop"),
            Case(partial(_wrong_push, steps=slice(3)), "6215734", _WRONG_PUSH),
            Case(partial(_in_first_box, minimum=True), "6421573", "a minimum in μ’s first box"),
            Case(partial(_in_first_box, minimum=False), "6241573", "a core entry in μ’s first box"),
            Case(partial(_wrong_push, steps=slice(3, 4)), "6215734", _WRONG_PUSH),
        ),
    ),
}


class PatternsProofs(ProofWalk):
    proofs = PROOFS


FIGURE = PatternsProofs
