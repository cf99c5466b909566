"""Stacks in series that a reader works move by move, and why a move is refused.

The places are numbered from the input, 0, to the output. Move i takes an entry from place i to
place i + 1.
"""

from collections.abc import Iterable
from typing import NamedTuple

from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine

#: What each place holds. The entry that can leave is last, so the input is back to front.
Places = tuple[tuple[int, ...], ...]

_MOVE_NUMBERS = {"push": 0, "transfer": 1, "output": 2}


class RefusedMove(NamedTuple):
    """Why a move is not allowed, and the entries concerned."""

    reason: str
    entries: tuple[int, ...] = ()


def _after(places: Places, move: int) -> Places:
    source, target = places[move : move + 2]
    return (*places[:move], source[:-1], target + source[-1:], *places[move + 2 :])


def _spoils_output(places: Places, move: int) -> RefusedMove | None:
    """Return the refusal of a move after which the output cannot be increasing, or None."""
    value, target = places[move][-1], places[move + 1]
    if move == len(places) - 2 and value != len(target) + 1:
        needed = len(target) + 1
        return RefusedMove(
            f"{value} cannot go out yet: the output needs {needed}.", (value, needed)
        )
    if move == len(places) - 3 and target and target[-1] < value:
        top = target[-1]
        return RefusedMove(f"{value} would lie on {top}, and so go out before it.", (value, top))
    return None


class FreeRun:
    """A run in which any move is allowed that does not at once spoil the output.

    >>> run = FreeRun(Permutation("231"), 1)
    >>> run.make([0])
    >>> run.refusal(0).reason
    '3 would lie on 2, and so go out before it.'
    """

    def __init__(self, permutation: Permutation, stacks: int) -> None:
        self.places: Places = (tuple(permutation[::-1]), *[()] * (stacks + 1))
        self.moves: list[int] = []
        self.choices = range(stacks + 1)

    @property
    def finished(self) -> bool:
        """Whether every entry is in the output."""
        return not any(self.places[:-1])

    def refusal(self, move: int) -> RefusedMove | None:
        """Return why this move cannot be made now, or None if it can."""
        if not self.places[move]:
            return RefusedMove(f"{'That stack' if move else 'The input'} is empty.")
        return self._objection(move)

    def _objection(self, move: int) -> RefusedMove | None:
        return _spoils_output(self.places, move)

    def make(self, moves: Iterable[int]) -> None:
        """Make these moves, which must all be allowed."""
        for move in moves:
            if move not in self.choices or self.refusal(move):
                raise InputError(f"Move {len(self.moves) + 1} of this run is not allowed.")
            self.places = _after(self.places, move)
            self.moves.append(move)

    def allowed(self) -> list[int]:
        """Return the moves that can be made now."""
        return [move for move in self.choices if not self.refusal(move)]

    def winning_move(self) -> int | None:
        """Return a move after which the run can still end sorted, found by trying everything."""
        pending = [(_after(self.places, move), move) for move in self.allowed()]
        seen = set()
        while pending:
            places, opening = pending.pop()
            if not any(places[:-1]):
                return opening
            if places not in seen:
                seen.add(places)
                pending += [
                    (_after(places, move), opening)
                    for move in self.choices
                    if places[move] and not _spoils_output(places, move)
                ]
        return None


class GreedyRun(FreeRun):
    """A run in which only the σ-machine's own move is allowed.

    >>> run = GreedyRun(Permutation("231"), Machine("132"))
    >>> run.make([0, 0])
    >>> run.refusal(0).entries
    (1, 3, 2)
    """

    def __init__(self, permutation: Permutation, machine: Machine) -> None:
        super().__init__(permutation, 2)
        self._trace = machine.trace(permutation)

    def _objection(self, move: int) -> RefusedMove | None:
        coming = self._trace[len(self.moves) :]
        due = _MOVE_NUMBERS[coming[0].move]
        if move == due:
            return None
        if move > due:
            where = "enter the first stack" if due == 0 else "move to the second stack"
            return RefusedMove(f"The machine is greedy, and {coming[0].value} can still {where}.")
        # Whatever stops this move is what forces the next entry out of the stack it would enter.
        forced = next(step for step in coming if _MOVE_NUMBERS[step.move] == move + 1)
        return RefusedMove(
            f"The {'second' if move else 'first'} stack would have "
            f"{' '.join(map(str, forced.blocker))} from the top down: "
            f"the pattern {forced.pattern}.",
            forced.blocker,
        )
