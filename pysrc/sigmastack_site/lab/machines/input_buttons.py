"""A list of permutations, any of which can be made the lab's input."""

from collections.abc import Sequence

from sigmastack.objects.permutation import Permutation
from sigmastack_site.toolkit.controls import button, menu_button
from sigmastack_site.toolkit.markup import Element, Exports, h


def input_buttons(
    name: str,
    label: str,
    permutations: Sequence[Permutation],
    *,
    chained: bool = False,
    cycle: int = 0,
) -> Element:
    """Return buttons, with arrows between them if `chained`. The last `cycle` of them are boxed."""
    items = [button(str(permutation), {"p": permutation}) for permutation in permutations]
    if cycle:
        items[-cycle:] = [h("div.ss-cycle", items[-cycle:], role="group", aria_label="The cycle")]
    kind = "div.ss-choices.ss-chained" if chained else "div.ss-choices"
    copy = Exports(name, {"text": lambda: "\n".join(map(str, permutations))})
    listing = h(kind, items, role="group", aria_label=label)
    return h("div.ss-listing", listing, menu_button(of_figure=False), copy, data_key=name)
