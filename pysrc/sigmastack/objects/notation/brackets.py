"""Take off the brackets and constructor calls that surround the entries."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

CLOSER = {"(": ")", "[": "]", "{": "}", "<": ">"}
_CONTAINERS = frozenset(
    {"array", "np.array", "numpy.array", "tensor", "list", "List", "tuple", "vector", "c", "Matrix"}
)
_MOST_LAYERS = 8


class Layer(NamedTuple):
    """One pair of brackets: the name before it (or ""), its opening bracket and its contents."""

    name: str
    bracket: str
    inside: str


def layers(text: str, constructors: Collection[str]) -> Iterator[Layer]:
    """Yield each pair of brackets that encloses all the rest, outermost first.

    Only the named constructors count: `inverse(2413)` must not be read as 2413.

    >>> [layer.inside for layer in layers("Perm((1, 0))", {"Perm"})]
    ['(1, 0)', '1, 0']
    """
    for _ in range(_MOST_LAYERS):
        found = re.match(r"(?:ss\.|sigmastack\.)?([A-Za-z.]*) *([(\[{<])", text)
        if not found:
            return
        name, bracket = found.groups()
        inside = text[found.end() : -1]
        known = not name or name in constructors or name in _CONTAINERS
        if not (known and text.endswith(CLOSER[bracket]) and _stays_open(inside, bracket)):
            return
        text = inside.strip()
        yield Layer(name, bracket, text)


def unwrap(text: str, constructors: Collection[str]) -> str:
    """Return what is inside all the enclosing brackets.

    >>> unwrap("array([2, 1])", ())
    '2, 1'
    """
    for layer in layers(text, constructors):
        text = layer.inside
    return text


def groups(text: str, bracket: str) -> list[str] | None:
    """Return the contents of brackets that stand side by side, or None if there is more than that.

    >>> groups("(1 2), (3)", "(")
    ['1 2', '3']
    """
    opening, closing = re.escape(bracket), re.escape(CLOSER[bracket])
    pieces = re.split(f"{opening}([^{opening}{closing}]*){closing}", text)
    if len(pieces) == 1 or "".join(pieces[::2]).strip(" \n,;"):
        return None
    return pieces[1::2]


def split_outside(text: str, separator: str) -> list[str]:
    """Split at a regular expression, but not inside brackets. Empty pieces are left out.

    >>> split_outside("[1, 2], 21,", ",")
    ['[1, 2]', '21']
    """
    pieces, start, depth = [], 0, 0
    for found in re.finditer(rf"([(\[{{⌊])|([)\]}}⌋])|{separator}", text):
        depth += bool(found[1]) - bool(found[2])
        if not depth and not found.lastindex:
            pieces.append(text[start : found.start()])
            start = found.end()
    return list(filter(None, (piece.strip(" \n,") for piece in [*pieces, text[start:]])))


def _stays_open(inside: str, bracket: str) -> bool:
    depth = 0
    for found in re.finditer(f"[{re.escape(bracket + CLOSER[bracket])}]", inside):
        depth += 1 if found[0] == bracket else -1
        if depth < 0:
            return False
    return depth == 0
