"""Theorem 5.6, step by step on a word over its outline."""

from collections.abc import Iterator, Sequence

from sigmastack.objects.patterns import avoids, occurrences
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import repeat_positions
from sigmastack_site.common.proofs.sketch import Sketch, SketchPath
from sigmastack_site.common.proofs.walk import Case, Proof, ProofWalk

_STEPS = {(True, True): "l0", (True, False): "U", (False, False): "l2", (False, True): "D"}


def _spans(word: Sequence[int]) -> dict[int, tuple[int, int]]:
    """The first and last position of each letter other than 1, in increasing order of letters."""
    last = {letter: at for at, letter in enumerate(word, 1) if letter > 1}
    return {letter: (word.index(letter) + 1, at) for letter, at in last.items()}


def _open(word: Sequence[int], gap: int) -> list[tuple[int, int]]:
    """The spans of the letters that are open just after this many entries."""
    return [(first, last) for first, last in _spans(word).values() if first <= gap < last]


def _outline(word: Sequence[int]) -> list[str]:
    spans = _spans(word)
    return [
        _STEPS[at == spans[letter][0], at == spans[letter][1]] if letter > 1 else "l1"
        for at, letter in enumerate(word[1:], 2)
    ]


def _orderly(word: RGF) -> Iterator[Sketch]:
    repeats = [at for at in repeat_positions(word) if word[at - 1] > 1]
    if not repeats or not avoids(word, "12323"):
        return
    repeat = max(repeats, key=lambda at: len(_open(word, at - 1)))
    gap, steps, letter = repeat - 1, _outline(word), word[repeat - 1]
    bars = _open(word, gap)
    held, listed = [first for first, _ in bars], ", ".join(str(word[at - 1]) for at, _ in bars)
    height = SketchPath(steps, discs={gap - 1: str(len(bars))})
    s = Sketch(word, "word", read=gap, bars=bars)
    yield s.then(f"Each bar that crosses the gap is an open letter: here {listed}.")
    copies = [at for at, other in enumerate(word, 1) if other == letter]
    own_steps = SketchPath(steps, [at - 1 for at in copies])
    one_letter = Sketch(word, "word", green=copies, below=own_steps)
    yield one_letter.then(f"Each entry has its step beneath it. Those of the {letter}s are orange.")
    yield s.then(f"At this gap, the height and the number of bars are {len(bars)}.", below=height)
    note = f"The repeat {letter} is on the highest bar that crosses the gap before it."
    yield s.then(note, green=(repeat,), below=SketchPath(steps))
    s = s.then("", stack=held, below=height)
    yield s.then(f"At this gap, the height and the size of the stack are {len(held)}.", bars=())
    yield one_letter.then(f"The {letter} is pushed by its U and popped by its D.", stack=held)
    yield s.then(f"The stack holds the open letters, {listed}, with the largest on top.")
    note = f"The next step must write the largest open letter, and that is {letter}."
    yield s.then(note, stack=None, green=(repeat,), below=SketchPath(steps, (gap,)))


def _disorderly(word: RGF) -> Iterator[Sketch]:
    if not (found := next(occurrences("12323", word), None)):
        return
    a, first_b, first_c, b, c = found.positions
    names = {"a": a, "b": (first_b, b), "c": (first_c, c)}
    s = Sketch(word, "word", red=found.positions)
    yield (s := s.then("{a} {b} {c} {b} {c} is a 12323.", names))
    note = "The repeat {b} comes while the larger {c} is open: it passes under the bar."
    yield s.then(note, red=(b,), bars=[(first_c, c)], read=b - 1)


def _passing_under(word: RGF) -> Iterator[Sketch]:
    for b in repeat_positions(word):
        for first_c, c in _open(word, b - 1):
            if 1 < word[b - 1] < word[c - 1]:
                first_b = word.index(word[b - 1]) + 1
                s = Sketch(word, "word", red=(b,), bars=[(first_c, c)], read=b - 1)
                yield s.then("{c} is open just before the repeat {b}.", {"b": b, "c": (first_c, c)})
                s = Sketch(word, "word", red=(1, first_b, first_c, b, c))
                note = "So 1 {b} {c} {b} {c} is a 12323."
                yield s.then(note, {"b": (first_b, b), "c": (first_c, c)})
                return


PROOFS = {
    "5.6": Proof(
        RGF,
        (
            Case(_orderly, "123143322", "a word that avoids 12323 and repeats a letter above 1"),
            Case(_disorderly, "1213243", "a 12323"),
            Case(_passing_under, "12341324", "a 12323"),
        ),
    )
}


class MotzkinProofs(ProofWalk):
    proofs = PROOFS


FIGURE = MotzkinProofs
