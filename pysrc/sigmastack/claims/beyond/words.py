"""The patterns of Remark 5.9: six that grow in one way, and all nine joined to the paths."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, product

from sigmastack.bijections.regrow import FORMS, regrow, stages
from sigmastack.bijections.to_motzkin import ROUTES, to_motzkin
from sigmastack.bijections.trade import trade
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import is_bijection
from sigmastack.claims.definitions import contains, repeated_maxima
from sigmastack.claims.listings import motzkin_paths, words
from sigmastack.objects.word import RGF

ORDERS = {pattern: pattern[2:].translate(str.maketrans("123", "LbH")) for pattern in FORMS}


def _has_order(pattern: str, symbols: str) -> bool:
    remaining = iter(symbols)
    return all(symbol in remaining for symbol in ORDERS[pattern])


def _child(word: RGF, gaps: tuple[int, ...]) -> RGF:
    letters = [letter + 1 for letter in word]
    for gap in reversed(gaps):
        letters.insert(gap, 1)
    return RGF([1, *letters])


def _active(pattern: str, word: RGF) -> tuple[int, ...]:
    return tuple(g for g in range(len(word) + 1) if not contains(_child(word, (g,)), pattern))


def _safe(pattern: str, placement: str) -> list[int]:
    gaps = range(len(placement) + 1)
    return [g for g in gaps if not _has_order(pattern, f"{placement[:g]}L{placement[g:]}")]


def _spellings(pattern: str, n: int) -> Iterator[tuple[str, int]]:
    """The strings of length n in a row of the table, with the number of safe gaps that it gives."""
    left, right = reversed(ORDERS[pattern].replace("L", ""))
    yield from ((left * i + right * (n - i), n + 1) for i in range(n + 1))
    for p in range(n - 1):
        for q in range(n - 1 - p):
            for y in product("bH", repeat=n - 2 - p - q):
                parts = {"p": "b" * p, "q": "H" * q, "y": "".join(y)}
                yield "".join(parts.get(part, part) for part in FORMS[pattern]), p + q + 2


def three_symbols(n: int) -> Cases:
    """A word has the pattern exactly when, after some leftmost b, it has L, b and H in order."""
    for word in words(n):
        views = [
            "".join("bHL"[(a > b) - (a < b)] for a in word[word.index(b) + 1 :]) for b in set(word)
        ]
        for pattern in FORMS:
            found = any(_has_order(pattern, view) for view in views)
            yield found == contains(word, pattern) or f"The test is wrong for {pattern} in {word}."


def placements(n: int) -> Cases:
    """A child avoids the pattern when it uses only active gaps, and then has those predicted."""
    for pattern, length in product(FORMS, range(n)):
        for parent in words(length, pattern):
            active = set(_active(pattern, parent))
            for gaps in combinations_with_replacement(range(length + 1), n - 1 - length):
                child = _child(parent, gaps)
                if contains(child, pattern) == active.issuperset(gaps):
                    yield f"For {pattern}, the active gaps of {parent} are wrong about {child}."
                if active.issuperset(gaps):
                    *_, (_, placement, stage) = stages(pattern, child)
                    found, safe = _active(pattern, child), _safe(pattern, placement)
                    yield (found == stage.active and len(found) == 1 + len(safe)) or (
                        f"For {pattern}, the active gaps of {child} are {found}."
                    )


def six_forms(n: int) -> Cases:
    """A row of the table spells each string of length n just once, with the safe gaps stated."""
    for pattern, order in ORDERS.items():
        spelt = Counter(_spellings(pattern, n))
        if spelt.total() != 2**n:
            yield f"The row for {order} spells {spelt.total()} strings, and not {2**n}."
        for string in map("".join, product("bH", repeat=n)):
            yield spelt[string, len(_safe(pattern, string))] == 1 or (
                f"The row for {order} is wrong about {string}."
            )


def regrowing(n: int) -> Cases:
    """For any two of the six, regrowing is a bijection that keeps each letter's copies."""
    avoiders = {pattern: list(words(n, pattern)) for pattern in FORMS}
    for source, target in product(FORMS, repeat=2):
        there, back = regrow(source, target), regrow(target, source)
        yield from is_bijection(there.symbol, there, avoiders[source], avoiders[target], target)
        for word in avoiders[source]:
            image = there(word)
            is_kept = Counter(image) == Counter(word) and back(image) == word
            yield None if is_kept else f"{there.symbol} sends {word} to {image}."


def trading(n: int) -> Cases:
    """Trading is a bijection from R(12331) to R(12332) that keeps the largest letter."""
    yield from is_bijection("Trading", trade, words(n, "12331"), words(n, "12332"), "R(12332)")
    for word in words(n, "12331"):
        is_kept = max(trade(word)) == max(word) and trade.inverse(trade(word)) == word
        yield None if is_kept else f"Trading sends {word} to {trade(word)}."


def nine_to_motzkin(n: int) -> Cases:
    """Each of the nine maps is a bijection onto the paths, and carries the statistics stated."""
    for pattern in ROUTES:
        there, avoiders = to_motzkin(pattern), list(words(n, pattern))
        yield from is_bijection(there.symbol, there, avoiders, motzkin_paths(n - 1), "the paths")
        for word in avoiders:
            steps = Counter(there(word))
            is_kept = max(word) == 1 + steps["U"] + steps["l0"]
            if pattern in ("12321", "12312"):
                is_kept &= len(repeated_maxima(word)) == steps["l1"]
            yield None if is_kept else f"{there.symbol} sends {word} to {there(word)}."


CLAIMS = (
    Claim("three-symbols", "Lemma", "The test by three symbols", three_symbols, 6, 9),
    Claim(
        "placements", "Lemma", "Placements and active gaps", placements, 5, 8, ("three-symbols",)
    ),
    Claim("six-forms", "Lemma", "One form for each order", six_forms, 7, 14),
    Claim(
        "regrowing",
        "Theorem",
        "Regrowing joins six patterns",
        regrowing,
        5,
        7,
        ("placements", "six-forms"),
    ),
    Claim("trade", "Proposition", "Trading joins 12331 to 12332", trading, 7, 10),
    Claim(
        "nine-to-motzkin",
        "Theorem",
        "Nine patterns, one set of paths",
        nine_to_motzkin,
        6,
        8,
        ("5.4", "5.6", "5.7", "5.9", "5.11", "5.13", "regrowing", "trade"),
    ),
)
