"""Section 2: layered permutations and restricted growth functions."""

from __future__ import annotations

from itertools import product

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import has_size
from sigmastack.claims.definitions import contains, does
from sigmastack.claims.listings import layered, permutations, words
from sigmastack.objects.base import in_a_row, standardise


def layered_permutations(n: int) -> Cases:
    """The direct sums of decreasing permutations are Av(231, 312), and number 2^(n−1)."""
    sums = set(layered(n))
    for p in permutations(n):
        is_layered = p in sums
        yield is_layered != contains(p, "231", "312") or (
            f"{p} is {'' if is_layered else 'not '}layered "
            f"and {does(is_layered, 'contain')} 231 or 312."
        )
    yield from has_size("the set of layered permutations", sums, 2 ** (n - 1))


def smaller_letters_come_first(n: int) -> Cases:
    """A word contains Q, which starts with t, exactly when it contains 12…(t−1)Q; |Q| ≤ 4."""
    patterns = {standardise(q) for k in (2, 3, 4) for q in product(range(k), repeat=k)}
    pairs = [(q, (*range(1, q[0]), *q)) for q in sorted(patterns) if q[0] > 1]
    for word in words(n):
        for short, long in pairs:
            yield contains(word, short) == contains(word, long) or (
                f"{word} contains just one of {in_a_row(short)} and {in_a_row(long)}."
            )


CLAIMS = (
    Claim("layered", "Claim", "Layered permutations", layered_permutations, 6, 9),
    Claim("2.1", "Lemma", "Smaller letters come first", smaller_letters_come_first, 5, 9),
)
