"""A tree of HTML nodes, in which every string is text and never markup."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from html import escape
from typing import TypeAlias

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


@dataclass(slots=True)
class Part:
    """A piece that is built and sent only if the page does not show it already.

    `depends_on` must hold everything that `build` reads, and have a faithful `repr`.
    """

    name: str
    depends_on: object
    build: Callable[[], Child]

    @property
    def signature(self) -> str:
        data = repr(self.depends_on).encode(errors="replace")
        return f"{self.name}-{zlib.crc32(data):x}-{zlib.adler32(data):x}"


@dataclass(slots=True)
class Export:
    """A button that copies a text, or saves it if it has a file name. The key is unique a view."""

    key: str
    label: str
    produce: Callable[[], str]
    file_name: str | None = None


Node: TypeAlias = "str | Element | Markup | Part | Export"
Child: TypeAlias = "Node | int | Iterable[Child] | None"


def h(selector: str, *children: Child, **attributes: object) -> Element:
    """Make an element: `h("p.note", "text", data_step=3)`.

    `None` and `False` are left out, as children and as attributes; lists are flattened.
    """
    tag, *classes = selector.split(".")
    named = {name.rstrip("_").replace("_", "-"): value for name, value in attributes.items()}
    if classes:
        named["class"] = " ".join(classes)
    return Element(tag, named, list(_nodes(children)))


def _nodes(child: Child) -> Iterator[Node]:
    if isinstance(child, str | Element | Markup | Part | Export):
        yield child
    elif child is None or child is False:
        return
    elif isinstance(child, int):
        yield str(child)
    else:
        for item in child:
            yield from _nodes(item)


def to_html(child: Child, *, shown: Collection[str] = (), embed_exports: bool = False) -> str:
    """Write a tree out. `shown` has the signatures of the parts that the page already holds."""

    def write(node: Node) -> str:
        if isinstance(node, str):
            return escape(node)
        if isinstance(node, Markup):
            return node.html
        if isinstance(node, Part):
            content = None if node.signature in shown else node.build()
            node = h("div.ss-part", content, data_key=node.name, data_signature=node.signature)
        elif isinstance(node, Export):
            node = h(
                "button",
                node.label,
                type="button",
                data_export=node.key,
                data_file=node.file_name,
                data_content=node.produce() if embed_exports else None,
            )
        opening = node.tag + "".join(
            [
                f" {name}" if value is True else f' {name}="{escape(str(value))}"'
                for name, value in node.attributes.items()
                if value is not None and value is not False
            ]
        )
        if node.tag in _VOID:
            return f"<{opening}>"
        return f"<{opening}>{''.join(map(write, node.children))}</{node.tag}>"

    return "".join(map(write, _nodes(child)))


def exports(child: Child) -> Iterator[Export]:
    """Everything in a tree that can be copied or saved."""
    for node in _nodes(child):
        if isinstance(node, Export):
            yield node
        elif isinstance(node, Element):
            yield from exports(node.children)
        elif isinstance(node, Part):
            yield from exports(node.build())
