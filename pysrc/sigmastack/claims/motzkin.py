"""Section 5.2: the patterns 12323 and 12332, labelled Motzkin paths and continued fractions."""

from math import comb

from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.claims.claim import Cases, Claim, with_slip
from sigmastack.claims.comparisons import (
    has_distribution,
    has_maxima,
    has_size,
    is_bijection,
    machine_count,
    size,
    tally,
)
from sigmastack.claims.definitions import repeated_maxima
from sigmastack.claims.listings import motzkin_paths, words
from sigmastack.numbers import catalan, continued_fraction, sortable_count
from sigmastack.objects.notation.small_digits import subscript, superscript
from sigmastack.objects.paths import MotzkinPath
from sigmastack.objects.word import RGF

SAME_MAXIMUM = ("12123", "12132", "12213", "12231", "12312", "12321", "12331")


def _power(exponent: int) -> str:
    return f"x{superscript(exponent)}"


def first_fraction(n: int) -> Cases:
    """The fraction is F(x)/x: its xⁿ⁻¹ counts Sortₙ(132), and the paths of length n − 1."""
    coefficient = continued_fraction([2, 3], n)[n - 1]
    sorted_by_machine = yield from machine_count("132", n)
    yield coefficient == sorted_by_machine or (
        f"The fraction has {coefficient}{_power(n - 1)}, and the machine sorts {sorted_by_machine}."
    )
    yield from has_size(f"the set of paths of length {n - 1}", motzkin_paths(n - 1), coefficient)


def first_fraction_as_printed(n: int) -> Cases:
    """The fraction is F(x) itself."""
    coefficient = continued_fraction([2, 3], n + 1)[n]
    expected = sortable_count(n)
    yield coefficient == expected or (
        f"The coefficient of {_power(n)} is {coefficient} in the fraction and {expected} in F(x)."
    )


def beta_with_a_stack(n: int) -> Cases:
    """β takes the paths of length n − 1, one to one, onto the words of length n in R(12323)."""
    yield from is_bijection("β", beta, motzkin_paths(n - 1), words(n, "12323"), "R(12323)")


def beta_count_as_printed(n: int) -> Cases:
    """The proof's count: as many paths of length n as words of length n in R(12323)."""
    paths = yield from size(motzkin_paths(n))
    avoiding = yield from size(words(n, "12323"))
    if paths != avoiding:
        yield (
            f"There are {paths} paths of length {n}, "
            f"and the size of R{subscript(n)}(12323) is {avoiding}."
        )


def beta_with_a_queue(n: int) -> Cases:
    """With a queue, β takes the same paths onto R(12332)."""
    yield from is_bijection("β", beta_queue, motzkin_paths(n - 1), words(n, "12332"), "R(12332)")


def _less_one(word: RGF) -> RGF:
    return RGF._unchecked(letter - 1 for letter in word[1:])


def paths_without_l1(n: int) -> Cases:
    """With no ℓ₁, drop the opening 1 and lower the rest: a stack gives R(1212), a queue R(1221)."""
    for pattern, apply in [
        ("1212", lambda path: _less_one(beta(path))),
        ("1221", lambda path: _less_one(beta_queue(path))),
    ]:
        paths = motzkin_paths(n, labels=("l0", "l2"))
        yield from is_bijection("The map", apply, paths, words(n, pattern), f"R({pattern})")


def second_fraction(n: int) -> Cases:
    """The second fraction gives the Catalan numbers, which count R(1212) and R(1221)."""
    coefficient = continued_fraction([1, 2], n + 1)[n]
    yield coefficient == catalan(n) or (
        f"The fraction has {coefficient}{_power(n)}, and the Catalan number is {catalan(n)}."
    )
    for pattern in ("1212", "1221"):
        yield from has_size(f"R{subscript(n)}({pattern})", words(n, pattern), coefficient)


