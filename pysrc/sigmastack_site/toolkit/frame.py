"""What surrounds a figure's view: its foot, and the element that the build puts in a page."""

import json
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any
from urllib.parse import urlencode

from sigmastack.errors import InputError
from sigmastack.jobs import finish
from sigmastack_site.toolkit.controls import menu_button, undo_buttons
from sigmastack_site.toolkit.figure import Context, Figure, View
from sigmastack_site.toolkit.markup import Child, Element, Markup, Writer, h


@cache
def load_figure(module: str) -> type[Figure]:
    """Return the `FIGURE` of a module, which is imported on first use."""
    declared: type[Figure] = import_module(module).FIGURE
    return declared


def final_view(figure: Figure) -> View:
    """Return a figure's view, after running its job to the end if it has one."""
    result = figure.view()
    return result if isinstance(result, View) else finish(result)


def _foot(view: View, figure: Figure) -> Child:
    """Undo and Redo, the link to the Explorer and the menu."""
    link = None
    if view.explore is not None:
        query = urlencode({key: str(value) for key, value in view.explore.items()})
        link = h(
            "a.ss-explore", "Open in the Explorer", href=f"{figure.context.root}explore/?{query}"
        )
    history = undo_buttons() if figure.can_undo else None
    return view.foot and h("div.ss-foot", history, link, menu_button(), data_key="foot")


def framed(view: View, figure: Figure) -> Element:
    """The element that the page brings up to date whenever the state changes."""
    return h("div.ss-view", view.body, _foot(view, figure))


def opening_state(module: str, texts: Mapping[str, str], *, uid: str, root: str) -> Figure:
    """Return a figure as a page opens it. Raise `InputError` if the page's settings are wrong."""
    declared = load_figure(module)
    if unknown := texts.keys() - declared.fields.keys():
        raise InputError(f"The figure {declared.__name__} has no field {min(unknown)!r}.")
    figure = declared(texts, Context(uid, root))
    for error in figure.refusals().values():
        raise error
    return figure


def page_html(
    module: str, figure: Figure, *, permalink: bool, attributes: Mapping[str, Any]
) -> str:
    """Return a `<sigma-widget>` element that is complete without JavaScript."""
    fields = figure.fields
    settings = {
        "widget": module,
        "state": dict(figure.texts),
        "root": figure.context.root,
        "permalink": permalink,
        "fullStdlib": figure.full_stdlib,
        # Only those that differ from the state, to keep the page small.
        "defaults": {
            key: field.default
            for key, field in fields.items()
            if field.default != figure.texts[key]
        },
        "restarts": {key: f.restarts_with for key, f in fields.items() if f.restarts_with},
        "unlinked": [key for key, field in fields.items() if not field.linked],
        "notUndone": [key for key, field in fields.items() if not field.undone],
    }
    element = h(
        "sigma-widget",
        Markup(Writer().html(framed(final_view(figure), figure))),
        id=figure.context.uid,
        data_widget=module.rpartition(".")[2],
        data_state="static",
        data_settings=json.dumps({k: v for k, v in settings.items() if v}, ensure_ascii=False),
        **attributes,
    )
    return Writer().html(element)
