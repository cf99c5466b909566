"""Section 3: Sort(132) is Av(2314, μ)."""

from itertools import combinations

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.definitions import contains, does, is_increasing, sorts
from sigmastack.claims.listings import permutations, sortable
from sigmastack.objects.patterns import MU
from sigmastack.objects.rows import in_a_row
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132


def blocks_then_minima(n: int) -> Cases:
    """The first pass gives each block in turn, then the minima; sortable blocks descend."""
    for p in permutations(n):
        grid, first_pass = Grid(p), MACHINE_132.first_pass(p)
        rest = iter(first_pass)
        pieces = [{next(rest) for _ in block} for block in grid.blocks]
        if pieces != list(map(set, grid.blocks)) or tuple(rest) != grid.minima[::-1]:
            yield f"The first pass of {p} is {first_pass}, not its blocks and then its minima."
        pairs = combinations(filter(None, grid.blocks), 2)
        descending = all(min(earlier) > max(later) for earlier, later in pairs)
        yield descending or not sorts(p) or f"{p} is sortable, but its blocks do not descend."


def order_test(n: int) -> Cases:
    """The machine sorts exactly when the core entries leave the first stack in falling order."""
    for p in permutations(n):
        core = Grid(p).core
        leaving = [entry for entry in MACHINE_132.first_pass(p) if entry in core]
        yield sorts(p) == is_increasing(reversed(leaving)) or (
            f"The machine {does(sorts(p), 'sort')} {p}, "
            f"whose core entries leave as {in_a_row(leaving)}."
        )


def two_mistakes(n: int) -> Cases:
    """The machine sorts exactly when its run has no wrong pop and no wrong push."""
    for p in permutations(n):
        core, waiting, stack, mistaken = Grid(p).core, list(p), [], False
        for move, x, _, _ in MACHINE_132.trace(p):
            if move == "push":
                stack.append(waiting.pop(0))
                mistaken |= x in core and any(y > x and y in core for y in stack)
            elif move == "transfer":
                stack.pop()
                mistaken |= x in core and any(y > x and y in core for y in waiting)
        yield sorts(p) != mistaken or (
            f"The machine {does(mistaken, 'sort')} {p}, and {does(mistaken, 'make')} a mistake."
        )


def shape_of_the_stack(n: int) -> Cases:
    """With an entry of Bᵢ next, the stack holds m₁ … mᵢ and then a rising part of Bᵢ."""
    for p in sortable(n):
        grid, trace = Grid(p), MACHINE_132.trace(p)
        block_of = {b: i for i, block in enumerate(grid.blocks, 1) for b in block}
        for waiting, stack, _, _ in map(trace.state, range(len(trace))):
            if waiting and (i := block_of.get(waiting[0])):
                bottom, top = stack[:i], stack[i:]
                in_block = all(block_of.get(b) == i for b in top)
                yield (bottom == grid.minima[:i] and in_block and is_increasing(top)) or (
                    f"In the run on {p}, with {waiting[0]} next, "
                    f"the stack is {in_a_row(stack)} from the bottom."
                )


def sortable_implies_avoiding(n: int) -> Cases:
    """Whatever the machine sorts avoids 2314 and μ."""
    for p in permutations(n):
        if sorts(p):
            yield not contains(p, "2314", MU) or f"{p} is sortable but contains 2314 or μ."
        else:
            yield None


def avoiding_implies_sortable(n: int) -> Cases:
    """The machine sorts whatever avoids 2314 and μ."""
    for p in permutations(n):
        if not contains(p, "2314", MU):
            yield sorts(p) or f"{p} avoids 2314 and μ but is not sortable."
        else:
            yield None


def sortable_iff_avoiding(n: int) -> Cases:
    """Running the machine and searching for the two patterns always agree."""
    for p in permutations(n):
        is_sorted = sorts(p)
        yield is_sorted != contains(p, "2314", MU) or (
            f"The machine {does(is_sorted, 'sort')} {p}, "
            f"which {does(is_sorted, 'contain')} 2314 or μ."
        )


CLAIMS = (
    Claim("3.1", "Lemma", "The minima leave last", blocks_then_minima, 7, 9, ("first-pass",)),
    Claim(
        "order-test",
        "Lemma",
        "The core leaves in decreasing order",
        order_test,
        7,
        9,
        ("first-pass", "3.1"),
    ),
    Claim(
        "3.2", "Lemma", "The shape of the stack", shape_of_the_stack, 7, 10, ("3.1", "order-test")
    ),
    Claim("mistakes", "Lemma", "The two mistakes", two_mistakes, 6, 8, ("order-test",)),
    Claim(
        "3.3",
        "Theorem",
        "Sortable permutations avoid 2314 and μ",
        sortable_implies_avoiding,
        7,
        9,
        ("3.1", "3.2", "mistakes"),
    ),
    Claim(
        "3.4",
        "Theorem",
        "Avoiding 2314 and μ is enough",
        avoiding_implies_sortable,
        7,
        9,
        ("3.1", "mistakes"),
    ),
    Claim(
        "3.5", "Corollary", "Sort(132) is Av(2314, μ)", sortable_iff_avoiding, 7, 9, ("3.3", "3.4")
    ),
)
