"""Writing a scene as a TikZ picture that needs only `\\usepackage{tikz}`, and that can be edited.

Coordinates are those of the scene's lattice, with y upwards. A run of commands that differ only
in their numbers becomes one loop.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from sigmastack.drawing.palette import PALETTE, light
from sigmastack.drawing.scene import (
    HATCHING_GAP,
    Circle,
    Curves,
    Dots,
    Group,
    Lattice,
    Lines,
    Point,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
)
from sigmastack.drawing.tex import tex_text
from sigmastack.objects.patterns import MeshPattern

_POINTS_PER_PIXEL = 0.75
# The text area of the article class, in points, less a paragraph's indent.
_TEXT_WIDTH, _TEXT_HEIGHT = 328, 540
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
# The unit of a scene that has no lattice of its own, in pixels.
_PLAIN_UNIT = 20
_SLOT = "\0"
_VARIABLES = "xyzwstefgh"
_SHORTEST_LOOP = 3
_ITEMS_IN_A_LINE = 12


class _Command(NamedTuple):
    """Some TikZ, with a slot for each of the numbers that a loop could vary."""

    form: str
    numbers: tuple[str, ...]

    def filled(self, values: Iterable[str]) -> str:
        pieces = zip(self.form.split(_SLOT), [*values, ""], strict=True)
        return "".join(text + value for text, value in pieces)


def tikz(scene: Scene) -> str:
    """The scene as a `tikzpicture` environment."""
    heading = f"% {tex_text(scene.description)}\n% Needs \\usepackage{{tikz}}.\n"
    if scene.mesh is not None:
        return heading + mesh_tikz(scene.mesh)
    lattice = scene.lattice or Lattice(0, scene.height, _PLAIN_UNIT, _PLAIN_UNIT)
    room = min(_TEXT_WIDTH / max(scene.width, 1), _TEXT_HEIGHT / max(scene.height, 1))
    pen = _Pen(lattice, min(1, room / _POINTS_PER_PIXEL))
    runs = groupby(pen.commands(scene.shapes, 0, 0), key=lambda command: command.form)
    body = "".join(f"  {line}\n" for _, run in runs for line in _looped(list(run)))
    used = set(re.findall(r"\bss([a-z]+)", body))
    colours = "".join(
        f"  \\definecolor{{ss{name}}}{{HTML}}{{{light(name)[1:].upper()}}}\n"
        for name in PALETTE
        if name in used
    )
    options = f"x={_length(lattice.across, 3)}, y={_length(lattice.up, 3)}"
    if room < _POINTS_PER_PIXEL:
        options += f", scale={room / _POINTS_PER_PIXEL:.3f}, transform shape"
    frame = pen.command("\\useasboundingbox @ rectangle @;", (0, scene.height), (scene.width, 0))
    return (
        f"{heading}\\begin{{tikzpicture}}[{options}, line cap=round, line join=round,"
        f" inner sep=0pt]\n{colours}  {frame.filled(frame.numbers)}\n{body}\\end{{tikzpicture}}\n"
    )


def mesh_tikz(mesh: MeshPattern) -> str:
    r"""A mesh pattern as papers draw it.

    >>> print(mesh_tikz(MeshPattern("μ")), end="")
    \begin{tikzpicture}[scale=0.4]
      \foreach \x/\y in {0/2, 2/0, 2/1} \fill[black!25] (\x,\y) rectangle +(1,1);
      \draw (0.01,0.01) grid (3.99,3.99);
      \foreach \x/\y in {1/1, 2/3, 3/2} \fill (\x,\y) circle (0.2);
    \end{tikzpicture}
    """

    def each(pairs: Iterable[tuple[int, int]], command: str) -> str:
        listing = ", ".join(f"{x}/{y}" for x, y in pairs)
        return f"  \\foreach \\x/\\y in {{{listing}}} {command};\n" if listing else ""

    return (
        "\\begin{tikzpicture}[scale=0.4]\n"
        + each(sorted(mesh.shaded), r"\fill[black!25] (\x,\y) rectangle +(1,1)")
        + f"  \\draw (0.01,0.01) grid ({len(mesh)}.99,{len(mesh)}.99);\n"
        + each(enumerate(mesh.pattern, 1), r"\fill (\x,\y) circle (0.2)")
        + "\\end{tikzpicture}\n"
    )


class _Pen:
    def __init__(self, lattice: Lattice, scale: float) -> None:
        # TikZ scales neither the width of a line nor the radius of a corner.
        self._lattice, self._scale = lattice, scale

    def command(self, form: str, *points: Point, dx: float = 0, dy: float = 0) -> _Command:
        """Each @ of the form stands for the next point."""
        left, floor, across, up = self._lattice
        numbers = [n for x, y in points for n in ((x + dx - left) / across, (floor - y - dy) / up)]
        return _Command(form.replace("@", f"({_SLOT},{_SLOT})"), tuple(map(_number, numbers)))

    def _hatching(self, style: Style, x: float, y: float, width: float, height: float) -> _Command:
        """Diagonals at whole multiples of the gap from the origin, so that neighbours join up."""
        clip = self.command("\\clip @ rectangle @;", (x, y + height), (x + width, y))
        left, low = x - self._lattice.x, self._lattice.y - y - height
        first, last = (
            int((left - low - height) // HATCHING_GAP),
            int((left + width - low) // HATCHING_GAP),
        )
        start = f"(\\k*{_length(HATCHING_GAP)},0pt) ++({_length(low, 0)},{_length(low, 0)})"
        rise = _length(height + 2, 0)
        stroke = f"{_verb(style, self._scale)} {start} -- +({rise},{rise});"
        loop = f"\\foreach \\k in {{{first},...,{last}}} {stroke}"
        return _Command(
            f"\\begin{{scope}} {clip.filled(clip.numbers)}\n    {loop} \\end{{scope}}", ()
        )

    def commands(self, shapes: Iterable[Shape], dx: float, dy: float) -> Iterator[_Command]:
        def path(style: Style, route: str, *points: Point) -> _Command:
            return self.command(f"{_verb(style, self._scale)} {route};", *points, dx=dx, dy=dy)

        for shape in shapes:
            match shape:
                case Group(children, x, y, on_demand=False, is_control=False):
                    inner = list(self.commands(children, dx + x, dy + y))
                    if len(inner) == 2:  # such as a point and its label, which loop together
                        first, second = inner
                        form = f"{first.form}\n    {second.form}"
                        inner = [_Command(form, first.numbers + second.numbers)]
                    yield from inner
                case Text(x, y):
                    form, numbers = self.command(f"\\node[{_look(shape)}] at @", (x + dx, y + dy))
                    if shape.text.isascii() and shape.text.isdigit() and not shape.subscript:
                        yield _Command(f"{form} {{{_SLOT}}};", (*numbers, shape.text))
                    else:
                        yield _Command(f"{form} {{{_words(shape)}}};", numbers)
                case Circle(x, y, radius, style):
                    yield path(style, f"@ circle ({_length(radius)})", (x, y))
                case Dots(centres, radius, colour):
                    for centre in centres:
                        yield path(Style(fill=colour), f"@ circle ({_length(radius)})", centre)
                case Rect(x, y, width, height, style, radius):
                    corners = (
                        f"[rounded corners={_length(radius * self._scale)}] " if radius else ""
                    )
                    if width == height == -2 * x == -2 * y:  # a square mark on a point
                        a, b = _length(x), _length(-x)
                        yield path(style, f"{corners}@ +({a},{a}) rectangle +({b},{b})", (0, 0))
                    else:
                        ends = (x, y + height), (x + width, y)
                        yield path(style, f"{corners}@ rectangle @", *ends)
                case Lines(style=style, hatches=(x, y, width, height)):
                    yield self._hatching(style, x + dx, y + dy, width, height)
                case Lines(strokes, style):
                    for stroke in filter(None, strokes):
                        route = " -- ".join("@" * len(stroke)) + (" -- cycle" if style.fill else "")
                        yield path(style, route, *stroke)
                case Curves(curves, style):
                    for curve in curves:
                        yield path(style, "@ .. controls @ and @ .. @", *curve)


def _looped(run: Sequence[_Command]) -> list[str]:
    """Commands of one form, as a loop if there are enough of them."""
    columns = list(zip(*(command.numbers for command in run), strict=True))
    varying = list(dict.fromkeys(column for column in columns if len(set(column)) > 1))
    if len(run) < _SHORTEST_LOOP or not 0 < len(varying) <= len(_VARIABLES):
        return [command.filled(command.numbers) for command in run]
    names = {column: f"\\{name}" for column, name in zip(varying, _VARIABLES, strict=False)}
    items = ["/".join(values) for values in zip(*varying, strict=True)]
    if all(map(str.isdigit, items)) and all(int(b) == int(a) + 1 for a, b in pairwise(items)):
        items = [items[0], "...", items[-1]]
    starts = range(0, len(items), _ITEMS_IN_A_LINE)
    listing = ",\n      ".join(", ".join(items[i : i + _ITEMS_IN_A_LINE]) for i in starts)
    body = run[0].filled(names.get(column, column[0]) for column in columns)
    if "\n" in body:
        body = f"{{\n    {body}\n  }}"
    elif len(listing) > 20:
        body = f"\n    {body}"
    opening = f"\\foreach {'/'.join(names.values())} in {{{listing}}}"
    return [f"{opening} {body}".replace(" \n", "\n")]


def _number(value: float, places: int = 2) -> str:
    return f"{round(value, places) + 0.0:g}"


def _length(pixels: float, places: int = 2) -> str:
    return f"{_number(pixels * _POINTS_PER_PIXEL, places)}pt"


def _verb(style: Style, scale: float) -> str:
    if not style.stroke:
        return f"\\fill[ss{style.fill}]" if style.fill else "\\path"
    options = [f"ss{style.stroke}", f"line width={_length(style.width * scale)}"]
    if style.fill:
        options.append(f"fill=ss{style.fill}")
    if style.dashed:
        options.append("dashed")
    return f"\\draw[{', '.join(options)}]"


def _look(text: Text) -> str:
    size = _number(text.size * _POINTS_PER_PIXEL, 1)
    is_number = text.text.isdigit()
    shape = r"\sffamily" if not text.maths else r"\rmfamily" if is_number else r"\itshape"
    font = f"\\fontsize{{{size}}}{{{size}}}{shape}" + r"\bfseries" * text.bold
    options = f"ss{text.colour}, font={font}"
    if is_number and text.anchor == "middle" and not text.subscript:
        return options  # Digits are all of one height, so their middles line up.
    return f"{options}, anchor={_ANCHORS[text.anchor]}, yshift={_length(-0.36 * text.size, 1)}"


def _words(text: Text) -> str:
    body = tex_text(text.text)
    if text.maths:
        body = re.sub(r"(?<![{\d])\d+", r"\\textup{\g<0>}", body)
    if text.subscript:
        body += f"\\textsubscript{{\\upshape {tex_text(text.subscript)}}}"
    return body
