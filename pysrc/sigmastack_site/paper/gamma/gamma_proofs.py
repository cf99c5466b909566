"""Lemma 5.15 and Theorem 5.17, step by step on a word over the word that a swap makes of it.

A case that the proof rules out cannot arise from the right triple. So its example swaps a wrong
one, and shows the triple that should have been taken instead.
"""

from collections.abc import Callable, Iterator
from functools import partial

from sigmastack.bijections.gamma import gamma, loose_positions
from sigmastack.claims.definitions import is_rgf, swapped
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.proofs.sketch import Sketch
from sigmastack_site.common.proofs.walk import Case, Proof, ProofWalk

Triple = tuple[int, ...]
#: From the old word, i j k and p q r: the triple of the old word, if this is the case in hand.
Transfer = Callable[..., Triple | bool]
_FAULTS = {
    ("321", "321"): "So $i$, $j$, $k$ was not the rightmost.",
    ("231", "321"): "It starts after $i$, against what we supposed.",
    ("231", "231"): "So $i$, $j$, $k$ was not the leftmost.",
}


def _falls(word: RGF) -> list[Triple]:
    return [found.positions for found in occurrences("321", word)]


def _repeat_231s(word: RGF) -> list[Triple]:
    firsts = first_positions(word)
    return [f.positions for f in occurrences("231", word) if f.positions[0] not in firsts]


def _swap(word: RGF, triple: Triple, title: str, after: str = "") -> Sketch:
    """Return the word over its swap, with the triple named in both."""
    i, j, k = triple
    b, c = sorted((i, j), key=lambda at: word[at - 1])
    upper = Sketch(word, "word", title=title, columns={"i": i, "j": j, "k": k})
    lower = Sketch(swapped(word, i, j), "word", title=after or f"{title}'", green=(i, j))
    lower = lower.then("", {"b": c, "c": b, "a": k})
    return upper.then("", {"b": b, "c": c, "a": k}, red=triple, below=lower)


def _lower(s: Sketch, note: str, **changes: object) -> Sketch:
    assert isinstance(s.below, Sketch)
    return s.then(note, below=s.below.then("", **changes))  # type: ignore[arg-type]


def _closely(word: RGF, triple: Triple, title: str) -> Iterator[Sketch]:
    """Yield the swap, what it passes over, and why the growth stays restricted."""
    s, (i, j, _) = _swap(word, triple, title), triple
    yield s.then(f"The swap exchanges the {{b}} and the {{c}}, at positions {i} and {j}.")
    above = [(i + 0.5, s.value("b") + 0.5, j - 0.5, max(word) + 1)] if j > i + 1 else []
    note = (
        "A letter in the hatching would be in a triple whose turn comes first."
        if above
        else "Here $i$ and $j$ are neighbours, so nothing is passed over."
    )
    yield s.then(note, hatched=above)
    firsts = first_positions(word)[: s.value("c") - 1]
    note = "Every letter below {c} has made its first appearance before $i$."
    yield _lower(s.then("", red=(), green=firsts), note, green=firsts)


def _rightmost(word: RGF) -> Iterator[Sketch]:
    if falls := _falls(word):
        yield from _closely(word, falls[-1], "W")


def _leftmost(word: RGF) -> Iterator[Sketch]:
    triple = next(iter(_repeat_231s(word)), None)
    if triple and all(fall[0] <= triple[0] for fall in _falls(word)):
        yield from _closely(word, triple, "V")
        s = _swap(word, triple, "V").then("", red=())
        yield _lower(s, "In $V'$, {c} {b} {a} falls.", red=triple, green=())


def _ruled_out(word: RGF, swaps: str, finds: str, transfer: Transfer) -> Iterator[Sketch]:
    """Yield a triple p q r that the swap should not leave, with the one that it implies."""
    search = {"321": _falls, "231": _repeat_231s}
    title = "W" if swaps == "321" else "V"
    for i, j, k in search[swaps](word):
        low, after = min(word[i - 1], word[j - 1]), swapped(word, i, j)
        if max(word[i : j - 1], default=0) > low or not is_rgf(after):
            continue
        for p, q, r in search[finds](after):
            if isinstance(old := transfer(word, i, j, k, p, q, r), tuple):
                names = dict(zip("xyz", (p, q, r), strict=True)) if finds == "231" else {}
                lower = Sketch(after, "word", title=f"{title}'", names=names, red=(p, q, r))
                lower = lower.then("", columns={"p": p, "q": q, "r": r})
                note = f"The {finds} at $p$, $q$, $r$ gives the red one in ${title}$. "
                note += _FAULTS[swaps, finds]
                yield _swap(word, (i, j, k), title).then(note, red=old, below=lower)
                return


