"""The equations of the three machines, their growth, and which machine sorts the most."""

from fractions import Fraction
from functools import cache

from sigmastack.claims.beyond.coefficients import by_recurrence, g_312, m_312, product
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import has_size, machine_count
from sigmastack.families.permutations import permutations_avoiding
from sigmastack.jobs import finish
from sigmastack.sorting.counting.ascent_sequences import ascent_sequences_job
from sigmastack.sorting.counting.equations import EQUATIONS, growth_rate
from sigmastack.sorting.counting.formulas import terms

RIVALS = ("123", "132", "213", "312", "321")


def _solves_its_equation(sigma: str, n: int) -> Cases:
    counts = by_recurrence(sigma, n)
    total = sum(
        product([[*polynomial, *[0] * n], *[counts] * power], n)
        for power, polynomial in enumerate(EQUATIONS[sigma])
    )
    yield total == 0 or f"The coefficient of x^{n} in the equation is {total}, and not 0."


def equation_231(n: int) -> Cases:
    """With the counts of the recurrence put for A, the equation has no term in x^n."""
    yield from _solves_its_equation("231", n)


def equation_213(n: int) -> Cases:
    """The closed form gives the count of the recurrence, and the equation has no term in x^n."""
    found, expected = terms("213", n)[n], by_recurrence("213", n)[n]
    if found != expected:
        yield f"The closed form gives {found}, and the recurrence {expected}."
    yield from _solves_its_equation("213", n)


def linear_312(n: int) -> Cases:
    """With X as the proof defines it, the two sides have the same term in x^n at v = 3, w = 5."""
    v, w = 3, 5

    @cache
    def entry(k: int, t: int, i: int) -> int:
        """The coefficient of x^i in entry t of T^k p_w."""
        if k == 0 or i < k:
            return int(w**t) if k == i == 0 else 0
        return entry(k - 1, t, i - 1) + sum(
            m_312(t, s, j) * entry(k - 1, s, i - 1 - j)
            for j in range(1, i)
            for s in range(1, t + j + 1)
        )

    x = [sum(Fraction(v) ** k * entry(k, 0, i) for k in range(i + 1)) for i in range(n + 1)]
    gv, gw = (sum(Fraction(z) ** c * g_312(0, c, n - 1) for c in range(n)) for z in (v, w))
    one = n == 1  # the coefficient of x^(n − 1) in 1
    left = (
        (x[n] - v * gw) / v**2
        - Fraction(x[n] + x[n - 1] - one, v)
        + sum(x[i] * w ** (n - 1 - i) for i in range(n))
        + (gv - one - w * (x[n - 1] - one)) / (v * (1 - w))
    )
    right = (gv - gw) / (v - w)
    yield left == right or f"The left side has {left}, and the right side {right}."


def equation_312(n: int) -> Cases:
    """With the counts of the recurrence put for A, the cubic has no term in x^n."""
    yield from _solves_its_equation("312", n)


def ascents_312(n: int) -> Cases:
    """The ascent sequences, counted from their definition, are as many as the machine sorts."""
    found = finish(ascent_sequences_job(n))[n]
    expected = terms("312", n)[n]
    yield found == expected or f"There are {found} ascent sequences, and {expected} permutations."


def linear_recurrences(n: int) -> Cases:
    """The linear rules give the same counts as the recurrences that come from the moves."""
    for sigma in ("231", "312"):
        found, expected = terms(sigma, n)[n], by_recurrence(sigma, n)[n]
        yield found == expected or f"For {sigma}, the rule gives {found}, and not {expected}."


