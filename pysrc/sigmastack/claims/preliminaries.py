"""Section 2: layered permutations and restricted growth functions."""

from itertools import product

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import has_size
from sigmastack.claims.definitions import contains, does
from sigmastack.claims.listings import colayered, layered, permutations, words
from sigmastack.objects.rows import in_a_row, standardise


def layered_permutations(n: int) -> Cases:
    """Layered permutations are Av(231, 312), co-layered ones Av(132, 213); 2ⁿ⁻¹ of each."""
    for name, sums, basis in [
        ("layered", set(layered(n)), ("231", "312")),
        ("co-layered", set(colayered(n)), ("132", "213")),
    ]:
        for p in permutations(n):
            is_sum = p in sums
            yield is_sum != contains(p, *basis) or (
                f"{p} is {'' if is_sum else 'not '}{name} "
                f"and {does(is_sum, 'contain')} {' or '.join(basis)}."
            )
        yield from has_size(f"the set of {name} permutations", sums, 2 ** (n - 1))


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
    Claim("layered", "Proposition", "Layered permutations", layered_permutations, 7, 9),
    Claim("2.1", "Lemma", "Smaller letters come first", smaller_letters_come_first, 6, 8),
)
