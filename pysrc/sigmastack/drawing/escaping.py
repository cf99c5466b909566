"""Keeping text as text in HTML and SVG."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from itertools import starmap


def escaped(text: str) -> str:
    """The text, safe in an element or an attribute.

    >>> escaped('<a href="x">'), escaped("σ")
    ('&lt;a href=&quot;x&quot;&gt;', '&#963;')
    """
    # One wide character would double the size of a whole view, in Python and in the page.
    if not text.isascii():
        return escape(text).encode("ascii", "xmlcharrefreplace").decode()
    if "&" in text or "<" in text or ">" in text or '"' in text or "'" in text:
        return escape(text)
    return text


def written_attributes(attributes: Mapping[str, object]) -> str:
    """The attributes of a tag. True stands alone, and None and False are left out.

    >>> written_attributes({"title": "a<b", "tabindex": 1, "hidden": True, "open": False})
    ' title="a&lt;b" tabindex="1" hidden'
    """
    return "".join(starmap(_attribute, attributes.items()))


# A view has hundreds, and most were in the view before it.
@lru_cache(maxsize=1024, typed=True)
def _attribute(name: str, value: object) -> str:
    if value is None or isinstance(value, bool):
        return f" {name}" if value else ""
    return f' {name}="{escaped(str(value))}"'
