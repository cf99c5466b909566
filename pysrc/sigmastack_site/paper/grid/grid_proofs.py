"""Lemma 4.1 to Proposition 4.5, step by step on a grid that breaks each of them."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from sigmastack.objects.patterns import occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack_site.common.proofs.grid_positions import GridPositions
from sigmastack_site.common.proofs.sketch import Sketch, mu_boxes
from sigmastack_site.common.proofs.walk import Case, Proof, ProofWalk


def _triples(p: Permutation, *patterns: str) -> Iterator[tuple[int, ...]]:
    """Yield the occurrences that lie in the core."""
    cells = GridPositions(p).cells
    found = (each.positions for pattern in patterns for each in occurrences(pattern, p))
    return (triple for triple in found if all(at in cells for at in triple))


def _north_east(p: Permutation) -> Iterator[Sketch]:
    places = GridPositions(p)
    cells = places.cells
    pairs = combinations(cells, 2)
    found = [(x, y) for x, y in pairs if cells[y][0] < cells[x][0] and cells[y][1] > cells[x][1]]
    if not found:
        return
    x, y = found[0]
    (i, j), (u, v) = cells[x], cells[y]
    _, _, right, high = places.box((i, j))
    s = Sketch(p, "grid", hatched=[(right, high, places.edge, places.edge)]).then(
        f"Here $i$ = {i}, $j$ = {j}, $u$ = {u} and $v$ = {v}: {{y}} is in the forbidden corner.",
        {"x": x, "y": y},
        areas={"C_i,j": places.box((i, j))},
    )
    yield s
    m_i, m_v = places.minima[i - 1], places.minima[v - 1]
    yield (s := s.then("From the left: {m_i}, {x}, {m_v}, {y}.", {"m_i": m_i, "m_v": m_v}))
    higher = {"m_i-1": places.minimum(i - 1), "m_u": places.minimum(u)}
    yield s.then("From the bottom: {m_v} < {m_i} < {x} < {m_i-1} ≤ {m_u} < {y}.", higher)
    yield s.then("So {m_i}, {x}, {m_v}, {y} is a 2314.", red=(m_i, x, m_v, y))


def _inversion(p: Permutation, leaves: bool) -> Iterator[Sketch]:
    """An inversion of a cell, where the first entry to drop leaves the strip, or does not."""
    places = GridPositions(p)
    value = places.value
    # From the right, so that z and y differ if they can.
    for (y, cell), (x, other) in combinations(reversed(places.cells.items()), 2):
        if cell == other and value[x] > value[y]:
            z = next(at for at in range(x, y + 1) if value[at] < value[x])
            m = places.minima[cell[0] - 1]
            if (value[z] < value[m]) == leaves:
                break
    else:
        return
    s = Sketch(p, "grid", areas={"C_i,j": places.box(cell)}).then("", {"x": x, "y": y, "z": z})
    if leaves:
        yield s.then("After {x}, the first smaller entry is {z}.", hatched=[(x, 0, z, value[x])])
        note = "{z} is below {m_i}, and stands between {x} and {y}, as the lemma says."
        yield s.then(note, {"m_i": m}, green=(z,))
        return
    before, *between = mu_boxes(p, m, x, z)
    note = "Now {z} stays in the strip, and {m_i}, {x}, {z} is a 132."
    yield (s := s.then(note, {"m_i": m}, red=(m, x, z)))
    above = {"m_i-1": places.minimum(cell[0] - 1)}
    yield s.then("Whatever comes before {m_i} is above this strip.", above, hatched=[before])
    yield s.then("Nothing drops below {x} until {z} does.", hatched=between)
    yield s.then("All the hatching is empty: this is a μ.", hatched=[before, *between])


def _separator(places: GridPositions, p: int, q: int, r: int) -> int | None:
    """Return the entry that Lemma 4.2 puts in the inversion of a 132 or 213 in one cell."""
    if not places.cells[p] == places.cells[q] == places.cells[r]:
        return None
    inversion = (p, q) if places.value[p] > places.value[q] else (q, r)
    return places.first_below(places.cells[p][0], *inversion)


def _in_a_cell(permutation: Permutation, pattern: str) -> Iterator[Sketch]:
    places = GridPositions(permutation)
    for p, q, r in _triples(permutation, pattern):
        if z := _separator(places, p, q, r):
            break
    else:
        return
    m = places.minima[places.cells[p][0] - 1]
    pair = "{q}, {r}" if pattern == "132" else "{p}, {q}"
    s = Sketch(permutation, "grid", areas={"C_i,j": places.box(places.cells[p])})
    note = f"{{p}}, {{q}}, {{r}} is a {pattern}, and its inversion is {pair}."
    yield (s := s.then(note, {"p": p, "q": q, "r": r}, red=(p, q, r)))
    note = f"{{z}} splits the inversion {pair}, from below {{m_i}}."
    yield (s := s.then(note, {"z": z, "m_i": m}, green=(z,)))
    yield s.then("So {m_i}, {p}, {z}, {r} is a 2314.", red=(m, p, z, r), green=())


def _in_a_strip(permutation: Permutation, across_cells: bool) -> Iterator[Sketch]:
    places = GridPositions(permutation)
    cells = places.cells
    for p, q, r in _triples(permutation, "132", "213"):
        in_strip = cells[p][0] == cells[q][0] == cells[r][0]
        z = places.minima[cells[r][1] - 1] if across_cells else _separator(places, p, q, r)
        if in_strip and z and z > p:
            break
    else:
        return
    m, right = places.minima[cells[p][0] - 1], places.box(cells[p])[2]
    s = Sketch(permutation, "grid", red=(p, q, r), areas={"H_i": places.strip(cells[p][0])})
    s = s.then("{p}, {q}, {r} lie in one strip, and {p} < {r}.", {"p": p, "q": q, "r": r})
    later = [(right, places.value[p], places.edge, places.edge)] if right < places.edge else []
    pattern = f"{places.value[m]}, {{p}}, {places.value[z]}, {{r}} is a 2314."
    if across_cells:
        yield s
        note = f"Later blocks must stay below {{p}}. Here {{r}} does not, and {pattern}"
        yield s.then(note, hatched=later, red=(m, p, z, r))
    else:
        cell = {"C_i,j": places.box(cells[p])}
        yield (
            s := s.then("Here all three share a block, and so a cell.", hatched=later, areas=cell)
        )
        yield s.then(f"As in the last proof, {pattern}", hatched=(), red=(m, p, z, r))


def _in_the_core(p: Permutation, low: bool) -> Iterator[Sketch]:
    places = GridPositions(p)
    for b, a, c in _triples(p, "213"):
        i, j = places.cells[b]
        z = a if low else places.first_below(i, b, a)
        if z and places.cells[c][1] == j and (places.cells[a][0] > i) == low:
            break
    else:
        return
    m = places.minima[i - 1]
    s = Sketch(p, "grid", red=(b, a, c)).then("", {"b": b, "a": a, "c": c})
    if low:
        yield s.then("{b}, {a}, {c} is a 213, all in one block.", areas={"B_j": places.block(j)})
    note = "{a} is itself below {m_i}." if low else "{a} shares the cell of {b}, so {z} parts them."
    s = s.then(note, {"m_i": m, "z": z}, areas={"C_i,j": places.box((i, j))})
    yield s.then(note, red=(), green=(z,))
    yield s.then("So {m_i}, {b}, {z}, {c} is a 2314.", red=(m, b, z, c))


def _proof(*cases: Case) -> Proof:
    return Proof(Permutation, cases)


_NEVER = ", which no sortable permutation has"
PROOFS = {
    "4.1": _proof(
        Case(_north_east, "75341826", "an entry north-east of an occupied cell" + _NEVER)
    ),
    "4.2": _proof(
        Case(
            partial(_inversion, leaves=True),
            "53178246",
            "an inversion of a cell with a lower entry between",
        ),
        Case(
            partial(_inversion, leaves=False),
            "7215643",
            "an inversion of a cell with no lower entry between" + _NEVER,
        ),
    ),
    "4.3": _proof(
        Case(
            partial(_in_a_cell, pattern="132"),
            "314625",
            "a cell with a 132, split by a lower entry" + _NEVER,
        ),
        Case(
            partial(_in_a_cell, pattern="213"),
            "4162537",
            "a cell with a 213, split by a lower entry" + _NEVER,
        ),
    ),
    "4.4": _proof(
        Case(
            partial(_in_a_strip, across_cells=True),
            "7346152",
            "a 132 or 213 across cells of a strip" + _NEVER,
        ),
        Case(
            partial(_in_a_strip, across_cells=False),
            "42683715",
            "a cell with a 132 or 213 and a lower entry" + _NEVER,
        ),
    ),
    "4.5": _proof(
        Case(
            partial(_in_the_core, low=True),
            "6314257",
            "a 213 in a block that leaves its strip" + _NEVER,
        ),
        Case(
            partial(_in_the_core, low=False),
            "4162537",
            "a 213 in a block, with a lower entry in its inversion" + _NEVER,
        ),
    ),
}


class GridProofs(ProofWalk):
    proofs = PROOFS


FIGURE = GridProofs
