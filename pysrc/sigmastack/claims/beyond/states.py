"""The states and moves of the 231-, 213- and 312-machines, against the machines themselves."""

from collections import Counter
from collections.abc import Callable, Iterator
from math import inf

from sigmastack.claims.beyond.coefficients import (
    by_recurrence,
    f_312,
    product,
    series_213,
    series_231,
)
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import machine_count
from sigmastack.claims.definitions import does, sorts
from sigmastack.claims.listings import extensions, permutations
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.stopped import MODELS, MachineState, Stopped, stopped, trees

MACHINES = {sigma: Machine(sigma) for sigma in ("123", "132", "213", "231", "312", "321")}


def sorted_and_stopped(sigma: str, n: int) -> Iterator[tuple[Permutation, Stopped]]:
    """Each sortable permutation of length n, with the machine stopped after its last push."""
    machine = MACHINES[sigma]
    return ((p, stopped(machine, p)) for p in permutations(n) if sorts(p, machine))


def stopped_machine(n: int) -> Cases:
    """After a sortable input, roots are on top, and no popped entry lies in a tree's range."""
    for sigma in MACHINES:
        for p, now in sorted_and_stopped(sigma, n):
            popped = now.waiting + now.output
            for tree in trees(now.stack):
                if tree[0] != max(tree) or any(min(tree) < b < tree[0] for b in popped):
                    yield f"After {p}, the {sigma}-machine has the tree {tree} and popped {popped}."
            in_order = MACHINES[sigma].first_pass(p)[: len(popped)]
            waiting = sorted(b for b in in_order if b >= in_order[-1])
            smallest = list(range(1, len(now.output) + 1))
            yield (list(now.waiting) == waiting and list(now.output) == smallest) or (
                f"After {p}, the {sigma}-machine has output {now.output}, and {now.waiting} wait."
            )


def newcomer(n: int) -> Cases:
    """An input is sorted exactly when its prefix is, and its last entry meets (a), (b) and (c)."""
    for sigma, machine in MACHINES.items():
        for p in permutations(n):
            prefix = Permutation(standardise(p[:-1]))
            expected = sorts(prefix, machine) and not stopped(machine, p).failed_condition()
            yield sorts(p, machine) == expected or (
                f"The {sigma}-machine {does(not expected, 'sort')} {p}, against the conditions."
            )


def _moves_are_real(sigma: str, n: int, invariant: Callable[[Stopped], bool]) -> Cases:
    """Try every last entry of an input of length n: the test and the moves must match the run."""
    machine, model = MACHINES[sigma], MODELS[sigma]
    for p, now in sorted_and_stopped(sigma, n - 1):
        found: Counter[MachineState] = Counter()
        for longer in extensions(p):
            passes = longer[-1] > len(now.output) and model.accepts(now, longer[-1] - 0.5)
            if passes != sorts(longer, machine):
                yield f"The machine {does(not passes, 'sort')} {longer}, against the test."
            if passes:
                after = stopped(machine, longer)
                found[model.state(after)] += 1
                yield invariant(after) or f"After {longer}, the stacks break the invariant."
        if found != Counter(model.moves(model.state(now))):
            yield f"The moves from {p} should lead to {sorted(found.elements())}."


def moves_231(n: int) -> Cases:
    """The first tree is open, and the test and the moves are those of the 231-machine."""

    def invariant(now: Stopped) -> bool:
        return not now.waiting_between(-inf, now.stack[0])

    yield from _moves_are_real("231", n, invariant)


def moves_213(n: int) -> Cases:
    """Nothing waits between a large entry and one beneath it; the test and moves match the run."""

    def invariant(now: Stopped) -> bool:
        tails = (now.stack[i:] for i in range(len(now.stack)))
        return all(
            tail[0] in (min(tail), max(tail)) and not now.waiting_between(min(tail), tail[0])
            for tail in tails
        )

    yield from _moves_are_real("213", n, invariant)


def moves_312(n: int) -> Cases:
    """Nothing waits in a layer or over the last one; the test and the moves match the run."""

    def invariant(now: Stopped) -> bool:
        return not now.waiting_between(now.stack[-1], inf) and all(
            list(layer) == sorted(layer, reverse=True)
            and not now.waiting_between(layer[-1], layer[0])
            for layer in trees(now.stack)
        )

    yield from _moves_are_real("312", n, invariant)


def _after(sigma: str, state: MachineState, moves: int) -> Counter[MachineState]:
    """How many sequences of so many moves lead from a state to each other one."""
    level = Counter([state])
    for _ in range(moves):
        parents, level = level, Counter()
        for parent, ways in parents.items():
            for child in MODELS[sigma].moves(parent):
                level[child] += ways
    return level


def _counts_agree(sigma: str, n: int) -> Cases:
    found, expected = (yield from machine_count(sigma, n)), by_recurrence(sigma, n)[n]
    yield found == expected or f"The machine sorts {found}, and the recurrence gives {expected}."


def recurrence_231(n: int) -> Cases:
    """From each state on the way to length n, the product counts the moves that are left."""
    for left in range(1, n + 1):
        for state in _after("231", (0,), n - left):
            names = [("F", state[0]), *(("H", degree) for degree in state[1:])]
            factors = ([series_231(*name, i) for i in range(left + 1)] for name in names)
            found = _after("231", state, left).total()
            yield found == product(factors, left) or f"The product is wrong for {state}."
    yield from _counts_agree("231", n)


def recurrence_213(n: int) -> Cases:
    """From each state on the way to length n, the product counts the moves that are left."""
    for left in range(1, n):
        for state in _after("213", (), n - left):
            names = [("H" if j else "F", not any(state[j + 1 :]), t) for j, t in enumerate(state)]
            factors = ([series_213(*name, i) for i in range(left + 1)] for name in names)
            found = _after("213", state, left).total()
            yield found == product(factors, left) or f"The product is wrong for {state}."
    yield from _counts_agree("213", n)


def recurrence_312(n: int) -> Cases:
    """F(t, c) counts the sequences of n − t moves from (t, 0) that end with c as last number."""
    for t in range(n):
        ends = _after("312", (t, 0), n - t)
        for c in range(n - t + 1):
            found = sum(ways for state, ways in ends.items() if state[-1] == c)
            yield found == f_312(t, c, n - t) or f"The recurrence is wrong for F({t}, {c})."
    yield from _counts_agree("312", n)


CLAIMS = (
    Claim(
        "stopped-machine", "Lemma", "The stopped machine", stopped_machine, 5, 8, ("first-pass",)
    ),
    Claim("newcomer", "Lemma", "Three ways to fail", newcomer, 5, 8, ("stopped-machine",)),
    Claim("moves-231", "Theorem", "The moves of 231", moves_231, 6, 9, ("newcomer",)),
    Claim(
        "recurrence-231", "Theorem", "A recurrence for 231", recurrence_231, 7, 10, ("moves-231",)
    ),
    Claim(
        "moves-213", "Theorem", "The moves of 213", moves_213, 6, 9, ("stopped-machine", "newcomer")
    ),
    Claim(
        "recurrence-213", "Theorem", "A recurrence for 213", recurrence_213, 8, 13, ("moves-213",)
    ),
    Claim(
        "moves-312", "Theorem", "The moves of 312", moves_312, 6, 9, ("stopped-machine", "newcomer")
    ),
    Claim(
        "recurrence-312", "Theorem", "A recurrence for 312", recurrence_312, 8, 13, ("moves-312",)
    ),
)
