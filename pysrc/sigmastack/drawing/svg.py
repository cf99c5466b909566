"""Writing a scene as SVG: for the site, which themes it, or as a file that stands alone."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, cast

from sigmastack.drawing.escaping import escaped, written_attributes
from sigmastack.drawing.palette import Colour, light
from sigmastack.drawing.scene import (
    Boxes,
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
    Symbols,
    Text,
)

_SANS = "'Inter Variable',Inter,Helvetica,Arial,sans-serif"
_SERIF = "'Source Serif 4 Variable',Georgia,serif"
_MATHS = f' font-style="italic" font-family="{_SERIF}"'
#: In em: how far a text's baseline lies below its y, and a subscript's size and further drop.
_BASELINE, _SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.36, 0.75, 0.25
#: In em, the widths in that font of the characters that a grid's names have.
_WIDTHS, _DIGIT_WIDTH = {"B": 0.62, "C": 0.61, "H": 0.77, ",": 0.3}, 0.53
_SHARE_LEFT_OF_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}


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


def _subscript(text: str, size: float, place: str = "") -> str:
    font = f'font-size="{_DECIMALS[_SUBSCRIPT_SIZE * size]}" font-style="normal"'
    return f"<tspan{place} {font}>{escaped(text)}</tspan>"


def _outline(box: Rect) -> str:
    x, y, width, height = map(_DECIMALS.__getitem__, box[:4])
    return f"M{x} {y}h{width}v{height}H{x}Z"


@lru_cache(maxsize=1024)
def _places(symbol: Text) -> tuple[str, str, str, str]:
    """The x and y of a symbol's letter, and those of each character of its subscript."""
    size = symbol.size
    widths = [size * _WIDTHS.get(symbol.text, _DIGIT_WIDTH)]
    widths += [
        _SUBSCRIPT_SIZE * size * _WIDTHS.get(each, _DIGIT_WIDTH) for each in symbol.subscript
    ]
    left, middles = symbol.x - sum(widths) * _SHARE_LEFT_OF_ANCHOR[symbol.anchor], []
    for width in widths:
        middles.append(_DECIMALS[left + width / 2])
        left += width
    y = symbol.y + _BASELINE * size
    lows = [_DECIMALS[y + _SUBSCRIPT_DROP * size]] * len(symbol.subscript)
    return middles[0], _DECIMALS[y], " ".join(middles[1:]), " ".join(lows)


class _SvgWriter:
    def __init__(self, *, themed: bool) -> None:
        self.themed = themed
        # The same glyphs and labels come up in every picture, and again after each keystroke.
        self.style = lru_cache(maxsize=256)(self._style)
        cached = lru_cache(maxsize=1024)
        self.writers: dict[type, Callable[[Any], str]] = {
            Circle: cached(self.circle),
            Rect: cached(self.rect),
            Text: cached(self.text),
            Lines: self.lines,
            Curves: self.curves,
            Dots: self.dots,
            Group: self.group,
            CachedGroup: cached(self.group),
            # In a file they stay separate, for whoever edits it.
            Boxes: self.boxes if themed else self.group,
            Symbols: self.symbols if themed else self.group,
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

    def boxes(self, group: Boxes) -> str:
        boxes = cast("Sequence[Rect]", group.shapes)
        return self.path("".join(map(_outline, boxes)), boxes[0].style, ()) if boxes else ""

    def symbols(self, group: Symbols) -> str:
        by_size: dict[float, list[Text]] = {}
        for symbol in cast("Sequence[Text]", group.shapes):
            by_size.setdefault(symbol.size, []).append(symbol)
        written = ""
        for size, symbols in by_size.items():
            x, y, low_x, low_y = map(" ".join, zip(*map(_places, symbols), strict=True))
            letters = escaped("".join([symbol.text for symbol in symbols]))
            subscripts = "".join([symbol.subscript for symbol in symbols])
            # All the letters come before all the subscripts, which would make no sense read aloud.
            written += (
                f'<text x="{x} {low_x}" y="{y} {low_y}" font-size="{_DECIMALS[size]}" '
                f'text-anchor="middle"{_MATHS}{self.paint(None, symbols[0].colour)} '
                f'aria-hidden="true">{letters}{_subscript(subscripts, size)}</text>'
            )
        return written

    def text(self, text: Text) -> str:
        body = escaped(text.text)
        if text.subscript:
            drop = f' dy="{_DECIMALS[_SUBSCRIPT_DROP * text.size]}"'
            body += _subscript(text.subscript, text.size, drop)
        font = ' font-weight="600"' if text.bold else ""
        if text.maths:
            font += _MATHS
        # Editors disagree about dominant-baseline, so the baseline is placed explicitly.
        # The last space keeps neighbouring texts apart when they are read aloud.
        return (
            f'<text x="{_DECIMALS[text.x]}" y="{_DECIMALS[text.y + _BASELINE * text.size]}" '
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
