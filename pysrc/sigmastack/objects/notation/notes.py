"""A note says how text was read. Pages and the command show it; the library warns of a doubt."""

import sys

from sigmastack.errors import AmbiguityWarning, excerpt


class Doubt(str):
    """A note on text that could have meant something else."""

    __slots__ = ()


def together(*notes: str) -> str:
    """Join notes, each once. One doubt among them makes the whole a doubt.

    >>> together("One.", "", Doubt("Two."), "One.")
    'One. Two.'
    """
    text = " ".join(dict.fromkeys(filter(None, notes)))
    return Doubt(text) if any(isinstance(note, Doubt) for note in notes) else text


def warn_of(note: str, source: object) -> None:
    """If the note is a doubt, warn at the line that called the library."""
    if not isinstance(note, Doubt):
        return
    import warnings  # Imported on use, to shorten start-up.

    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("sigmastack."):
        frame, level = frame.f_back, level + 1
    warnings.warn(f"“{excerpt(str(source))}”: {note}", AmbiguityWarning, stacklevel=level)
