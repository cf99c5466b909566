"""The inputs that give one first pass, found by running the stack backwards.

A stack is a tuple from top to bottom. Runs that have left the same stack after undoing equally
many pushes have the same pasts, so each such stack is looked at once: fewer than 2^(n+1) in all.
"""

from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import Any

from sigmastack.errors import LimitError
from sigmastack.numbers import LONGEST_SEARCH, natural
from sigmastack.objects.patterns import public_form
from sigmastack.objects.patterns.reading import stack_patterns
from sigmastack.objects.patterns.search import first_occurrence
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.trace import Trace

_Stack = tuple[int, ...]
_MOST_BYTES = 10**9
_BYTES_FOR_A_STACK = 400


class Preimages:
    """Every π with s_σ(π) = `image`. `len` counts them without listing them.

    >>> found = Preimages([Permutation("21")], Permutation("123"))
    >>> len(found), sorted(map(str, found))
    (5, ['123', '132', '213', '312', '321'])
    """

    def __init__(self, patterns: Iterable[object], image: Permutation) -> None:
        self._patterns, self._image = stack_patterns(patterns), image
        self._classical = all(pattern.is_classical for pattern in self._patterns)
        natural(len(image), "For preimages, the length", LONGEST_SEARCH)
        self._known: dict[_Stack, bool] = {}
        self._room = _MOST_BYTES
        # For each number of pushes made, the stacks just after the last, with those one push back.
        self._earlier: list[dict[_Stack, list[_Stack]]] = [{} for _ in range(len(image) + 1)]
        self._last = list(self._refilled((), len(image))) if image else [()]
        stacks = set(self._last)
        for pushes in range(len(image), 0, -1):
            level = self._earlier[pushes] = {s: self._before_push(s, pushes) for s in stacks if s}
            stacks = {stack for earlier in level.values() for stack in earlier}
        self._count = self._drop_dead_ends()
        self._known.clear()

    def _allowed(self, stack: _Stack) -> bool:
        if stack not in self._known:
            self._room -= _BYTES_FOR_A_STACK + 16 * len(stack)
            if self._room < 0:
                raise LimitError("These preimages would take more than the limit of about 1 GB.")
            self._known[stack] = all(first_occurrence(p, stack) is None for p in self._patterns)
        return self._known[stack]

    def _refilled(self, stack: _Stack, popped: int) -> Iterator[_Stack]:
        """Undo one pop, then two, and so on, for as long as the stack may hold the entries."""
        for index in reversed(range(popped)):
            stack = (self._image[index], *stack)
            if not self._allowed(stack):
                return
            yield stack

    def _before_push(self, stack: _Stack, pushes: int) -> list[_Stack]:
        """The stacks from which the top entry would have forced every pop down to the rest."""
        top, rest, popped = stack[0], stack[1:], pushes - len(stack)
        if not self._classical:
            fuller = self._refilled(rest, popped)
            return [rest, *takewhile(lambda held: not self._allowed((top, *held)), fuller)]
        # More entries cannot undo a classical occurrence, so the last pop decides for all.
        forced = popped and not self._allowed((top, self._image[popped - 1], *rest))
        return [rest, *self._refilled(rest, popped)] if forced else [rest]

    def _drop_dead_ends(self) -> int:
        """Keep only the stacks that some input leads to, and count the inputs."""
        inputs: dict[_Stack, int] = {(): 1}
        for level in self._earlier[1:]:
            for earlier in level.values():
                earlier[:] = filter(inputs.get, earlier)
            inputs = {stack: sum(inputs[s] for s in earlier) for stack, earlier in level.items()}
        self._last = list(filter(inputs.get, self._last))
        return sum(inputs[stack] for stack in self._last)

    def __len__(self) -> int:
        return self._count

    def __contains__(self, candidate: Any) -> bool:
        moves = Trace(self._patterns, Permutation.of(candidate))
        return tuple(step.value for step in moves if step.move == "transfer") == self._image

    def __reduce__(self) -> tuple[Any, ...]:
        return Preimages, (list(map(public_form, self._patterns)), self._image)

    def __iter__(self) -> Iterator[Permutation]:
        waiting: list[tuple[_Stack, tuple[int, ...]]] = [(stack, ()) for stack in self._last]
        while waiting:
            stack, ending = waiting.pop()
            if pushes := len(self._image) - len(ending):
                ending = (stack[0], *ending)
                waiting += [(earlier, ending) for earlier in self._earlier[pushes][stack]]
            else:
                yield Permutation._unchecked(ending)

    def __repr__(self) -> str:
        return f"<Preimages of {self._image}: {self._count:,}>"
