"""The families that a reader can name, each with its Python and the cost of listing it."""

from functools import lru_cache
from typing import Any, NamedTuple

from sigmastack.effort import Effort
from sigmastack.families.chain import DYCK, MOTZKIN
from sigmastack.families.family import Family
from sigmastack.families.listing_effort import listing_effort
from sigmastack.families.permutations import permutations_avoiding, sorted_by
from sigmastack.families.words import words_avoiding

MOST_PATTERNS = 16
LONGEST_PATTERN = 9

_PATHS: dict[str, Family[Any]] = {"dyck": DYCK, "motzkin": MOTZKIN}
_FROM_PATTERNS: dict[str, Any] = {
    "sort": sorted_by,
    "av": permutations_avoiding,
    "words": words_avoiding,
}


class ListedFamily(NamedTuple):
    """A family, the Python that makes it, and the effort of listing it."""

    family: Family[Any]
    call: str
    effort: Effort


@lru_cache(maxsize=64)
def listed_family(kind: str, *patterns: object) -> ListedFamily:
    """Return the family of a kind: "sort", "av" or "words" of the patterns, "dyck" or "motzkin"."""
    if kind in _PATHS:
        return ListedFamily(_PATHS[kind], f"ss.{kind.upper()}", listing_effort(_PATHS[kind]))
    function, written = _FROM_PATTERNS[kind], ", ".join(f'"{each}"' for each in patterns)
    family = function(*patterns)
    call = f"ss.{function.__name__}({written})"
    return ListedFamily(family, call, listing_effort(family, len(patterns)))
