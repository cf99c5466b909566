"""The mesh patterns that describe what the 213-, 312- and 231-machines sort."""

from collections.abc import Iterator
from itertools import combinations

from sigmastack.claims.beyond.states import MACHINES, sorted_and_stopped
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.definitions import contains, does, sorts
from sigmastack.claims.listings import permutations
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.first_failure import BASIS_213, BASIS_312, PATTERN_231


def _pops(sigma: str, p: Permutation) -> dict[int, int]:
    """For each entry popped before the input ends, the index of the entry that pops it."""
    popped, pushed = {}, 0
    for move, entry, _, _ in MACHINES[sigma].trace(p):
        pushed += move == "push"
        if move == "transfer" and pushed < len(p):
            popped[entry] = pushed
    return popped


def pops_213(n: int) -> Cases:
    """Only small entries pop, and each entry is popped by the one that the lemma names."""
    for p, _ in sorted_and_stopped("213", n):
        expected, last_small = {}, None
        for i, x in enumerate(p):
            last_small = x if x < p[0] else last_small
            later = (j for j in range(i + 1, n) if last_small and last_small < p[j] < p[0])
            if popper := next(later, None):
                expected[x] = popper
        yield _pops("213", p) == expected or f"The entries of {p} are not popped as stated."


def basis_213(n: int) -> Cases:
    """The 213-machine sorts exactly the permutations that avoid the six patterns."""
    for p in permutations(n):
        is_sorted = sorts(p, MACHINES["213"])
        yield is_sorted != contains(p, *BASIS_213) or (
            f"The machine {does(is_sorted, 'sort')} {p}, against the patterns."
        )


def pops_312(n: int) -> Cases:
    """An entry is popped by the first entry that makes it the 1 of a 213; a 132 comes no sooner."""
    for p, _ in sorted_and_stopped("312", n):
        popped = _pops("312", p)
        for i, x in enumerate(p):
            ends = (k for k in range(i + 1, n) if any(x < b < p[k] for b in p[:i]))
            yield popped.get(x) == next(ends, None) or f"In {p}, {x} is not popped as stated."
            larger = [y for y in p[i + 1 : popped.get(x, n)] if y > x]
            yield larger == sorted(larger) or f"In {p}, {x} outlasts a 132 that it begins."


def basis_312(n: int) -> Cases:
    """The 312-machine sorts exactly the permutations that avoid the four patterns."""
    for p in permutations(n):
        is_sorted = sorts(p, MACHINES["312"])
        yield is_sorted != contains(p, *BASIS_312) or (
            f"The machine {does(is_sorted, 'sort')} {p}, against the patterns."
        )


def forces_out(entries: Permutation, i: int, j: int) -> bool:
    """Whether the entry at index j forces out the earlier one at index i."""
    x, y = entries[i], entries[j]

    def serves(k: int) -> bool:
        if k == 0:
            return True
        t, b = entries[k - 1], min((each for each in entries[:k] if each > y), default=0)
        return t > y and not any(b < each < t for each in entries[k + 1 : i + 1])

    return y < x and any(entries[k] < y and serves(k) for k in range(i))


def pops_231(n: int) -> Cases:
    """What is forced out has been popped, and an entry popped by a smaller one is forced out."""
    for p, now in sorted_and_stopped("231", n):
        popped = _pops("231", p)
        if any(entry < p[-1] for entry in now.waiting):
            yield f"After {p}, an entry that is smaller than the last one waits."
        if n - 1 in popped.values() and not now.stack[1] < p[-1] < now.waiting[0]:
            yield f"In {p}, the last entry pops, but its neighbours are not as stated."
        for i, x in enumerate(p[:-1]):
            forced, pops_it = forces_out(p, i, n - 1), popped.get(x) == n - 1 and p[-1] < x
            yield (x in popped if forced else not pops_it) or (
                f"In {p}, the last entry {does(forced, 'force')} out {x}, against the run."
            )


def _second_kind(p: Permutation) -> Iterator[bool]:
    """For each s, y and v that meet conditions 1 and 2, whether they meet condition 3."""
    for i, j, k in combinations(range(len(p)), 3):
        s, v = p[i], p[k]
        if s < v and all(each < s for each in p[j:k]) and forces_out(p, i, j):
            a = next((index for index in range(k) if s < p[index] < v), k)
            c = min((each for each in p[a:k] if each > v), default=0)
            yield not c or any(forces_out(p, p.index(c), m) for m in range(p.index(c) + 1, k))


def basis_231(n: int) -> Cases:
    """The 231-machine sorts exactly the permutations with no pattern of either kind."""
    for p in permutations(n):
        is_sorted = sorts(p, MACHINES["231"])
        yield is_sorted != (contains(p, PATTERN_231) or any(_second_kind(p))) or (
            f"The machine {does(is_sorted, 'sort')} {p}, against the patterns."
        )


CLAIMS = (
    Claim("pops-213", "Lemma", "What the 213-machine pops", pops_213, 6, 8, ("moves-213",)),
    Claim(
        "basis-213",
        "Theorem",
        "Six patterns describe Sort(213)",
        basis_213,
        6,
        8,
        ("first-pass", "newcomer", "moves-213", "pops-213"),
    ),
    Claim(
        "pops-312",
        "Lemma",
        "What the 312-machine pops",
        pops_312,
        6,
        8,
        ("stopped-machine", "moves-312"),
    ),
    Claim(
        "basis-312",
        "Theorem",
        "Four patterns describe Sort(312)",
        basis_312,
        6,
        8,
        ("first-pass", "stopped-machine", "newcomer", "moves-312", "pops-312"),
    ),
    Claim(
        "pops-231",
        "Lemma",
        "What the 231-machine pops",
        pops_231,
        6,
        8,
        ("newcomer", "moves-231"),
    ),
    Claim(
        "basis-231",
        "Theorem",
        "Finitely many patterns describe Sort(231)",
        basis_231,
        6,
        8,
        ("stopped-machine", "newcomer", "moves-231", "pops-231"),
    ),
)
