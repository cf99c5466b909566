"""Theorem 4.9, step by step: a permutation and its word grow together."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from sigmastack.objects.patterns import occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import in_a_row
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import children
from sigmastack_site.common.proofs.grid_positions import GridPositions
from sigmastack_site.common.proofs.sketch import Sketch
from sigmastack_site.common.proofs.walk import Case, Proof


def _sketch(p: Permutation) -> Sketch:
    return Sketch(p, "grid", letters=Grid(p).word)


def _with_letters(p: Permutation) -> Iterator[Sketch]:
    places = GridPositions(p)
    triples = (found.positions for found in occurrences("112", places.word))
    found = next((triple for triple in triples if places.word[triple[0] - 1] > 1), None)
    if not found or not Grid(p).active_cells:
        return
    first, second, last = found
    u, v = places.word[first - 1], places.word[last - 1]
    cell = places.box((u - 1, len(places.minima)))
    s = _sketch(p).then(
        f"The word has {u} {u} {v}, and the hatched cell, with $i$ = {u - 1}, is inactive.",
        columns={"u": (first, second), "v": last},
        hatched=[cell],
    )
    yield s
    note = f"{p[second - 1]} is a core entry below {{m_i}}, and {p[last - 1]} comes after it."
    yield s.then(note, {"m_i": places.minimum(u - 1)}, red=(second, last))


def _with_a_fall(p: Permutation, z_is: str) -> Iterator[Sketch]:
    places = GridPositions(p)
    k, value = len(places.minima), places.value
    for c, a in combinations(value, 2) if Grid(p).active_cells else ():
        u, j = places.cells.get(c, (0, 0))
        if u > 1 and value[a] < value[c]:
            case = "a" if places.word[a - 1] > u else "m_k" if j < k else "between"
            if case == z_is:
                break
    else:
        return
    m = places.minima[u - 1]
    z = {"a": a, "m_k": places.minima[-1]}.get(z_is) or places.first_below(u, c, a)
    s = _sketch(p).then("", {"m_u": m, "c": c, "a": a}, areas={"H_u": places.strip(u)})
    if z_is == "a":
        yield s.then(f"{{c}} is in strip $u$ = {u}, and the smaller {{a}} follows it.", red=(c, a))
    note = {
        "a": "{a} is already below {m_u}.",
        "m_k": "{a} stays in the strip, but the last minimum comes after {c}.",
        "between": "{c}, {a} is an inversion of one cell, and {z} splits it.",
    }[z_is]
    yield (s := s.then(note, {"z": z, "m_k": z if z_is == "m_k" else None}, green=(z,)))
    if z_is == "between" and z:
        note = f"Under {{m_u}}, {{c}} and {{z}} stand the letters {u} {u} {places.word[z - 1]}."
        yield s.then(note, {"a": None}, green=(m, c, z), columns={"u": (m, c), "v": z})


def _growing(p: Permutation) -> Iterator[Sketch]:
    grid = Grid(p)
    if not grid.active_cells:
        return
    places, offspring = GridPositions(p), children(p)
    words = [Grid(child.permutation).word for child in offspring]
    offers = {c.permutation[-1] - 0.5: str(w[-1]) for c, w in zip(offspring, words, strict=True)}
    shut = [places.strip(i) for i in range(1, grid.active_cells[0][0])]
    yield _sketch(p).then(
        f"The letters {', '.join(offers.values())} end no 2231, and have the active cells or a "
        "new minimum.",
        offers=offers,
        hatched=[(len(p) + 0.5, low, len(p) + 2, high) for _, low, _, high in shut],
    )
    s = _sketch(offspring[0].permutation).then("", green=(len(p) + 1,), columns={"i": len(p) + 1})
    yield s.then(f"One child. Its word is {in_a_row(grid.word)} and then {words[0][-1]}.")
    note = f"Its one parent is {p}, and its word extends only {in_a_row(grid.word)}."
    yield s.then(note, read=len(p))


_FALL = "a sortable permutation with a fall from a core entry below the top strip"
PHI = Proof(
    Permutation,
    (
        Case(_with_letters, "6735142", "a sortable permutation with an inactive cell"),
        Case(partial(_with_a_fall, z_is="a"), "6731452", f"{_FALL}, out of its strip"),
        Case(partial(_with_a_fall, z_is="m_k"), "6735142", f"{_FALL}, in an early block"),
        Case(partial(_with_a_fall, z_is="between"), "6731524", f"{_FALL}, inside a last cell"),
        Case(_growing, "6731452", "a sortable permutation"),
    ),
)
