"""Section 5.3: the patterns 12321 and 12312, and the permutations that avoid 321 or 312."""

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.av312 import to_av312
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.lowering import lower
from sigmastack.claims.claim import Cases, Claim, with_slip
from sigmastack.claims.comparisons import has_distribution, has_maxima, has_size, is_bijection, size
from sigmastack.claims.definitions import contains, does, is_increasing, is_rgf, ltr_maxima, repeats
from sigmastack.claims.listings import avoiders, plain_words, words
from sigmastack.numbers import catalan, narayana, sortable_by_minima, sortable_count
from sigmastack.objects.notation.small_digits import subscript
from sigmastack.objects.rows import in_a_row


def rest_rises(n: int) -> Cases:
    """With no repeated ltr-maximum, a word avoids 12321 exactly when its other letters rise."""
    for word in plain_words(n):
        rising = is_increasing(repeats(word))
        yield rising != contains(word, "12321") or (
            f"{word} {does(rising, 'contain')} 12321, "
            f"and without its ltr-maxima it is {in_a_row(repeats(word))}."
        )


def map_to_321(n: int) -> Cases:
    """The map takes R_n(1221) onto Av_n(321), and keeps the positions of the ltr-maxima."""
    yield from is_bijection("The map", to_av321, words(n, "1221"), avoiders(n, "321"), "Av(321)")
    for word in words(n, "1221"):
        if ltr_maxima(word) != ltr_maxima(to_av321(word)):
            yield f"{word} and its image {to_av321(word)} have ltr-maxima in different places."
        yield None


def map_to_321_as_printed(n: int) -> Cases:
    """The map takes R_n^n.r.(12321) onto Av_n(321)."""
    domain = plain_words(n, "12321")
    yield from is_bijection("The map", to_av321, domain, avoiders(n, "321"), "Av(321)")


def plain_12321(n: int) -> Cases:
    """R_n^n.r.(12321) has c_(n−1) words, n_(n−1,k−1) with maximum k; they lower to R(1221)."""
    yield from has_size(f"R{subscript(n)}ⁿʳ(12321)", plain_words(n, "12321"), catalan(n - 1))
    expected = {k: narayana(n - 1, k - 1) for k in range(1, n + 1)}
    description = f"words of R{subscript(n)}ⁿʳ(12321) with maximum {{k}}"
    yield from has_distribution(description, plain_words(n, "12321"), max, expected)
    yield from is_bijection(
        "Lowering", lower, plain_words(n, "12321"), words(n - 1, "1221"), "R(1221)"
    )


def plain_12321_as_printed(n: int) -> Cases:
    """R_n^n.r.(12321) has c_n words."""
    yield from has_size(f"R{subscript(n)}ⁿʳ(12321)", plain_words(n, "12321"), catalan(n))


def repeated_maxima_are_harmless(n: int) -> Cases:
    """Deleting the repeated ltr-maxima leaves a word, and neither makes nor breaks a 12321."""
    for word in words(n):
        rest = alpha(word).word
        if not is_rgf(rest):
            yield f"α({word}) = {rest} is not a restricted growth function."
        yield contains(word, "12321") == contains(rest, "12321") or (
            f"Just one of {word} and α({word}) = {rest} contains 12321."
        )


def count_12321(n: int) -> Cases:
    """R_n(12321) has Σ C(n−1, k) c_k words, and Σ C(n−1, j) n_(j,k) have maximum k + 1."""
    yield from has_size(f"R{subscript(n)}(12321)", words(n, "12321"), sortable_count(n))
    expected = {k: sortable_by_minima(n, k) for k in range(1, n + 1)}
    yield from has_maxima(n, "12321", expected)


def count_12321_as_printed(n: int) -> Cases:
    """For n ≥ 2, Σ C(n−1, j) n_(j,k) words of R_n(12321) have maximum k."""
    if n >= 2:
        expected = {k: sortable_by_minima(n, k + 1) for k in range(1, n + 1)}
        yield from has_maxima(n, "12321", expected)


def plain_12312(n: int) -> Cases:
    """Lowering and renumbering lead to Av_(n−1)(312), and R_n(12312) has Σ C(n−1, k) c_k words."""
    yield from is_bijection(
        "The map",
        lambda word: to_av312(lower(word)),
        plain_words(n, "12312"),
        avoiders(n - 1, "312"),
        "Av(312)",
    )
    yield from is_bijection(
        "Lowering", lower, plain_words(n, "12312"), words(n - 1, "1212"), "R(1212)"
    )
    for word in words(n - 1, "1212"):
        if ltr_maxima(word) != ltr_maxima(to_av312(word)):
            yield f"{word} and its image {to_av312(word)} have ltr-maxima in different places."
        yield None
    for word in words(n, "12312"):
        yield f"α({word}) contains 12312." if contains(alpha(word).word, "12312") else None
    yield from has_size(f"R{subscript(n)}(12312)", words(n, "12312"), sortable_count(n))


def plain_12312_as_printed(n: int) -> Cases:
    """R_n^n.r.(12312) matches Av_n(312)."""
    plain = yield from size(plain_words(n, "12312"))
    avoiding = yield from size(avoiders(n, "312"))
    if plain != avoiding:
        yield (
            f"The size of R{subscript(n)}ⁿʳ(12312) is {plain}, "
            f"and that of Av{subscript(n)}(312) is {avoiding}."
        )


CLAIMS = (
    Claim(
        "5.10", "Lemma", "Avoiding 12321 means the repeats never fall", rest_rises, 9, 11, ("2.1",)
    ),
    with_slip(
        Claim("map-to-321", "Proposition", "From R(1221) to Av(321)", map_to_321, 7, 10, ("5.1",)),
        "As printed, from Rⁿʳ(12321)",
        map_to_321_as_printed,
    ),
    with_slip(
        Claim(
            "5.11",
            "Proposition",
            "Catalan and Narayana count Rⁿʳ(12321)",
            plain_12321,
            8,
            11,
            ("5.1", "5.3", "5.10"),
        ),
        "As printed, with cₙ",
        plain_12321_as_printed,
    ),
    Claim(
        "5.12",
        "Theorem",
        "Repeated ltr-maxima do not matter",
        repeated_maxima_are_harmless,
        8,
        10,
        ("2.1",),
    ),
    with_slip(
        Claim("5.13", "Corollary", "R(12321) by its maximum", count_12321, 8, 10, ("5.11", "5.12")),
        "As printed, with maximum k",
        count_12321_as_printed,
    ),
    with_slip(
        Claim(
            "5.14",
            "Remark",
            "From Rⁿʳ(12312) to Av(312)",
            plain_12312,
            8,
            11,
            ("2.1", "5.3", "5.8", "5.11", "5.13"),
        ),
        "As printed, keeping the length",
        plain_12312_as_printed,
    ),
)
