"""Section 4, last part: the bijection φ and the count."""

from sigmastack.bijections.phi import phi
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import has_size, is_bijection, machine_count, size
from sigmastack.claims.listings import sortable, words
from sigmastack.numbers import sortable_count
from sigmastack.objects.notation.small_digits import subscript

# Table 1 of the preprint.
WILF_CLASS = (
    *("12123", "12132", "12134", "12213", "12231", "12234"),
    *("12312", "12321", "12323", "12331", "12332"),
)


def phi_is_a_bijection(n: int) -> Cases:
    """φ takes what the machine sorts, one to one, onto the words that avoid 12231."""
    yield from is_bijection("φ", phi, sortable(n), words(n, "12231"), "R(12231)")


def as_many_words(n: int) -> Cases:
    """The machine sorts as many permutations as there are words that avoid 12231."""
    permutations = yield from machine_count("132", n)
    avoiding = yield from size(words(n, "12231"))
    if permutations != avoiding:
        yield f"The machine sorts {permutations} permutations, and {avoiding} words avoid 12231."


def eleven_patterns(n: int) -> Cases:
    """For each pattern of the table, Σ C(n−1, k) c_k words avoid it."""
    for pattern in WILF_CLASS:
        yield from has_size(f"R{subscript(n)}({pattern})", words(n, pattern), sortable_count(n))


def count_132(n: int) -> Cases:
    """The machine sorts Σ C(n−1, k) c_k permutations of length n."""
    found = yield from machine_count("132", n)
    expected = sortable_count(n)
    yield found == expected or f"The machine sorts {found}, and the formula gives {expected}."


CLAIMS = (
    Claim(
        "4.9",
        "Theorem",
        "φ is a bijection onto R(12231)",
        phi_is_a_bijection,
        8,
        11,
        ("2.1", "4.2", "prefixes", "activity-test", "active-cells"),
    ),
    Claim("4.10", "Corollary", "As many permutations as words", as_many_words, 8, 11, ("4.9",)),
    Claim("wilf-class", "Theorem", "Eleven patterns with one count", eleven_patterns, 7, 9),
    Claim(
        "count-132",
        "Theorem",
        "The count for the 132-machine",
        count_132,
        11,
        16,
        ("4.10", "wilf-class"),
    ),
)
