"""Writing a picture to a file."""

import re
from os import PathLike
from pathlib import Path

from sigmastack.discovery.equation import Equation
from sigmastack.discovery.recurrence import Recurrence
from sigmastack.drawing.palette import PALETTE, light
from sigmastack.drawing.scene import Scene, Text
from sigmastack.drawing.subjects import scene_of
from sigmastack.drawing.svg import standalone_svg
from sigmastack.drawing.tikz import tikz
from sigmastack.errors import InputError, excerpt

_WRITERS = {".svg": standalone_svg, ".tex": tikz, ".tikz": tikz}
# Every hue becomes black: shapes, rings and hatching say what the colours say.
_GREYS = {"paper": "ffffff", "muted": "555555", "faint": "c8c8c8", "wash": "f5f5f5"}
_GREY_OF = {
    light(name)[1:]: _GREYS.get(name, "e2e2e2" if name.endswith("wash") else "000000")
    for name in PALETTE
}
_COLOUR = re.compile(r'(?:(?<=fill="#)|(?<=stroke="#)|(?<=\{HTML\}\{))[0-9A-Fa-f]{6}')


def save(
    thing: object,
    path: str | PathLike[str],
    *,
    black_and_white: bool = False,
    step: int | None = None,
) -> None:
    r"""Write the picture that a notebook shows: as SVG for `.svg`, or TikZ for `.tex` and `.tikz`.

    The thing is an object, a grid, a mesh pattern, a trace, the result of `images` or of a map's
    `steps`, or a list of those. `step` picks one moment of a trace or a map. A guessed equation
    or recurrence is written as a formula. An existing file is replaced.

    >>> import sigmastack as ss, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ss.save(ss.Grid("63812457"), file := Path(folder, "grid.tex"), black_and_white=True)
    ...     print(file.read_text().splitlines()[1])
    % Needs \usepackage{tikz}.
    """
    if not isinstance(path, str | PathLike):
        raise InputError("Give the thing first, and then the name of the file.")
    file = Path(path).expanduser()
    if (write := _WRITERS.get(file.suffix.lower())) is None:
        raise InputError(f"The name must end in .svg, .tex or .tikz: “{excerpt(file.name, 60)}”.")
    if isinstance(thing, Equation | Recurrence) and step is None:
        text = f"\\[ {thing._latex()} \\]\n" if write is tikz else write(_line_of_text(str(thing)))
    else:
        text = write(scene_of(thing, step))
    if write is tikz:
        text = text.rstrip() + "%\n"  # Or \input would add a space.
    if black_and_white:
        text = _COLOUR.sub(lambda colour: _in_grey(colour[0], upper=write is tikz), text)
    file.write_text(text, encoding="utf-8")


def _in_grey(colour: str, *, upper: bool) -> str:
    grey = _GREY_OF[colour.lower()]
    return grey.upper() if upper else grey


def _line_of_text(text: str) -> Scene:
    return Scene(9 * len(text) + 8, 28, [Text(4, 14, text, 16, anchor="start", maths=True)], text)
