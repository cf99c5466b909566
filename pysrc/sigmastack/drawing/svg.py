"""Writing a scene as SVG: for the site, which themes it, or as a file that stands alone."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape

from sigmastack.drawing.palette import Colour, light
from sigmastack.drawing.scene import (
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
    body = _Writer(themed=True).shapes(scene.shapes)
    # An image hides its content from screen readers, which would silence any control inside.
    role = "group" if " tabindex=" in body or "<a " in body else "img"
    return f'<svg class="ss-scene" role="{role}" {_frame(scene)}>{body}</svg>'


def standalone_svg(scene: Scene) -> str:
    """The scene as a document that needs no stylesheet."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" font-family="{_SANS}" {_frame(scene)}>'
        f'<title>{escape(scene.description)}</title><rect width="100%" height="100%" fill="#fff"/>'
        f"{_Writer(themed=False).shapes(scene.shapes)}</svg>"
    )


def _frame(scene: Scene) -> str:
    width, height = f"{scene.width:.0f}", f"{scene.height:.0f}"
    return (
        f'viewBox="0 0 {width} {height}" width="{width}" height="{height}" fill="none" '
        f'stroke-linecap="round" stroke-linejoin="round" aria-label="{escape(scene.description)}"'
    )


def _points(points: Iterable[Point]) -> str:
    return " ".join([f"{x:.1f} {y:.1f}" for x, y in points])


def _attributes(attributes: Mapping[str, str]) -> str:
    return "".join([f' {name}="{escape(value)}"' for name, value in attributes.items()])


class _Writer:
    def __init__(self, *, themed: bool) -> None:
        self.themed = themed

    def shapes(self, shapes: Iterable[Shape]) -> str:
        return "".join(map(self.shape, shapes))

    def shape(self, shape: Shape) -> str:
        match shape:
            case Group():
                return self.group(shape)
            case Text():
                return self.text(shape)
            case Circle(x, y, radius, style):
                return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"{self.style(style)}/>'
            case Rect(x, y, width, height, style, radius):
                box = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"'
                return f'<rect {box} rx="{radius:g}"{self.style(style)}/>'
            case Lines(strokes, style):
                close = "Z" if style.fill else ""
                path = "".join([f"M{_points(stroke)}{close}" for stroke in strokes if stroke])
            case Curves(curves, style):
                path = "".join([f"M{_points(c[:1])}C{_points(c[1:])}" for c in curves])
            case Dots(centres, radius, colour):
                # A round cap on a stroke of no length is a disc.
                path = "".join([f"M{x:.1f} {y:.1f}h0" for x, y in centres])
                style = Style(colour, width=2 * radius)
        return f'<path d="{path}"{self.style(style)}/>'

    def group(self, group: Group) -> str:
        moved = f' transform="translate({group.x:.1f} {group.y:.1f})"' if group.x or group.y else ""
        attributes = group.attributes if self.themed else {}
        if group.on_demand:
            if not self.themed:
                return ""
            attributes = {**attributes, "class": "ss-on-demand"}
        tag = "a" if "href" in attributes else "g"
        return f"<{tag}{moved}{_attributes(attributes)}>{self.shapes(group.shapes)}</{tag}>"

    def text(self, text: Text) -> str:
        body = escape(text.text)
        if text.subscript:
            body += (
                f'<tspan dy="{text.size / 4:.1f}" font-size="{text.size * 0.75:.1f}" '
                f'font-style="normal">{escape(text.subscript)}</tspan>'
            )
        font = ' font-weight="600"' if text.bold else ""
        if text.maths:
            font += f' font-style="italic" font-family="{_SERIF}"'
        # Editors disagree about dominant-baseline, so the baseline is placed explicitly.
        return (
            f'<text x="{text.x:.1f}" y="{text.y + 0.36 * text.size:.1f}" '
            f'font-size="{text.size:.1f}" text-anchor="{text.anchor}"'
            f"{font}{self.paint(None, text.colour)}>{body}</text>"
        )

    def style(self, style: Style) -> str:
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
