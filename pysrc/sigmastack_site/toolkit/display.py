"""What a figure shows: diagrams, sentences and objects written out."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, Literal

from sigmastack.drawing.html import to_html
from sigmastack.drawing.plot import DETAIL_LIMIT
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.svg import standalone_svg
from sigmastack.objects.base import Combinatorial
from sigmastack_site.toolkit.markup import Child, Drawn, Element, Exports, Markup, h, words_of

Tone = Literal["good", "bad", "plain"]

_STEP_NAMES = {"l0": "ℓ₀", "l1": "ℓ₁", "l2": "ℓ₂"}


def diagram(
    scene: Scene,
    name: str,
    *,
    title: Child = None,
    narrow: Scene | Literal["left out"] | None = None,
    subject: Combinatorial[Any] | None = None,
) -> Element:
    """A scene that can be exported. The name is unique in the view, and names the saved file.

    `narrow` is shown instead where there is little room; if it is "left out", the page asks again
    should it become narrow. `subject` adds ways to copy an object.
    """
    called = words_of(title)[:40] or None
    drawn: Child = [Drawn(scene), scene_exports(name, lambda: scene, subject, called)]
    if narrow:
        small: Child = None
        if narrow != "left out":
            small = [
                Drawn(narrow),
                scene_exports(f"{name}-narrow", lambda: narrow, subject, called),
            ]
        drawn = [
            h("div.ss-when-wide", drawn, data_key=f"{name}-wide"),
            h("div.ss-when-narrow", small, data_key=f"{name}-narrow", data_left_out=not small),
        ]
    heading = h("div.ss-figure-head", h("span", title)) if title else None
    return h("div.ss-figure", heading, drawn, data_key=f"figure-{name}")


def scene_exports(
    name: str,
    scene: Callable[[], Scene],
    subject: Combinatorial[Any] | None = None,
    title: str | None = None,
) -> Exports:
    """The ways to export a scene, and the object that it shows."""

    def tikz() -> str:
        from sigmastack.drawing.tikz import tikz  # Imported on use, to shorten start-up.

        return tikz(scene())

    formats: dict[str, Callable[[], str]] = {"svg": lambda: standalone_svg(scene()), "tikz": tikz}
    if subject is not None:
        formats |= {style: partial(subject.format, style) for style in subject.formats}
    return Exports(name, formats, title)


def row(*children: Child) -> Element:
    """Things side by side, or one under another when they do not fit."""
    return h("div.ss-row", children)


def sentence(*children: Child) -> Element:
    """The line that says what a figure shows now. It keeps room for two lines of text."""
    return h("p.ss-sentence", children)


def outcome(tone: Tone, *children: Child) -> Element:
    """A result that stands out, with a tick or a cross."""
    return h(f"p.ss-outcome.ss-{tone}", children)


def symbol(letter: str, subscript: object = None) -> Element:
    """A variable in a sentence, such as B with the subscript 3."""
    return h("span.ss-symbol", h("i", letter), subscript is not None and h("sub", str(subscript)))


def cell_name(cell: tuple[int, int]) -> Element:
    """The symbol of a cell."""
    return symbol("C", f"{cell[0]},{cell[1]}")


def tokens(
    entries: Sequence[int] | Sequence[str],
    *,
    origins: Sequence[int | None] | None = None,
    marked: Collection[int] = (),
) -> Element:
    """Entries written in a row. `marked` holds positions in that row.

    With `origins`, each entry can be pointed at or focused to light up that position.
    """
    if not entries or len(entries) > 2 * DETAIL_LIMIT:
        return long_text(" ".join(_STEP_NAMES.get(text, text) for text in map(str, entries)) or "ε")
    items = []
    stop = 0  # One entry is a tab stop, and arrow keys reach the others.
    for position, item in enumerate(entries, 1):
        origin = origins[position - 1] if origins else None
        items.append(_token(item, position in marked, origin, stop))
        stop = -1 if origin else stop
    return h("span.ss-tokens", Markup(" ".join(items)))


# The Explorer shows hundreds at each keystroke, and mostly the same ones.
@lru_cache(maxsize=2048)
def _token(item: int | str, is_marked: bool, origin: int | None, stop: int) -> str:
    tie = {"data_entry": origin, "tabindex": stop} if origin else {}
    return to_html(h("mark" if is_marked else "span", _STEP_NAMES.get(str(item), str(item)), **tie))


def with_subscripts(text: str) -> str:
    """Plain text as the pages set it.

    >>> with_subscripts("U ℓ2 D ℓ0")
    'U ℓ₂ D ℓ₀'
    """
    for step, name in _STEP_NAMES.items():
        text = text.replace(step.replace("l", "ℓ"), name)
    return text


def long_text(text: str) -> Element:
    """Text of any length, in a box that scrolls once it would be several lines high."""
    if len(text) <= 240:
        return h("span.ss-tokens", text)
    return h("span.ss-tokens.ss-scrolls", text, tabindex=0, role="group", aria_label="Entries")


def joined(items: Iterable[Child], separator: str) -> list[Child]:
    """The items with a separator between each two."""
    return [part for item in items for part in (separator, item)][1:]


def facts(rows: Iterable[tuple[Child, Child]]) -> Element:
    """A short list of names and values."""
    return h("dl.ss-facts", [[h("dt", name), h("dd", value)] for name, value in rows])


def both_widths(draw: Callable[..., Scene], name: str, *, title: Child = None) -> Element:
    """The diagram of a drawing function that takes `narrow`."""
    return diagram(draw(narrow=False), name, title=title, narrow=draw(narrow=True))
