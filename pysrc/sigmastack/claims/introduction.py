"""Section 1: one stack, and what was known about σ-machines."""

from collections.abc import Generator
from itertools import accumulate

from sigmastack.claims.claim import Cases, Claim, with_slip
from sigmastack.claims.comparisons import machine_count
from sigmastack.claims.definitions import contains, deletions, does, is_increasing, sorts
from sigmastack.claims.listings import permutations
from sigmastack.numbers import catalan
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.proved_bases import hat

# Far enough for every σ of length 3 or 4: the last to show a witness is 231, at this length.
WITNESS_LENGTH = 6


def one_stack(n: int) -> Cases:
    """An increasing stack sorts exactly the 231-avoiders, and there are c_n of them."""
    stack, total = Machine("21"), 0
    for p in permutations(n):
        is_sorted = is_increasing(stack.first_pass(p))
        total += is_sorted
        yield is_sorted != contains(p, "231") or (
            f"One stack {does(is_sorted, 'sort')} {p}, which {does(is_sorted, 'contain')} 231."
        )
    if total != catalan(n):
        yield f"One stack sorts {total} permutations, and the Catalan number is {catalan(n)}."


def first_pass_decides(n: int) -> Cases:
    """For each σ of length 3, the whole run sorts π exactly when s_σ(π) avoids 231."""
    for sigma in permutations(3):
        machine = Machine(sigma)
        for p in permutations(n):
            is_sorted = is_increasing(machine.trace(p).state(3 * n).output)
            between = machine.first_pass(p)
            yield is_sorted != contains(between, "231") or (
                f"The {sigma}-machine {does(is_sorted, 'sort')} {p}, "
                f"whose first pass {between} {does(is_sorted, 'contain')} 231."
            )


def _shown_not_a_class(sigma: Permutation) -> Generator[None, None, bool]:
    """Look for a σ-sortable permutation that contains an unsortable one."""
    machine = Machine(sigma)
    for length in range(1, WITNESS_LENGTH + 1):
        for p in permutations(length):
            if sorts(p, machine) and not all(sorts(q, machine) for q in deletions(p)):
                return True
            yield None
    return False


def which_are_classes(n: int) -> Cases:
    """For σ of length 3 or 4: Sort(σ) = Av(132, σ reversed) if σ̂ contains 231, else no class."""
    for sigma in [*permutations(3), *permutations(4)]:
        machine, reverse = Machine(sigma), Permutation(sigma[::-1])
        if contains(hat(sigma), "231"):
            for p in permutations(n):
                is_sorted = sorts(p, machine)
                yield is_sorted != contains(p, "132", reverse) or (
                    f"The {sigma}-machine {does(is_sorted, 'sort')} {p}, "
                    f"which {does(is_sorted, 'contain')} 132 or {reverse}."
                )
        elif n == len(sigma):
            shown = yield from _shown_not_a_class(sigma)
            yield shown or f"Sort({sigma}) is closed under patterns to length {WITNESS_LENGTH}."


def which_are_classes_as_printed(n: int) -> Cases:
    """With no bound on its length, σ = 12 should give a set that is not a class."""
    for sigma in permutations(2) if n == 2 else ():
        shown = yield from _shown_not_a_class(sigma)
        yield shown or (
            f"For σ = {sigma}, σ̂ = {hat(sigma)} avoids 231, so Sort({sigma}) should not be a "
            f"class. Yet up to length {WITNESS_LENGTH}, every pattern of a sortable permutation "
            "is sortable."
        )


def class_of_12(n: int) -> Cases:
    """The exception to Theorem 1.1: Sort(12) = Av(213)."""
    machine = Machine("12")
    for p in permutations(n):
        is_sorted = sorts(p, machine)
        yield is_sorted != contains(p, "213") or (
            f"The 12-machine {does(is_sorted, 'sort')} {p}, which {does(is_sorted, 'contain')} 213."
        )


def count_321(n: int) -> Cases:
    """The 321-machine sorts Av(123, 132), which has 2ⁿ⁻¹ members of length n."""
    machine, total = Machine("321"), 0
    for p in permutations(n):
        is_sorted = sorts(p, machine)
        total += is_sorted
        yield is_sorted != contains(p, "123", "132") or (
            f"The 321-machine {does(is_sorted, 'sort')} {p}, "
            f"which {does(is_sorted, 'contain')} 123 or 132."
        )
    if total != 2 ** (n - 1):
        yield f"The 321-machine sorts {total} permutations, not {2 ** (n - 1)}."


def count_123(n: int) -> Cases:
    """|Sort_n(123)| is the n-th partial sum of partial sums of Catalan numbers, less n − 1."""
    found = yield from machine_count("123", n)
    expected = sum(accumulate(map(catalan, range(n)))) - (n - 1)
    yield found == expected or f"The 123-machine sorts {found}, and the formula gives {expected}."


def count_123_as_printed(n: int) -> Cases:
    """|Sort_n(123)| is the n-th partial sum of partial sums of Catalan numbers."""
    found = yield from machine_count("123", n)
    expected = sum(accumulate(map(catalan, range(n))))
    yield found == expected or (
        f"The 123-machine sorts {found} permutations, and the sum of sums is {expected}."
    )


CLAIMS = (
    Claim("knuth", "Theorem", "One stack sorts the 231-avoiders", one_stack, 7, 9),
    Claim("first-pass", "Lemma", "The first pass decides", first_pass_decides, 6, 8, ("knuth",)),
    with_slip(
        Claim(
            "1.1",
            "Theorem",
            "Which machines sort a class",
            which_are_classes,
            5,
            7,
            ("first-pass",),
        ),
        "As printed, with σ of any length",
        which_are_classes_as_printed,
    ),
    Claim(
        "class-12",
        "Proposition",
        "The 12-machine sorts Av(213)",
        class_of_12,
        7,
        9,
        ("knuth", "first-pass"),
    ),
    Claim("count-321", "Corollary", "The count for the 321-machine", count_321, 7, 9, ("1.1",)),
    with_slip(
        Claim("count-123", "Theorem", "The count for the 123-machine", count_123, 16, 34),
        "As printed, with nothing subtracted",
        count_123_as_printed,
    ),
)
