"""An object written out in a small space, with a way to all of it if it does not fit."""

from collections.abc import Sequence
from typing import Any

from sigmastack.drawing.escaping import escaped
from sigmastack.drawing.html import to_html
from sigmastack.objects.partition import SetPartition
from sigmastack.sorting.narration import spaced
from sigmastack_site.toolkit.markup import Element, Markup, h

_STEP_NAMES = str.maketrans("l012", "ℓ₀₁₂")


def value_text(image: Any, origins: Sequence[int], *, room: int) -> Markup:
    """Return the entries in at most `room` characters. `origins` are the positions they stand for.

    It is one piece of text, which is far quicker to show. The page makes its entries pointable.
    """
    ties: Sequence[int] = origins
    if isinstance(image, SetPartition):
        ties = [element for block in image for element in (0, *block)][1:]
        text = " ".join([str(element or "|") for element in ties])
    elif "l" in (text := spaced(image)):
        text = text.translate(_STEP_NAMES)
    whole = ""
    if len(text) > room:
        text = text[: room - 10].rpartition(" ")[0]
        ties = ties[: text.count(" ") + 1]
        whole = f" {to_html(whole_button(image, '… all'))}"
    tied = f' data-ties="{spaced(ties)}"' if ties else ""
    # Not made of elements, since each keystroke has fourteen of these.
    tokens = f'<span{tied} class="ss-tokens">{escaped(text or str(image))}</span>'
    return Markup(f'<span class="ss-value">{tokens}{whole}</span>')


def whole_button(image: Any, label: str) -> Element:
    """A button that shows all of an object, and copies it."""
    name = "Show and copy all of it"
    return h(
        "button.ss-whole",
        label,
        type="button",
        data_whole=str(image),
        title=name,
        aria_label=f"{label}: {name}",
    )
