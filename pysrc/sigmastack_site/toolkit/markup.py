"""The nodes of a view beyond plain HTML, and the writer that turns a view into a reply."""

import zlib
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, wraps
from html import unescape
from typing import cast

from sigmastack.drawing.html import Child, Element, Markup, Node, Placeholder, h, nodes, to_html
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.svg import inline_svg
from sigmastack.errors import InputError

__all__ = ["Child", "Drawn", "Element", "Exports", "Markup", "Writer", "h", "part", "walk"]


@dataclass(slots=True)
class Drawn(Placeholder):
    """A scene, to be written as SVG."""

    scene: Scene


@dataclass(slots=True)
class Exports(Placeholder):
    """What the menu offers while this node's parent is on the screen: a text for each format."""

    name: str
    formats: Mapping[str, Callable[[], str]]
    #: What the menu calls it, if not its name.
    title: str | None = None


@dataclass(slots=True)
class Part(Placeholder):
    """A call of a `part` function, which is made only if the page does not show its result."""

    name: str
    fingerprint: str
    build: Callable[[], Child]


def part[**P](function: Callable[P, Child]) -> Callable[P, Part]:
    """Make a module's function a piece of a view that is drawn again only for new arguments.

    Each argument must have a `repr` that says all that it holds.
    """
    if "." in function.__qualname__:
        raise TypeError("A part must be a module's function, so that it sees only its arguments.")
    name = function.__name__.strip("_")

    @wraps(function)
    def deferred(*arguments: P.args, **keywords: P.kwargs) -> Part:
        text = repr((arguments, keywords))
        if " object at 0x" in text and not any(isinstance(each, str) for each in arguments):
            raise TypeError(f"An argument of {name} has no repr of its own.")
        return Part(name, fingerprint(text), lambda: function(*arguments, **keywords))

    return deferred


def remembered[**P](function: Callable[P, Child]) -> Callable[P, Markup]:
    """Write a function's result only once for the same arguments. It must be plain elements."""

    @wraps(function)
    def written(*arguments: P.args, **keywords: P.kwargs) -> Markup:
        return Markup(to_html(function(*arguments, **keywords)))

    return cast("Callable[P, Markup]", lru_cache(maxsize=128)(written))


def fingerprint(text: str) -> str:
    """Return a short text that changes with this one, and is the same in every process."""
    data = text.encode(errors="replace")
    return f"{zlib.crc32(data):x}{zlib.adler32(data):x}"


def walk(child: Child) -> Iterator[Node]:
    """Yield every node of a tree, those inside parts too."""
    for node in nodes([child]):
        yield node
        if isinstance(node, Element):
            yield from walk(node.children)
        elif isinstance(node, Part):
            yield from walk(node.build())


def export(child: Child, key: str) -> str:
    """Return the text of a tree's export, given as "name:format"."""
    name, _, style = key.rpartition(":")
    for node in walk(child):
        if isinstance(node, Exports) and node.name == name and style in node.formats:
            return node.formats[style]()
    raise InputError("This result is from an earlier visit. Run it again to export it.")


def words_of(child: Child) -> str:
    """Return the text of a tree, to be announced."""
    pieces = []
    for node in walk(child):
        if isinstance(node, Markup):
            pieces += [unescape(each.rpartition(">")[2]) for each in node.html.split("<")]
        elif isinstance(node, str):
            pieces.append(node)
    return "".join(pieces)


@remembered
def _offer(name: str, formats: str, title: str | None) -> Element:
    return h("data", hidden=True, value=name, data_exports=formats, data_title=title)


class Writer:
    """Writes one view as HTML, leaving empty the parts whose signatures are `shown` already."""

    def __init__(self, shown: Collection[str] = ()) -> None:
        self._shown = shown
        #: The signatures of the parts that the page holds once it has this HTML.
        self.signatures: list[str] = []

    def html(self, child: Child, scope: str = "") -> str:
        """Return a tree as HTML. `scope` is the key of the part that it is in."""
        seen: dict[str, int] = {}

        def expand(node: Placeholder) -> str:
            if isinstance(node, Drawn):
                return inline_svg(node.scene)
            if isinstance(node, Exports):
                return _offer(node.name, " ".join(node.formats), node.title).html
            assert isinstance(node, Part)
            seen[node.name] = seen.get(node.name, 0) + 1
            key = f"{scope}{node.name}{seen[node.name]}"
            signature = f"{key}:{node.fingerprint}"
            self.signatures.append(signature)
            inner = "" if signature in self._shown else self.html(node.build(), f"{key}.")
            return f'<div class="ss-part" data-part="{signature}">{inner}</div>'

        return to_html(child, expand)
