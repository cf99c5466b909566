"""What the guessers of formulas share: finding a linear relation, and weighing its evidence."""

from collections.abc import Iterable, Sequence
from operator import mul

from sigmastack.discovery.polynomials import primitive
from sigmastack.jobs import Job, Progress
from sigmastack.numbers import natural
from sigmastack.terms.term_text import MOST_TERMS

PRIME = 2**61 - 1
LEAST_SPARE = 5
MOST_UNKNOWNS = 160
# Most formulas are small, and a search for one takes a time cubic in the unknowns allowed.
_FEW_UNKNOWNS = 36


def relations_job(
    rows: Iterable[Sequence[int]], unknowns: int, report: Progress, modulus: int = 0
) -> Job[tuple[list[list[int]], int]]:
    """Return the vectors orthogonal to every row, shortest first; and how many rows left only one.

    A vector is listed without the zeros at its end.
    """
    relations = [[0] * index + [1] for index in range(unknowns)]
    needed = 0
    for row in rows:
        yield report
        needed += len(relations) > 1
        kept, pivot, lead = [], list[int](), 0
        for relation in relations:
            error = sum(map(mul, relation, row, strict=False))
            if not (error := error % modulus if modulus else error):
                kept.append(relation)
            elif not lead:
                pivot, lead = relation + [0] * unknowns, error
            elif modulus:
                pairs = zip(relation, pivot, strict=False)
                kept.append([(lead * a - error * b) % modulus for a, b in pairs])
            else:
                pairs = zip(relation, pivot, strict=False)
                kept.append(primitive([lead * a - error * b for a, b in pairs]))
                yield report
        if not (relations := kept):
            break
    return relations, needed


def search_sizes(terms: Sequence[int]) -> list[int]:
    """Return the numbers of unknowns to allow in turn: none if too few terms could be spare."""
    places = [n for n, term in enumerate(terms) if term]
    spare = max(LEAST_SPARE, -(-len(places) // 5))
    if len(places) <= spare:
        return []
    most = min(places[-spare] + 1, MOST_UNKNOWNS)
    return [most] if most < 1.5 * _FEW_UNKNOWNS else [_FEW_UNKNOWNS, most]


def spare_terms(terms: Sequence[int], used: int) -> int:
    """Return how many nonzero terms follow the first `used`, or 0 if they are too little evidence.

    They must be a fifth of the nonzero terms, and five in number. A term whose size has occurred
    before counts as half, since it is easy to predict by chance.

    >>> spare_terms([1, 2, 4, 0, 8, 16, 32, 64], 2), spare_terms([1] * 8, 2)
    (5, 0)
    """
    spare = [abs(term) for term in terms[used:] if term]
    fresh = set(spare).difference(map(abs, terms[:used]))
    is_enough = len(spare) + len(fresh) >= 2 * LEAST_SPARE
    return len(spare) if is_enough and 5 * len(spare) >= sum(map(bool, terms)) else 0


def leading_zeros(terms: Sequence[int]) -> int:
    """Return the number of zeros before the first other term."""
    return next((n for n, term in enumerate(terms) if term), len(terms))


def number_of_terms(count: int) -> int:
    """Return a number of terms that may be asked of a formula, or refuse it."""
    return natural(count, "The number of terms", MOST_TERMS)


def why_nothing_fits(terms: Sequence[int], start: int, formula: str) -> str:
    """Return why no `formula` was found for the terms from n = 0, and what to try."""
    places = [n for n, term in enumerate(terms) if term]
    if not places:
        return "There is no term but 0, and zeros are no evidence for a formula."
    opening = f"No {formula} fits the terms for n = {start} to {len(terms) - 1}"
    if len(terms) - places[-1] > max(3, len(terms) // 5):
        return (
            f"{opening}. They are 0 from n = {places[-1] + 1}, so their series may be a "
            "polynomial, but zeros are no evidence for a formula."
        )
    if len(places) > MOST_UNKNOWNS * 5 // 4:
        return (
            f"{opening}, with up to {MOST_UNKNOWNS} unknown coefficients. More terms will not "
            "help. One wrong term hides a formula, so check them, or try only the first hundred."
        )
    if len(set(map(abs, terms))) < len(places) / 2 or 2 * len(places) < len(terms) - places[0]:
        return (
            f"{opening} with enough to spare. Zeros are no evidence and a repeated value is "
            "little, so give more terms."
        )
    return (
        f"{opening} with enough to spare. Give more: the Catalan numbers need 10, and many "
        "sequences need 40 or 100. One wrong term also hides a formula."
    )
