"""Random choices that are the same in every version of Python, which `random`'s are not."""

import zlib
from collections.abc import Callable, Sequence

from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF


class Dice:
    """The SplitMix64 generator, started from a name and a seed.

    >>> hex(Dice("", 0).below(2**64))
    '0xe220a8397b1dcdaf'
    """

    def __init__(self, name: str, seed: int) -> None:
        self._state = (zlib.crc32(name.encode()) << 32) + seed

    def below(self, bound: int) -> int:
        """Return a number from 0 to `bound - 1`."""
        mixed = self._state = (self._state + 0x9E3779B97F4A7C15) % 2**64
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % 2**64
        return (mixed ^ mixed >> 31) % bound

    def choice[T](self, items: Sequence[T]) -> T:
        """Return one of the items."""
        return items[self.below(len(items))]

    def permutation(self, n: int, accept: Callable[[Permutation], object]) -> Permutation:
        """Draw permutations of length n, and return the first that is accepted."""
        while True:
            unused = list(range(1, n + 1))
            drawn = Permutation([unused.pop(self.below(left)) for left in range(n, 0, -1)])
            if accept(drawn):
                return drawn

    def word(self, n: int, accept: Callable[[RGF], object]) -> RGF:
        """Draw words of length n, and return the first that is accepted."""
        while True:
            letters = [1]
            while len(letters) < n:
                letters.append(1 + self.below(max(letters) + 1))
            if accept(drawn := RGF(letters)):
                return drawn
