"""Keeping text as text in HTML and SVG."""

from __future__ import annotations

from functools import lru_cache
from html import escape

_LONGEST_REMEMBERED = 40
_remembered = lru_cache(maxsize=4096)(escape)


def escaped(text: str) -> str:
    """The text, safe in an element or an attribute. A view repeats short ones thousands of times.

    >>> escaped('<a href="x">')
    '&lt;a href=&quot;x&quot;&gt;'
    """
    return _remembered(text) if len(text) <= _LONGEST_REMEMBERED else escape(text)
