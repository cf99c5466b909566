"""What to say about the start of a permutation, while the reader is still typing it."""

import re

from sigmastack.sorting.narration import listed

_MOST_NAMED = 8


def still_missing(text: str) -> str:
    """The entries that would make the start of a permutation whole, or "" if it is no such start.

    >>> still_missing("41"), still_missing("[12, 1,"), still_missing("44")
    ('Still missing: 2 and 3.', 'Still missing: 2, 3, 4, 5, 6, 7, 8, 9 and 2 more.', '')
    """
    body = text.strip().lstrip("[{(")
    pieces = re.findall(r"[^\s,]+" if re.search(r"[\s,]", body) else r".", body)
    if not all(re.fullmatch(r"[0-9]{1,4}", piece) for piece in pieces):
        return ""
    values = set(map(int, pieces))
    if len(values) < len(pieces) or not values or 0 in values:
        return ""
    missing: list[object] = [value for value in range(1, max(values)) if value not in values]
    if len(missing) > _MOST_NAMED + 1:
        missing[_MOST_NAMED:] = [f"{len(missing) - _MOST_NAMED:,} more"]
    return f"Still missing: {listed(missing)}." if missing else ""
