"""Every image as a tile, with an arrow from the tile that it is made from."""

from functools import cache

from sigmastack.bijections.atlas import ATLAS, parent_name
from sigmastack.drawing.escaping import escaped, written_attributes
from sigmastack.drawing.html import Node, to_html
from sigmastack.drawing.svg import inline_svg
from sigmastack.sorting.narration import spaced
from sigmastack_site.explorer.miniatures import miniature, small_plot
from sigmastack_site.explorer.read_so_far import ReadSoFar, marks_of
from sigmastack_site.explorer.subject import WORD, Subject
from sigmastack_site.explorer.values import value_text
from sigmastack_site.toolkit.controls import button, json_of
from sigmastack_site.toolkit.figure import Patch
from sigmastack_site.toolkit.markup import Child, Drawn, Element, Markup, h, part

#: The characters that two lines of a tile hold.
ROOM = 48
_ROOMS = {"dyck": 2 * ROOM, "partition": 63}
#: The row and columns of each tile, and the side that its arrow comes from.
_PLACES = {
    WORD: ("1/1", "north"),
    "rgf_12321": ("1/2", "west"),
    "rgf_1221": ("1/3", "west"),
    "dyck": ("1/4/auto/6", "west"),
    "rgf_12312": ("1/6", "south-east"),
    "av312": ("1/7", "south"),
    "partition": ("2/1", "north"),
    "repeated_maxima": ("2/2", "north"),
    "av321": ("2/3", "north"),
    "rgf_12332": ("2/4", "north-west"),
    "motzkin": ("2/5", "west"),
    "rgf_12323": ("2/6", "west"),
    "rgf_1212": ("2/7", "west"),
}
_CLOSING = Markup("</div>")
_TO_THE_COUNT = {WORD, "rgf_12321", "repeated_maxima", "rgf_1221", "dyck"}


def tile(title: Child, patch: Patch, *content: Child, pressed: bool | None = None) -> Element:
    """A small card that applies a patch when it is pressed anywhere."""
    heading = button(title, pressed=pressed)
    return h("div.ss-tile", heading, content, data_set=json_of(patch), data_chosen=pressed)


@cache
def _opening(key: str, is_chosen: bool) -> tuple[str, str]:
    """The HTML of a tile before its `data-value`, and from there to its picture."""
    node, (place, side) = ATLAS[key], _PLACES[key]
    parent = h("span.ss-parent", f"from the {parent_name(key)}, by ")
    via = h("div.ss-via", h("span", parent, node.via), data_from=side)
    card = tile(node.title, {"image": key}, via, pressed=is_chosen)
    card.attributes |= {"data-image": key, "data-counts": key in _TO_THE_COUNT}
    card.attributes["style"] = f"--place:{place}"
    return f"<div{written_attributes(card.attributes)}", f">{to_html(card.children)}"


def _content(subject: Subject, key: str) -> Markup:
    image, origins = subject.images[key], subject.origins(key)
    picture = inline_svg(miniature(image, origins, len(subject.permutation)))
    return Markup(picture + value_text(image, origins, room=_ROOMS.get(key, ROOM)).html)


def _image_tile(subject: Subject, key: str, chosen: str, *content: Node) -> list[Node]:
    before, after = _opening(key, key == chosen)
    value = escaped(spaced(subject.images[key]))
    return [Markup(f'{before} data-value="{value}"{after}'), *content, _CLOSING]


_word = part(_content)


def word_tile(subject: Subject, chosen: str, reading: ReadSoFar) -> Child:
    """The tile of the word that φ gives, which follows the machine."""
    marks = marks_of(small_plot(subject.grid.word), reading) if reading.moving else None
    sheet = h(
        "div.ss-read", marks and Drawn(marks), data_read=reading.read, data_moving=reading.moving
    )
    return _image_tile(subject, WORD, chosen, _word(subject, WORD), sheet)


@part
def image_tiles(subject: Subject, chosen: str) -> Child:
    """Tiles for every image except the word that φ gives."""
    return [_image_tile(subject, key, chosen, _content(subject, key)) for key in list(ATLAS)[2:]]