def statistics_of_beta(n: int) -> Cases:
    """U and ℓ₀ steps, ℓ₀ steps and ℓ₁ steps match new letters, singletons and later 1s."""

    def of_path(path: MotzkinPath) -> tuple[int, int, int]:
        return path.count("U") + path.count("l0"), path.count("l0"), path.count("l1")

    def of_word(word: RGF) -> tuple[int, int, int]:
        singletons = sum(word.count(letter) == 1 for letter in word if letter > 1)
        return max(word) - 1, singletons, word.count(1) - 1

    for path in motzkin_paths(n - 1):
        for word in (beta(path), beta_queue(path)):
            yield of_path(path) == of_word(word) or (
                f"The statistics are {of_path(path)} on {path}, and {of_word(word)} on {word}."
            )
    paths = yield from tally(motzkin_paths(n - 1), of_path)
    for pattern in ("12323", "12332"):
        found = yield from tally(words(n, pattern), of_word)
        for values in sorted({*paths, *found}):
            if paths[values] != found[values]:
                yield (
                    f"The three statistics are {values} on {paths[values]} of the paths "
                    f"and on {found[values]} of the words in R({pattern})."
                )


def maximum_in_seven_more(n: int) -> Cases:
    """For seven more patterns, the maximum is distributed as 1 + the U and ℓ₀ steps of a path."""
    paths = yield from tally(motzkin_paths(n - 1), lambda p: 1 + p.count("U") + p.count("l0"))
    for pattern in SAME_MAXIMUM:
        yield from has_maxima(n, pattern, paths)


def repeated_maxima_match_l1(n: int) -> Cases:
    """One formula counts paths by ℓ₁ steps, and R(12321) and R(12312) by repeated ltr-maxima."""
    expected = {m: comb(n - 1, m) * catalan(n - 1 - m) for m in range(n)}
    yield from has_distribution(
        "paths with {k} steps ℓ₁", motzkin_paths(n - 1), lambda path: path.count("l1"), expected
    )
    for pattern in ("12321", "12312"):
        description = f"words of R({pattern}) with {{k}} repeated ltr-maxima"
        yield from has_distribution(
            description, words(n, pattern), lambda word: len(repeated_maxima(word)), expected
        )


CLAIMS = (
    with_slip(
        Claim(
            "first-fraction",
            "Proposition",
            "A continued fraction for Sort(132)",
            first_fraction,
            9,
            12,
            ("count-132", "5.4", "5.7"),
        ),
        "As printed, equal to F(x)",
        first_fraction_as_printed,
    ),
    with_slip(
        Claim("5.6", "Theorem", "β with a stack gives R(12323)", beta_with_a_stack, 8, 11),
        "The count in the proof, as printed",
        beta_count_as_printed,
    ),
    Claim("5.7", "Remark", "β with a queue gives R(12332)", beta_with_a_queue, 8, 11, ("5.6",)),
    Claim(
        "5.8",
        "Remark",
        "Paths with no ℓ₁ give R(1212) and R(1221)",
        paths_without_l1,
        8,
        11,
        ("5.6", "5.7"),
    ),
    Claim(
        "second-fraction",
        "Proposition",
        "A continued fraction for the Catalan numbers",
        second_fraction,
        8,
        11,
        ("5.3", "5.8", "first-fraction"),
    ),
    Claim(
        "5.9", "Remark", "The statistics that β carries", statistics_of_beta, 8, 10, ("5.6", "5.7")
    ),
    Claim(
        "same-maximum",
        "Proposition",
        "Seven more patterns share the maximum",
        maximum_in_seven_more,
        7,
        10,
        ("nine-to-motzkin",),
    ),
    Claim(
        "repeated-maxima",
        "Proposition",
        "Repeated ltr-maxima match ℓ₁ steps",
        repeated_maxima_match_l1,
        8,
        10,
        ("5.3", "5.8", "5.11", "5.12", "5.14"),
    ),
)
