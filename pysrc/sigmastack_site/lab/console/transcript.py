"""What a run has printed and shown, in order and within bounds."""

from collections.abc import Callable
from time import perf_counter

from sigmastack_site.lab.console.values import card, drawables
from sigmastack_site.toolkit.markup import Child, Markup, Writer, h

MOST_LINES = 500
MOST_CHARACTERS = 20_000
MOST_PICTURES = 30
_SECONDS_BETWEEN_PARTS_OF_A_LINE = 0.05


def _text_block(text: str, label: str, kind: str = "printed") -> Child:
    """Text as a terminal shows it, in a box that scrolls when it is long."""
    # A browser drops the first line break of a <pre>.
    return h(f"pre.ss-{kind}", "\n", text, tabindex=0, role="group", aria_label=label)


def _shortened(text: str) -> str:
    extra = len(text) - MOST_CHARACTERS
    return f"{text[:MOST_CHARACTERS]}… ({extra:,} more characters)" if extra > 0 else text


class Transcript:
    """Collects output. `on_change` hears of each new line or picture."""

    def __init__(self, on_change: Callable[[Transcript], None] = lambda _: None) -> None:
        self._on_change = on_change
        self._finished: list[Child] = []
        self._written: list[Child] = []
        self._text = ""
        self._lines = self._characters = 0
        self._full = False
        self._due = 0.0
        self.pictures = 0
        self._undrawn = 0
        self.last_error = ""

    def write(self, text: str) -> None:
        """Add printed text, as far as there is room."""
        if self._full:
            return
        lines = text[: MOST_CHARACTERS - self._characters].split("\n")
        room = MOST_LINES - self._lines
        kept = "\n".join(lines if len(lines) <= room else [*lines[:room], ""])
        self._text += kept
        self._lines += kept.count("\n")
        self._characters += len(kept)
        self._full = len(kept) < len(text)
        if self._full or "\n" in kept or perf_counter() >= self._due:
            self._changed()

    def show(self, *values: object) -> None:
        """Draw each value if it has a picture, and otherwise print it."""
        for value in values:
            if self.pictures == MOST_PICTURES or not self._draw(value):
                self.write(f"{value!r}\n")

    def result(self, value: object) -> None:
        """Add the last expression's value, for which there is always room."""
        if self.pictures == MOST_PICTURES or not self._draw(value):
            self._finish(_text_block(_shortened(repr(value)), "Value", "value"))

    def error(self, report: str) -> None:
        """Add the report of an error."""
        self._finish(_text_block(report, "Error", "traceback"))
        self.last_error = report.splitlines()[-1]

    def _draw(self, value: object) -> bool:
        found = drawables(value)
        if not found:
            return False
        drawn = found[: MOST_PICTURES - self.pictures]
        self._finish(
            [card(each, f"picture-{i}") for i, each in enumerate(drawn, self.pictures + 1)]
        )
        self.pictures += len(drawn)
        self._undrawn += len(found) - len(drawn)
        self._changed()
        return True

    def _finish(self, content: Child) -> None:
        self._finished.append([self._open_text(), content])
        self._written.append(Markup(Writer().html(self._finished[-1])))
        self._text = ""

    def _open_text(self) -> Child:
        return _text_block(self._text, "Printed output") if self._text else None

    def _changed(self) -> None:
        self._on_change(self)
        self._due = perf_counter() + _SECONDS_BETWEEN_PARTS_OF_A_LINE

    @property
    def is_empty(self) -> bool:
        return not (self._finished or self._text)

    def content(self, *, interim: bool = False) -> Child:
        """Return everything so far, with a note on whatever was left out.

        An `interim` one is asked for at every line, so it reuses its HTML, and has no exports.
        """
        finished, notes = self._written if interim else self._finished, []
        if self._full:
            notes.append(
                f"The printing is cut off: a run shows at most {MOST_LINES} lines and "
                f"{MOST_CHARACTERS:,} characters."
            )
        if self._undrawn:
            notes.append(f"{self._undrawn:,} more not drawn: a run draws at most {MOST_PICTURES}.")
        return [finished, self._open_text(), [h("p.ss-small", note) for note in notes]]
