"""Writing a scene as SVG: for the site, which themes it, or as a file that stands alone."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from sigmastack.drawing.escaping import escaped, written_attributes
from sigmastack.drawing.palette import Colour, light
from sigmastack.drawing.scene import (
    CachedGroup,
    Circle,
    Curves,
    Dots,
    Group,
    Lines,
    Point,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
)

_SANS = "'Inter Variable',Inter,Helvetica,Arial,sans-serif"
_SERIF = "'Source Serif 4 Variable',Georgia,serif"


def inline_svg(scene: Scene) -> str:
    """The scene as an element of a page: coloured by class, with its interactive attributes."""
    body = _THEMED.shapes(scene.shapes)
    name = 'aria-hidden="true"'
    if scene.description:
        # An image hides its content from screen readers, which would silence any control inside.
        role = "group" if " tabindex=" in body or "<a " in body else "img"
        name = f'role="{role}" aria-label="{escaped(scene.description)}"'
    return f'<svg class="ss-scene" {name} {_frame(scene.width, scene.height)}>{body}</svg>'


def standalone_svg(scene: Scene) -> str:
    """The scene as a document that needs no stylesheet."""
    told = escaped(scene.description)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" font-family="{_SANS}" '
        f'{_frame(scene.width, scene.height)} aria-label="{told}">'
        f'<title>{told}</title><rect width="100%" height="100%" fill="#fff"/>'
        f"{_PLAIN.shapes(scene.shapes)}</svg>"
    )


@lru_cache(maxsize=64)
def _frame(width: float, height: float) -> str:
    width, height = round(width), round(height)
    return (
        f'viewBox="0 0 {width} {height}" width="{width}" height="{height}" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round"'
    )


class _Decimals(dict[float, str]):
    """Numbers to one decimal place. Writing one is slow in a browser, and few are different."""

    def __missing__(self, number: float) -> str:
        if len(self) > 8192:
            self.clear()
        # Adding zero makes -0.0 the 0.0 that it is equal to as a key.
        self[number] = text = f"{number + 0.0:.1f}".removesuffix(".0")
        return text


_DECIMALS = _Decimals()


def _points(points: Iterable[Point], between: str = " ") -> str:
    return between.join([f"{_DECIMALS[x]} {_DECIMALS[y]}" for x, y in points])


@lru_cache(maxsize=32)
def _entries(ties: tuple[int | None, ...]) -> str:
    return f' data-entries="{" ".join(map(str, ties))}"' if any(ties) else ""


class _SvgWriter:
    def __init__(self, *, themed: bool) -> None:
        self.themed = themed
        # The same glyphs and labels come up in every picture, and again after each keystroke.
        self.style = lru_cache(maxsize=256)(self._style)
        remembered = lru_cache(maxsize=1024)
        self.writers: dict[type, Callable[[Any], str]] = {
            Circle: remembered(self.circle),
            Rect: remembered(self.rect),
            Text: remembered(self.text),
            Lines: self.lines,
            Curves: self.curves,
            Dots: self.dots,
            Group: self.group,
            CachedGroup: remembered(self.group),
        }

    def shapes(self, shapes: Iterable[Shape]) -> str:
        writers = self.writers
        return "".join([writers[type(shape)](shape) for shape in shapes])

    def circle(self, circle: Circle) -> str:
        x, y, radius, style = circle
        centre = f' cx="{_DECIMALS[x]}" cy="{_DECIMALS[y]}"' if x or y else ""
        return f'<circle{centre} r="{_DECIMALS[radius]}"{self.style(style)}/>'

    def rect(self, rect: Rect) -> str:
        x, y, width, height = map(_DECIMALS.__getitem__, rect[:4])
        box = f'x="{x}" y="{y}" width="{width}" height="{height}"'
        rounded = f' rx="{_DECIMALS[rect.radius]}"' if rect.radius else ""
        return f"<rect {box}{rounded}{self.style(rect.style)}/>"

    def lines(self, shape: Lines) -> str:
        strokes, style, ties, _ = shape
        close = "Z" if style.fill else ""
        pieces = [f"M{_points(stroke)}{close}" for stroke in strokes if stroke]
        return self.path("".join(pieces), style, ties)

    def curves(self, shape: Curves) -> str:
        pieces = [f"M{_points(curve[:1])}C{_points(curve[1:])}" for curve in shape.curves]
        return self.path("".join(pieces), shape.style, ())

    def dots(self, shape: Dots) -> str:
        centres, radius, colour, ties = shape
        # A round cap on a very short stroke is a disc.
        # Not h0: in a zoomed figure, Firefox prints a stroke of no length as a streak.
        data = f"M{_points(centres, 'h.01M')}h.01" if centres else ""
        return self.path(data, Style(colour, None, 2 * radius), ties)

    def path(self, data: str, style: Style, ties: Sequence[int | None]) -> str:
        # One element is far cheaper than many, and the page picks a piece out to light it.
        tied = _entries(tuple(ties)) if self.themed and ties else ""
        return f'<path d="{data}"{tied}{self.style(style)}/>'

    def group(self, group: Group) -> str:
        shapes, x, y, attributes, on_demand, is_control = group
        moved = f' transform="translate({_DECIMALS[x]} {_DECIMALS[y]})"' if x or y else ""
        if not self.themed:
            return "" if on_demand or is_control else f"<g{moved}>{self.shapes(shapes)}</g>"
        if on_demand:
            attributes = {**attributes, "class": "ss-on-demand"}
        if is_control:
            attributes = {**attributes, "data-control": ""}
        tag = "a" if "href" in attributes else "g"
        return f"<{tag}{moved}{written_attributes(attributes)}>{self.shapes(shapes)}</{tag}>"

    def text(self, text: Text) -> str:
        body = escaped(text.text)
        if text.subscript:
            body += (
                f'<tspan dy="{_DECIMALS[text.size / 4]}" font-size="{_DECIMALS[text.size * 0.75]}" '
                f'font-style="normal">{escaped(text.subscript)}</tspan>'
            )
        font = ' font-weight="600"' if text.bold else ""
        if text.maths:
            font += f' font-style="italic" font-family="{_SERIF}"'
        # Editors disagree about dominant-baseline, so the baseline is placed explicitly.
        # The last space keeps neighbouring texts apart when they are read aloud.
        return (
            f'<text x="{_DECIMALS[text.x]}" y="{_DECIMALS[text.y + 0.36 * text.size]}" '
            f'font-size="{_DECIMALS[text.size]}" text-anchor="{text.anchor}"'
            f"{font}{self.paint(None, text.colour)}>{body}</text> "
        )

    def _style(self, style: Style) -> str:
        width = f' stroke-width="{style.width:.2g}"' if style.width != 1 else ""
        dashes = ' stroke-dasharray="3 4"' if style.dashed else ""
        return self.paint(style.stroke, style.fill) + width + dashes

    def paint(self, stroke: Colour | None, fill: Colour | None) -> str:
        if not self.themed:
            parts = (("stroke", stroke), ("fill", fill))
            return "".join(f' {name}="{light(colour)}"' for name, colour in parts if colour)
        if stroke and fill:
            return f' class="s-{stroke} f-{fill}"'
        return f' class="s-{stroke}"' if stroke else f' class="f-{fill}"' if fill else ""


_THEMED, _PLAIN = _SvgWriter(themed=True), _SvgWriter(themed=False)