def _forwards(word: RGF) -> Iterator[Sketch]:
    if _repeat_231s(word) or not (falls := _falls(word)):
        return
    image = gamma(word)
    moved = [at for at in loose_positions(word) if word[at - 1] != image[at - 1]]
    lower = Sketch(image, "word", title="γ(R)", green=moved)
    note = "$R$ has a 321, and below it $γ$($R$) has none. The letters are the same."
    yield Sketch(word, "word", note, "R", red=falls[-1], below=lower)
    s = _swap(word, falls[-1], "R_0", "R_1")
    leftmost = _repeat_231s(swapped(word, *falls[-1][:2]))[0]
    note = "The first swap leaves a 2̃31, whose back swap undoes it."
    yield _lower(s, note, red=leftmost, green=())


def _backwards(word: RGF) -> Iterator[Sketch]:
    stages = [word]
    while not _falls(word) and (found := _repeat_231s(stages[-1])):
        stages.append(swapped(stages[-1], *found[0][:2]))
    if len(stages) < 3:
        return
    first, second = (_repeat_231s(stage)[0] for stage in stages[:2])
    yield _swap(word, first, "S").then("$S$ has no 321, so its first back swap is safe.")
    note = "In $V'$, the next triple to be swapped is further right."
    yield _lower(_swap(word, first, "V"), note, red=second, green=())
    lower = Sketch(stages[-1], "word", title="R", red=_falls(stages[-1])[-1])
    note = f"After {len(stages) - 1} back swaps no 2̃31 is left, and $γ$ takes $R$ to $S$."
    yield Sketch(word, "word", note, "S", below=lower)


def _cases(swaps: str, finds: str, *cases: tuple[str, Transfer]) -> list[Case]:
    return [
        Case(
            partial(_ruled_out, swaps=swaps, finds=finds, transfer=transfer),
            example,
            f"a second {finds} in just this place",
        )
        for example, transfer in cases
    ]


PROOFS = {
    "5.15": Proof(
        RGF,
        (
            Case(_rightmost, "12341232", "a 321"),
            *_cases(
                "321",
                "321",
                ("1232321", lambda w, i, j, k, p, q, r: p > j and (p, q, r)),
                ("123221", lambda w, i, j, k, p, q, r: p == j and (i, q, r)),
                ("12343231", lambda w, i, j, k, p, q, r: i < p < j and (p, q, r)),
                ("1234321", lambda w, i, j, k, p, q, r: p == i and q > j and (j, q, r)),
            ),
        ),
    ),
    "5.17": Proof(
        RGF,
        (
            Case(_forwards, "12133221", "a word that avoids 12231 and contains 321"),
            Case(_leftmost, "12331242", "a 2̃31 with no 321 that starts after it"),
            *_cases(
                "231",
                "321",
                ("122321", lambda w, i, j, k, p, q, r: p in (i, j) and q > j and (j, q, r)),
                ("12333241", lambda w, i, j, k, p, q, r: i < p < j and (p, q, r)),
                ("1223321", lambda w, i, j, k, p, q, r: p > j and (p, q, r)),
            ),
            *_cases(
                "231",
                "231",
                (
                    "12323142",
                    lambda w, i, j, k, p, q, r: p < i and w[p - 1] <= w[k - 1] and (p, q, r),
                ),
                (
                    "122231",
                    lambda w, i, j, k, p, q, r: (
                        p < i and w[p - 1] > w[k - 1] and q in (i, j) and (p, j, k)
                    ),
                ),
                (
                    "1222331",
                    lambda w, i, j, k, p, q, r: (
                        p < i and w[p - 1] > w[k - 1] and q not in (i, j) and q < k and (p, q, k)
                    ),
                ),
                (
                    "12223131",
                    lambda w, i, j, k, p, q, r: (
                        p < i and w[p - 1] > w[k - 1] and q > k and (p, q, r)
                    ),
                ),
            ),
            Case(_backwards, "12122331", "a word with no 321 that takes two back swaps or more"),
        ),
    ),
}


class GammaProofs(ProofWalk):
    proofs = PROOFS


FIGURE = GammaProofs
