"""A tree of HTML nodes, in which every string is text and never markup."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

from sigmastack.drawing.escaping import escaped, written_attributes

_VOID = frozenset({"input", "br", "hr", "meta"})


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, object]
    children: list[Node]


@dataclass(slots=True)
class Markup:
    """HTML that the library wrote and escaped itself."""

    html: str


class Placeholder:
    """A node that the caller of `to_html` replaces when the tree is written."""

    __slots__ = ()


type Node = str | Element | Markup | Placeholder
type Child = Node | int | Iterable[Child] | None
_NODE_TYPES = (Element, str, Markup, Placeholder)


def h(selector: str, *children: Child, **attributes: object) -> Element:
    """Make an element: `h("p.note", "text", data_step=3)`.

    `None` and `False` are left out, as children and as attributes; lists are flattened.
    """
    tag, classes = _tag_and_classes(selector)
    if attributes:
        attributes = {_html_name(name): value for name, value in attributes.items()}
    if classes:
        attributes["class"] = classes
    return Element(tag, attributes, nodes(children))


@lru_cache(maxsize=256)
def _tag_and_classes(selector: str) -> tuple[str, str]:
    tag, *classes = selector.split(".")
    return tag, " ".join(classes)


@lru_cache(maxsize=256)
def _html_name(keyword: str) -> str:
    return keyword.rstrip("_").replace("_", "-")


def nodes(children: Iterable[Child]) -> list[Node]:
    """Return the children as a flat list of nodes."""
    flat: list[Node] = []
    for child in children:
        if isinstance(child, _NODE_TYPES):
            flat.append(child)
        elif child is not None and child is not False:
            flat += [str(child)] if isinstance(child, int) else nodes(child)
    return flat


def to_html(child: Child, expand: Callable[[Placeholder], str] = lambda _: "") -> str:
    """Return a tree as HTML, in which `expand` gives the HTML of each placeholder."""
    pieces: list[str] = []

    def write(children: list[Node]) -> None:
        for node in children:
            if isinstance(node, Element):
                pieces.append(f"<{node.tag}{written_attributes(node.attributes)}>")
                if node.tag not in _VOID:
                    write(node.children)
                    pieces.append(f"</{node.tag}>")
            elif isinstance(node, Markup):
                pieces.append(node.html)
            elif isinstance(node, str):
                pieces.append(escaped(node))
            else:
                pieces.append(expand(node))

    write(nodes([child]))
    return "".join(pieces)
