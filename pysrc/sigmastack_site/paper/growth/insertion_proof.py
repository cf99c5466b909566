"""Proposition 4.6, step by step: min and cons in a cell that is not empty."""

from collections.abc import Iterator

from sigmastack.objects.patterns import occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import insert_cons, insert_min
from sigmastack_site.common.proofs.grid_positions import GridPositions
from sigmastack_site.common.proofs.sketch import Sketch, mu_boxes
from sigmastack_site.common.proofs.walk import Case, Proof


def _settings(p: Permutation, *, active: bool = True) -> Iterator[tuple[int, int, int, int]]:
    """Yield i, ℓ and the positions of m_i and g, for each occupied cell of the last block."""
    places, grid = GridPositions(p), Grid(p)
    last = {cell: at for at, cell in places.cells.items() if cell[1] == len(places.minima)}
    for (i, k), g in sorted(last.items(), reverse=True):
        if not active or (i, k) in grid.active_cells:
            yield i, places.word[-1], places.minima[i - 1], g


def _sketch(p: Permutation, i: int, g: int, *, grown: bool = True) -> Sketch:
    places, n = GridPositions(p), len(p)
    s = Sketch(p, "grid", areas={"C_i,k": places.box((i, len(places.minima)))})
    last = {"x": n - 1, "y": n} if grown else {"x": n}
    return s.then("", {"m_i": places.minima[i - 1], "g": g, **last})


def _last_entry_is_lower(p: Permutation) -> Iterator[Sketch]:
    if not (found := [each for each in _settings(p) if each[1] > each[0]]):
        return
    i, ell, m, g = found[0]
    x, y = len(p), len(p) + 1
    note = f"Here $i$ = {i} and $ℓ$ = {ell}: after {{g}}, the entry {{x}} lies below {{m_i}}."
    yield _sketch(p, i, g, grown=False).then(note)
    note = "Cons puts $y$ just above $g$, and {g}, {x}, {y} is a 213."
    yield _sketch(insert_cons(p, i), i, g).then(note, red=(g, x, y))
    s = _sketch(child := insert_min(p, i), i, g)
    note = "Min puts $y$ at the foot of the strip, with no room for a $c$ beneath it."
    yield s.then(note, hatched=[(m, child[m - 1], y, child[-1])])
    note = "{x} lies in the hatching of {a}, {c}, {y}, so that is no μ."
    names = {"a": m, "c": g, "g": None, "m_i": None}
    yield s.then(note, names, red=(m, g, y), green=(x,), hatched=mu_boxes(child, m, g, y)[1:])


def _last_entry_is_not_lower(p: Permutation) -> Iterator[Sketch]:
    if not (found := [each for each in _settings(p) if each[1] <= each[0]]):
        return
    i, ell, m, g = found[0]
    note = f"Here $i$ = {i} and $ℓ$ = {ell}: the last entry, {{x}}, is no lower than {{g}}."
    yield _sketch(p, i, g, grown=False).then(note)
    child, y = insert_min(p, i), len(p) + 1
    note = "Min makes the inversion {g}, {y}. With no $z$ in the hatching, it is a μ."
    yield _sketch(child, i, g).then(note, red=(m, g, y), hatched=mu_boxes(child, m, g, y))


def _with_a_lower_entry(p: Permutation) -> Iterator[Sketch]:
    for i, ell, m, g in _settings(p, active=False):
        if ell < i and (z := GridPositions(p).first_below(i, g, len(p))):
            note = "Here is a $π$ with such a $z$. It has the 2314 {m_i}, {g}, {z}, {x}."
            yield _sketch(p, i, g, grown=False).then(note, {"z": z}, red=(m, g, z, len(p)))
            return


def _cons_makes_2314(p: Permutation) -> Iterator[Sketch]:
    for i, ell, _, g in _settings(p, active=False):
        child = insert_cons(p, i)
        for b, c, a, y in (found.positions for found in occurrences("2314", child)):
            if ell <= i and y == len(child):
                s = _sketch(child, i, g).then("", {"m_i": None, "b": b, "c": c, "a": a}, areas={})
                yield s.then("Here cons does end a 2314: {b}, {c}, {a}, {y}.", red=(b, c, a, y))
                yield s.then("But so does {x}: this $π$ was never sortable.", red=(b, c, a, y - 1))
                return


def _cons_makes_no_mu(p: Permutation) -> Iterator[Sketch]:
    places = GridPositions(p)
    for i, ell, m, g in _settings(p):
        cell = [at for at, other in places.cells.items() if other == places.cells[g]]
        if ell <= i and (higher := [at for at in cell if p[at - 1] > p[g - 1]]):
            child, c, y = insert_cons(p, i), higher[0], len(p) + 1
            yield _sketch(child, i, g).then(
                "{g} lies in the hatching of {a}, {c}, {y}, so that is no μ.",
                {"a": m, "c": c, "m_i": None, "x": None},
                red=(m, c, y),
                green=(g,),
                hatched=mu_boxes(child, m, c, y)[1:],
            )
            return


MIN_OR_CONS = Proof(
    Permutation,
    (
        Case(_last_entry_is_lower, "641253", "an occupied active cell above the last entry"),
        Case(_last_entry_is_not_lower, "521346", "a sortable permutation that ends in its core"),
        Case(
            _with_a_lower_entry,
            "531426",
            "a lower entry after a cell’s last, and a higher last entry",
        ),
        Case(_cons_makes_2314, "5231647", "an unsortable permutation in which cons ends a 2314"),
        Case(_cons_makes_no_mu, "316245", "a sortable permutation whose last cell has two layers"),
    ),
)
