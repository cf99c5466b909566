"""Lemma 5.1 and Theorem 5.3, step by step on a word and its path."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from sigmastack.bijections.psi import psi
from sigmastack.drawing.path import path_heights
from sigmastack.families.trees import active_sites
from sigmastack.objects.patterns import avoids, occurrences
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions, repeat_positions
from sigmastack_site.common.proofs.sketch import Sketch, SketchPath
from sigmastack_site.common.proofs.walk import Case, Proof, ProofWalk


def _with_1221(word: RGF) -> Iterator[Sketch]:
    if found := max(occurrences("1221", word), default=None):
        first, second, third, last = found.positions
        s = Sketch(word, "word", red=found.positions)
        yield (
            s := s.then("{a} {b} {b} {a} is a 1221.", {"a": (first, last), "b": (second, third)})
        )
        yield s.then("Its last two entries are repeats, and they fall.", red=(third, last))


def _with_a_fall(word: RGF) -> Iterator[Sketch]:
    for b, a in combinations(repeat_positions(word), 2):
        if word[a - 1] < word[b - 1]:
            first_a, first_b = (word.index(word[at - 1]) + 1 for at in (a, b))
            s = Sketch(word, "word", red=(b, a))
            yield (s := s.then("The repeats fall from {b} to {a}.", {"a": a, "b": b}))
            names = {"a": (first_a, a), "b": (first_b, b)}
            note = "With the two first occurrences, they read {a} {b} {b} {a}."
            yield s.then(note, names, red=(first_a, first_b, b, a))
            return


def _last_descent(steps: Sequence[str]) -> range:
    return range("".join(steps).rindex("U") + 2, len(steps) + 1)


def _measured(word: RGF) -> Sketch:
    """Return a word with M and t marked, over its path with the last descent marked."""
    path = psi(word)
    levels = {"M": max(word), "t": active_sites(word)[0]}
    return Sketch(word, "word", levels=levels, below=SketchPath(path, _last_descent(path), "d"))


def _growing(word: RGF) -> Iterator[Sketch]:
    if not avoids(word, "1221"):
        return
    path, sites, end = psi(word), active_sites(word), len(word) + 1
    t, most, d = sites[0], max(word), len(_last_descent(psi(word)))
    s = _measured(word)
    yield s.then(f"Here $M$ = {most} and $t$ = {t}, and the last descent has length $d$ = {d}.")
    j = (t + most) // 2
    spots = {letter: len(path) - (d if letter > most else most - letter) for letter in sites}
    for letter in (j, most + 1):
        height = len(path) - spots[letter]
        trail = SketchPath(path, _last_descent(path), "d", {spots[letter]: str(letter)})
        note = f"The old letter $j$ = {j}" if letter == j else f"The new letter {letter}"
        yield s.then(
            f"{note} has the point at height {height}.", offers={letter: str(letter)}, below=trail
        )
        note = f"With the new peak, the last descent has length {height + 1}."
        yield _measured(RGF([*word, letter])).then(note, {"j": end * (letter == j)}, green=(end,))
    yield s.then(
        f"The {len(sites)} letters on offer use the {d + 1} points of the last descent, each once.",
        offers={letter: str(letter) for letter in sites},
        below=SketchPath(path, discs={spot: str(letter) for letter, spot in spots.items()}),
    )
    peak = _last_descent(path)[0]
    note = "To find the parents, delete the last letter, and the last peak."
    yield Sketch(word, "word", note, green=(len(word),), below=SketchPath(path, (peak - 1, peak)))
    rises = {at: "" for at in range(1, len(path)) if path[at - 1] == path[at] == "U"}
    note = f"Each new letter after the 1 makes one double rise: {most - 1} in all."
    yield Sketch(
        word, "word", note, green=first_positions(word)[1:], below=SketchPath(path, discs=rises)
    )
    yield from _in_pieces(word, [*path, "D"])


def _cuts(steps: Sequence[str]) -> list[int]:
    return [at for at in range(1, len(steps)) if (steps[at - 1], steps[at]) == ("D", "U")]


def _in_pieces(word: RGF, steps: Sequence[str]) -> Iterator[Sketch]:
    cuts = _cuts(steps)
    note = f"With one more D, cut the path into a piece for each peak: $p$ = {len(cuts) + 1}."
    yield Sketch(word, "word", note, below=SketchPath(steps, (len(steps),), cuts=cuts))
    shift = cuts[len(cuts) // 2] if cuts else 0
    shifted = [*steps[shift:], *steps[:shift]]
    heights = path_heights(shifted)
    lowest = {heights.index(min(heights)): ""}
    note = "The same pieces, shifted round. To get the path back, start from the dot."
    yield Sketch(word, "word", note, below=SketchPath(shifted, discs=lowest, cuts=_cuts(shifted)))


PROOFS = {
    "5.1": Proof(
        RGF, (Case(_with_1221, "12134324", "a 1221"), Case(_with_a_fall, "12343254", "a 1221"))
    ),
    "5.3": Proof(RGF, (Case(_growing, "121342", "a word that avoids 1221"),)),
}


class DyckProofs(ProofWalk):
    proofs = PROOFS


FIGURE = DyckProofs
