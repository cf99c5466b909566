"""How far a browser can be asked to count."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice

from sigmastack.effort import Effort, extrapolated
from sigmastack.objects.patterns.model import Pattern
from sigmastack.sorting.counting.counts import basis_of
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.state_space import EMPTY, MAX_ENTRIES, StateSpace

# Time would allow more, but a copy of a page's table grows with the square of the length.
_LONGEST_BY_FORMULA = 1000
_COST_OF_PROBE = 40_000
# A first stack avoids 231, so in the long run there are at most about 4^n states.
_FASTEST_GROWTH = 4.0


def browser_limit(patterns: Iterable[object]) -> int:
    """Estimate the largest length that a browser counts in about a minute.

    >>> browser_limit([[2, 4, 1, 3]])
    13
    """
    basis = basis_of(patterns)
    return _LONGEST_BY_FORMULA if basis in FORMULAS else _merging_limit(basis)


@lru_cache(256)
def _merging_limit(basis: tuple[Pattern, ...]) -> int:
    states = tuple(islice(_level_sizes(basis), MAX_ENTRIES))
    # The count for a length comes from the states of the length before.
    costs = (size * _cost_of_state(basis, length) for length, size in enumerate(states))
    return Effort((0, *states), (0, *costs)).browser_limit


def _cost_of_state(basis: tuple[Pattern, ...], length: int) -> float:
    """Model the time to find a state's children: a walk down its stack, and pattern searches."""
    searches = sum(len(letters) - 1 for letters, _, _ in basis if len(letters) <= length + 1)
    # A mesh pattern is matched against the whole stack, and not only from its top entry.
    searches += length * sum(not pattern.is_classical for pattern in basis)
    return (length + 4) * (1.2 + 0.2 * searches)


def _level_sizes(basis: tuple[Pattern, ...]) -> Iterator[float]:
    """Yield the number of states for each length: exactly while that is cheap, then by trend."""
    # Some machines alternate with the parity of the length.
    return extrapolated(_cheap_sizes(basis), period=2, fastest=_FASTEST_GROWTH)


def _cheap_sizes(basis: tuple[Pattern, ...]) -> Iterator[int]:
    space, level, length, spent = StateSpace(basis), {EMPTY}, 0, 0.0
    yield 1
    while spent < _COST_OF_PROBE or length < 4:
        spent += len(level) * _cost_of_state(basis, length)
        level = {child for state in level for child in space.children(state)}
        length += 1
        yield len(level)
