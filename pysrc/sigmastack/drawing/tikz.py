"""Writing a scene as a TikZ picture that needs only `\\usepackage{tikz}`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from sigmastack.drawing.palette import PALETTE, light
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
from sigmastack.drawing.tex import tex_text

_POINTS_PER_PIXEL = 0.75
# The text area of the article class, in points, less a paragraph's indent.
_TEXT_WIDTH, _TEXT_HEIGHT = 328, 540
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def tikz(scene: Scene) -> str:
    """The scene as a `tikzpicture` environment."""
    body = "\n".join(f"  {command}" for command in _commands(scene.shapes, 0, 0))
    used = set(re.findall(r"=ss([a-z]+)", body))
    colours = "".join(
        f"  \\definecolor{{ss{name}}}{{HTML}}{{{light(name)[1:].upper()}}}\n"
        for name in PALETTE
        if name in used
    )
    unit = f"{_POINTS_PER_PIXEL}pt"
    room = min(_TEXT_WIDTH / max(scene.width, 1), _TEXT_HEIGHT / max(scene.height, 1))
    scale = min(1, room / _POINTS_PER_PIXEL)
    return (
        f"% {tex_text(scene.description)}\n% Needs \\usepackage{{tikz}}.\n"
        f"\\begin{{tikzpicture}}[scale={scale:.3f}, transform shape, x={unit}, y=-{unit},"
        f" line cap=round, line join=round, inner sep=0pt]\n{colours}"
        f"  \\useasboundingbox (0,0) rectangle ({scene.width:.0f},{scene.height:.0f});\n"
        f"{body}\n\\end{{tikzpicture}}\n"
    )


def _commands(shapes: Iterable[Shape], dx: float, dy: float) -> Iterator[str]:
    def at(point: Point) -> str:
        return f"({point[0] + dx:.1f},{point[1] + dy:.1f})"

    for shape in shapes:
        match shape:
            case Group(children, x, y, on_demand=False):
                yield from _commands(children, dx + x, dy + y)
            case Text():
                yield _node(shape, at((shape.x, shape.y + 0.36 * shape.size)))
            case Circle(x, y, radius, style):
                yield _path(style, f"{at((x, y))} circle[radius={_length(radius)}]")
            case Dots(centres, radius, colour):
                for centre in centres:
                    yield _path(
                        Style(fill=colour), f"{at(centre)} circle[radius={_length(radius)}]"
                    )
            case Rect(x, y, width, height, style, radius):
                corners = f"[rounded corners={_length(radius)}] " if radius else ""
                yield _path(style, f"{corners}{at((x, y))} rectangle {at((x + width, y + height))}")
            case Lines(strokes, style):
                close = " -- cycle" if style.fill else ""
                for stroke in filter(None, strokes):
                    yield _path(style, " -- ".join(map(at, stroke)) + close)
            case Curves(curves, style):
                for curve in curves:
                    yield _path(style, "{} .. controls {} and {} .. {}".format(*map(at, curve)))


def _length(pixels: float) -> str:
    return f"{pixels * _POINTS_PER_PIXEL:.2f}pt"


def _path(style: Style, route: str) -> str:
    options = [f"fill=ss{style.fill}"] if style.fill else []
    if style.stroke:
        options += [f"draw=ss{style.stroke}", f"line width={_length(style.width)}"]
    if style.dashed:
        options.append("dashed")
    return f"\\path[{', '.join(options)}] {route};"


def _node(text: Text, place: str) -> str:
    size = _length(text.size)
    font = f"\\fontsize{{{size}}}{{{size}}}" + (r"\itshape" if text.maths else r"\sffamily")
    if text.bold:
        font += r"\bfseries"
    body = tex_text(text.text)
    if text.maths:
        body = re.sub(r"(?<![{\d])\d+", r"\\textup{\g<0>}", body)
    if text.subscript:
        body += f"\\textsubscript{{\\upshape {tex_text(text.subscript)}}}"
    options = f"anchor={_ANCHORS[text.anchor]}, text=ss{text.colour}, font={font}"
    return f"\\node[{options}] at {place} {{{body}}};"
