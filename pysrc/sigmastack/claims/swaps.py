"""Section 5.4: the bijection γ from R(12231) to R(12321)."""

from itertools import islice, pairwise

from sigmastack.bijections.gamma import gamma
from sigmastack.claims.claim import Cases, Claim, with_slip
from sigmastack.claims.comparisons import has_maxima, is_bijection
from sigmastack.claims.definitions import (
    contains,
    is_rgf,
    leftmost_repeat_231,
    rightmost_321,
    stages_of_gamma,
)
from sigmastack.claims.listings import words
from sigmastack.numbers import sortable_by_minima
from sigmastack.objects.word import RGF


def _by_swaps(word: RGF) -> RGF:
    *_, last = stages_of_gamma(word)
    return last


def shorter_patterns(n: int) -> Cases:
    """A 12321 comes with a 321, and a 12231 with a 231 whose 2 is a repeat, and conversely."""
    for word in words(n):
        if contains(word, "12321") != contains(word, "321"):
            yield f"{word} contains just one of 12321 and 321."
        yield contains(word, "12231") == (leftmost_repeat_231(word)[0] <= n) or (
            f"{word} contains just one of 12231 and a 231 that starts with a repeat."
        )


def swaps_move_left(n: int) -> Cases:
    """In any word, the swap moves the rightmost 321 to lexicographically smaller positions."""
    for word in words(n):
        for before, after in islice(pairwise(stages_of_gamma(word)), 1):
            if not is_rgf(after):
                yield f"A swap takes {before} to {after}, not a restricted growth function."
            yield rightmost_321(after) < rightmost_321(before) or (
                f"The rightmost 321 is at {rightmost_321(before)} in {before}, "
                f"and at {rightmost_321(after)} in the next stage, {after}."
            )
        yield None


def swaps_can_be_undone(n: int) -> Cases:
    """The two letters just swapped begin the leftmost 231 that starts with a repeat."""
    for word in words(n, "12231"):
        for before, after in pairwise(stages_of_gamma(word)):
            made, found = rightmost_321(before)[:2], leftmost_repeat_231(after)[:2]
            yield made == found or (
                f"Swapping positions {made} of {before} gives {after}, "
                f"where the swap back would be at {found}."
            )
        yield None


def gamma_is_a_bijection(n: int) -> Cases:
    """The swaps take R(12231) onto R(12321), keep the maximum, and agree with the library's γ."""
    yield from is_bijection("γ", _by_swaps, words(n, "12231"), words(n, "12321"), "R(12321)")
    for word in words(n, "12231"):
        image = _by_swaps(word)
        if max(image) != max(word):
            yield f"{word} and γ({word}) = {image} have different maxima."
        if image != gamma(word):
            yield f"The swaps take {word} to {image}, and the library's γ gives {gamma(word)}."
        yield None


def maximum_in_12231(n: int) -> Cases:
    """Σ C(n−1, j) n_(j,k) words of R_n(12231) have maximum k + 1."""
    expected = {k: sortable_by_minima(n, k) for k in range(1, n + 1)}
    yield from has_maxima(n, "12231", expected)


def maximum_in_12231_as_printed(n: int) -> Cases:
    """Σ C(n, j) n_(j,k) words of R_n(12231) have maximum k."""
    expected = {k: sortable_by_minima(n + 1, k + 1) for k in range(1, n + 1)}
    yield from has_maxima(n, "12231", expected)


CLAIMS = (
    Claim(
        "shorter-patterns",
        "Lemma",
        "12321 and 12231 as patterns of length 3",
        shorter_patterns,
        7,
        10,
        ("2.1",),
    ),
    Claim("5.15", "Lemma", "The swaps come to an end", swaps_move_left, 8, 10),
    Claim("5.16", "Lemma", "Each swap can be undone", swaps_can_be_undone, 8, 10, ("5.15",)),
    Claim(
        "5.17",
        "Theorem",
        "γ takes R(12231) to R(12321)",
        gamma_is_a_bijection,
        7,
        10,
        ("shorter-patterns", "5.15", "5.16"),
    ),
    with_slip(
        Claim(
            "maximum-12231",
            "Corollary",
            "R(12231) by its maximum",
            maximum_in_12231,
            8,
            11,
            ("5.13", "5.17"),
        ),
        "As printed, with length n and maximum k",
        maximum_in_12231_as_printed,
    ),
)
