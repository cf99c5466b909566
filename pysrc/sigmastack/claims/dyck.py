"""Section 5.1: the pattern 1221 and Dyck paths."""

from sigmastack.bijections.psi import psi
from sigmastack.claims.claim import Cases, Claim, with_slip
from sigmastack.claims.comparisons import has_distribution, has_maxima, is_bijection
from sigmastack.claims.definitions import contains, does, is_increasing, repeats
from sigmastack.claims.listings import dyck_paths, sortable, words
from sigmastack.numbers import narayana, sortable_by_minima
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.rows import in_a_row
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import Grid

double_rises = STATISTICS[DyckPath]["double_rises"]
last_descent = STATISTICS[DyckPath]["last_descent"]


def _active_sites(word: RGF) -> list[int]:
    return [j for j in range(1, max(word) + 2) if not contains((*word, j), "1221")]


def repeats_rise(n: int) -> Cases:
    """A word avoids 1221 exactly when its repeated letters are weakly increasing."""
    for word in words(n):
        rising = is_increasing(repeats(word))
        yield rising != contains(word, "1221") or (
            f"{word} {does(rising, 'contain')} 1221, and its repeats are {in_a_row(repeats(word))}."
        )


def letters_that_may_follow(n: int) -> Cases:
    """The letters that keep a word in R(1221) run from its largest repeat t to M + 1."""
    for word in words(n, "1221"):
        t, largest = max(repeats(word), default=1), max(word)
        yield _active_sites(word) == list(range(t, largest + 2)) or (
            f"The letters that may follow {word} are {in_a_row(_active_sites(word))}, "
            f"not those from {t} to {largest + 1}."
        )


def psi_is_a_bijection(n: int) -> Cases:
    """ψ is a bijection that keeps active sites; the maximum is one more than the double rises."""
    yield from is_bijection("ψ", psi, words(n, "1221"), dyck_paths(n), "the Dyck paths")
    for word in words(n, "1221"):
        path = psi(word)
        if max(word) != double_rises(path) + 1:
            yield f"ψ({word}) = {path} has {double_rises(path)} double rises."
        if len(_active_sites(word)) != last_descent(path) + 1:
            yield f"{word} and ψ({word}) = {path} have different numbers of active sites."
        yield None
    expected = {k: narayana(n, k) for k in range(1, n + 1)}
    yield from has_maxima(n, "1221", expected)


def _printed_psi(word: RGF, *, from_top: bool) -> DyckPath:
    """The map in the proof, with the down steps of the last descent counted from either end."""
    path, largest = "", 0
    for letter in word:
        descent = len(path) - len(path.rstrip("D"))
        if letter >= largest:
            after = descent if letter > largest else 0
        else:
            step = largest + 1 - letter
            after = descent - step + 1 if from_top else step
        cut = len(path) - after
        path, largest = f"{path[:cut]}UD{path[cut:]}", max(largest, letter)
    return DyckPath._unchecked(path)


def psi_as_printed(n: int) -> Cases:
    """A peak before the (M + 1 − i)-th down step keeps active sites, counting from some end."""
    for word in words(n, "1221"):
        top, bottom = _printed_psi(word, from_top=True), _printed_psi(word, from_top=False)
        sites = len(_active_sites(word))
        yield sites - 1 in (last_descent(top), last_descent(bottom)) or (
            f"{word} has {sites} active sites. Counting down steps from the top gives {top}, "
            f"with {last_descent(top) + 1}; from the bottom gives {bottom}, "
            f"with {last_descent(bottom) + 1}."
        )


def maximum_in_12332(n: int) -> Cases:
    """Σ C(n−1, j) n(j, k) words of length n avoid 12332 and have maximum k + 1."""
    expected = {k: sortable_by_minima(n, k) for k in range(1, n + 1)}
    yield from has_maxima(n, "12332", expected)


def minima_of_sortable(n: int) -> Cases:
    """Σ C(n−1, j) n(j, k) sortable permutations of length n have k + 1 ltr-minima."""
    expected = {k: sortable_by_minima(n, k) for k in range(1, n + 1)}
    description = "sortable permutations with {k} ltr-minima"
    yield from has_distribution(description, sortable(n), lambda p: len(Grid(p).minima), expected)


CLAIMS = (
    Claim("5.1", "Lemma", "Avoiding 1221 means the repeats never fall", repeats_rise, 8, 10),
    Claim(
        "5.2",
        "Corollary",
        "The letters that may come next",
        letters_that_may_follow,
        8,
        10,
        ("5.1",),
    ),
    with_slip(
        Claim(
            "5.3", "Theorem", "ψ takes R(1221) to Dyck paths", psi_is_a_bijection, 7, 10, ("5.2",)
        ),
        "The second case of the proof, as printed",
        psi_as_printed,
    ),
    Claim("5.4", "Corollary", "R(12332) by its maximum", maximum_in_12332, 8, 11, ("5.3",)),
    Claim(
        "5.5",
        "Open Problem",
        "Sort(132) by its ltr-minima",
        minima_of_sortable,
        8,
        11,
        ("4.9", "maximum-12231"),
    ),
)
