"""One stack, two stacks or the σ-machine, with the reader making every move."""

from functools import partial
from typing import Self

from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.narration import verdict
from sigmastack_site.paper.machine.moves import FreeRun, GreedyRun
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, chips, controls, field, sigma_field
from sigmastack_site.toolkit.display import both_widths, row, sentence
from sigmastack_site.toolkit.figure import Field, Figure, View, edit

#: The sentence under the picture, and the entries to ring.
_Report = tuple[str, tuple[int, ...]]

_EXAMPLES = {
    "one": ("41325", "54321", "231", "31524"),
    "two": ("2341", "35241", "243561", "2435761"),
    "machine": ("2413", "231", "132", "2314"),
}
_PLACES = {1: ("stack",), 2: ("first stack", "second stack")}
_BUTTONS = {1: ("Push", "Pop"), 2: ("Push", "Pass on", "Output")}


class StacksByHand(Figure):
    device = fields.choice("one", "Device", _EXAMPLES)
    p = fields.typed(Permutation, "41325", limit=9)
    sigma = fields.machine("132")
    moves = Field(lambda text, self: self.run_of(text), "", restarts_with=("device", "p", "sigma"))
    refused = fields.picked(
        lambda self: self.moves.choices,
        restarts_with=("device", "p", "sigma", "moves"),
        undone=False,
    )

    def run_of(self, moves: str) -> FreeRun:
        """Return the run after these moves, each written as a digit."""
        if moves.strip("012"):
            raise InputError("Moves are written with the digits 0, 1 and 2.")
        stacks = 1 if self.device == "one" else 2
        run = GreedyRun(self.p, self.sigma) if self.device == "machine" else FreeRun(self.p, stacks)
        run.make(map(int, moves))
        return run

    @edit
    def move(self, move: int) -> Self:
        if move in self.moves.allowed():
            return self.replace(moves=f"{self.texts['moves']}{move}")
        return self.replace(refused=move)

    @edit
    def play(self) -> Self:
        """Make an allowed move, and one that can still end sorted if there is a choice."""
        winning = self.moves.winning_move() if self.device == "two" else None
        moves = self.moves.allowed() if winning is None else [winning]
        return self.move(moves[0]) if moves else self

    def _dead_end(self) -> _Report:
        if self.device == "one":
            waiting, stack, output = self.moves.places
            b, c, a = stack[-1], waiting[-1], len(output) + 1
            return f"Stuck. {b} must wait for {a}, and {c} would lie on {b}.", (b, c, a)
        if self.run_of("").winning_move() is None:
            return f"Stuck, and no other choice of moves sorts {self.p}.", ()
        return "Stuck. But another choice of moves works: undo some, or start again.", ()

    def _report(self) -> _Report:
        run: FreeRun = self.moves
        if self.refused is not None and (refusal := run.refusal(self.refused)):
            return f"Not allowed. {refusal.reason}", refusal.entries
        if run.finished and self.device == "machine":
            return f"Finished. {verdict(self.sigma, self.p)}", ()
        if run.finished:
            return f"Sorted, in {len(run.moves)} moves.", ()
        if not run.allowed():
            return self._dead_end()
        if not run.moves:
            return "Every entry waits in the input. Your move.", ()
        place = run.moves[-1] + 1
        name = (*_PLACES[len(run.choices) - 1], "output")[place - 1]
        return f"{run.places[place][-1]} has gone to the {name}. Your move.", ()

    def view(self) -> View:
        permutation, run, device = self.p, self.moves, self.device
        waiting, *held, output = run.places
        words, ringed = self._report()
        rules, sigma = [""] * len(held), None
        if device == "machine":
            patterns = ", ".join(map(str, self.sigma.patterns))
            rules = [f"avoids {patterns if len(patterns) <= 8 else 'σ'}", "avoids 21"]
            sigma = sigma_field(self)
        draw = partial(
            stacks_scene,
            waiting[::-1],
            list(map(Stack, _PLACES[len(held)], rules, held, strict=False)),
            output,
            depth=len(permutation),
            positions={value: position for position, value in enumerate(permutation, 1)},
            moved=run.places[run.moves[-1] + 1][-1] if run.moves and not ringed else None,
            blocking=ringed,
        )
        moves = [
            button(f"← {label}", action="move", argument=move, primary=True, disabled=run.finished)
            for move, label in enumerate(_BUTTONS[len(held)])
        ]
        return View(
            controls(field(self, "p"), sigma),
            chips(self, {text: {"p": text} for text in _EXAMPLES[device]}),
            both_widths(draw, "by-hand"),
            row(controls(moves[::-1])),
            sentence(words),
            row(
                controls(
                    button("Start again", {"moves": ""}, disabled=not run.moves),
                    button("Move for me", action="play", disabled=not run.allowed()),
                )
            ),
            announce=words,
            explore={"p": permutation, "sigma": self.texts["sigma"]} if sigma else None,
        )


FIGURE = StacksByHand