def supermultiplicative(n: int) -> Cases:
    """However n is cut in two, the count is at least the product of those of the parts."""
    for sigma in ("231", "312"):
        a = terms(sigma, n)
        for m in range(1, n // 2 + 1):
            yield a[n] >= a[m] * a[n - m] or f"For {sigma}, it fails at {m} + {n - m}."


def growth_rates(n: int) -> Cases:
    """The two bounds hold. As a test of the limits, each ratio is just under its growth rate."""
    yield terms("213", n)[n] <= 2 * 7**n or "The count for 213 is over its bound."
    yield terms("312", n)[n] * 10**n <= 2 * 73**n or "The count for 312 is over its bound."
    for sigma in EQUATIONS:
        *_, before, count = terms(sigma, n)
        yield 1 - 5 / n < count / before / growth_rate(sigma) < 1 or (
            f"For {sigma}, the ratio {count / before:.4f} is not just under the growth rate."
        )


def exponents(n: int) -> Cases:
    """As a test of the limits, n (ρ aₙ/aₙ₋₁ − 1) is within 17/n of each exponent."""
    for sigma, exponent in (("231", -5 / 2), ("312", -9 / 2)):
        *_, before, count = terms(sigma, n)
        estimate = n * (count / before / growth_rate(sigma) - 1)
        yield abs(estimate - exponent) < 17 / n or f"For {sigma}, the estimate is {estimate:.4f}."


def long_race(n: int) -> Cases:
    """Every comparison at length n, in whole numbers. Length 2599 completes the proof."""
    a = {sigma: terms(sigma, n)[n] for sigma in ("231", *(RIVALS if n < 1300 else ["312"]))}
    if 3 <= n < 1300:
        yield all(a["231"] > a[sigma] for sigma in RIVALS) or "231 is not ahead of the others."
    if 1300 <= n < 2600:
        yield a["231"] * 10**n > 2 * 73**n or "The count for 231 is under the bound."
    if n < 700:
        lead = (a["213"] > a["312"]) - (a["213"] < a["312"])
        yield lead == (0 if n <= 3 else 1 if n <= 96 else -1) or "213 and 312 are out of order."
    if 700 <= n < 1400:
        yield a["312"] > 2 * 7**n or "The count for 312 is under the bound."


def most_by_231(n: int) -> Cases:
    """From length 3, the 231-machine sorts more than any other of length 3; at 3, it sorts all."""
    if n < 3:
        return
    most = yield from machine_count("231", n)
    if n == 3 and most != 6:
        yield f"The 231-machine sorts {most} of the 6 permutations of length 3."
    for sigma in RIVALS:
        other = yield from machine_count(sigma, n)
        yield other < most or f"The {sigma}-machine sorts {other}, and the 231-machine {most}."


def runner_up(n: int) -> Cases:
    """The 213-machine is ahead of the 312-machine from length 4 to 96, and behind from 97."""
    lead = terms("213", n)[n] - terms("312", n)[n]
    as_stated = lead == 0 if n <= 3 else lead > 0 if n <= 96 else lead < 0
    yield as_stated or f"The count for 213, less that for 312, is {lead}."


def class_of_the_same_size(n: int) -> Cases:
    """Av(4123, 31524), listed from its definition, is as large as Sort(231)."""
    members = permutations_avoiding("4123", "31524").list(n)
    yield from has_size("Av(4123, 31524)", members, terms("231", n)[n])


CLAIMS = (
    Claim(
        "equation-231", "Theorem", "Degree five for 231", equation_231, 16, 50, ("recurrence-231",)
    ),
    Claim(
        "equation-213", "Theorem", "Degree six for 213", equation_213, 16, 40, ("recurrence-213",)
    ),
    Claim(
        "linear-312", "Lemma", "A linear equation for 312", linear_312, 10, 18, ("recurrence-312",)
    ),
    Claim("equation-312", "Theorem", "A cubic for 312", equation_312, 14, 30, ("linear-312",)),
    Claim(
        "ascents-312", "Theorem", "312 and ascent sequences", ascents_312, 20, 50, ("equation-312",)
    ),
    Claim(
        "linear-recurrences",
        "Corollary",
        "Linear recurrences",
        linear_recurrences,
        16,
        30,
        ("equation-231", "equation-312"),
    ),
    Claim(
        "supermultiplicative",
        "Lemma",
        "The counts are supermultiplicative",
        supermultiplicative,
        60,
        600,
        ("moves-231", "moves-312"),
    ),
    Claim(
        "growth-rates",
        "Theorem",
        "The three growth rates",
        growth_rates,
        100,
        1000,
        ("equation-231", "equation-213", "equation-312", "supermultiplicative"),
    ),
    Claim(
        "exponents",
        "Corollary",
        "The critical exponents",
        exponents,
        100,
        1000,
        ("linear-recurrences", "growth-rates"),
    ),
    Claim(
        "long-race",
        "Lemma",
        "A finite comparison of the counts",
        long_race,
        150,
        2599,
        ("count-123", "count-132", "count-321", "equation-213", "linear-recurrences"),
    ),
    Claim(
        "most-by-231",
        "Theorem",
        "The 231-machine sorts the most",
        most_by_231,
        9,
        12,
        ("count-123", "count-132", "count-321", "supermultiplicative", "growth-rates", "long-race"),
    ),
    Claim(
        "runner-up",
        "Theorem",
        "312 overtakes 213 at length 97",
        runner_up,
        120,
        1000,
        ("supermultiplicative", "growth-rates", "long-race"),
    ),
    Claim(
        "same-size-class",
        "Conjecture",
        "A class as large as Sort(231)",
        class_of_the_same_size,
        7,
        9,
    ),
)
