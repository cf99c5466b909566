"""What a reader types in and presses. The page's script knows these only by their attributes."""

import json
from collections.abc import Mapping, Sequence
from itertools import permutations

from sigmastack_site.toolkit.figure import FieldError, Figure, Patch, given
from sigmastack_site.toolkit.markup import Child, Element, Markup, h, remembered

# `json.dumps` would make a new encoder for every button.
_encode = json.JSONEncoder(ensure_ascii=False).encode


def json_of(patch: Patch) -> str:
    """A patch as the page's script reads it."""
    return _encode({key: str(value) for key, value in patch.items()})


def controls(*children: Child) -> Element:
    """A row of controls that wraps on a narrow screen."""
    return h("div.ss-controls", children)


def labelled(figure: Figure, key: str, control: Element, size: str, label: Child = None) -> Element:
    """The control of a field, with its label, its note and room for its error."""
    identifier = f"{figure.context.uid}-{key}"
    control.attributes |= {"id": identifier, "name": key, "aria-describedby": f"{identifier}-note"}
    try:
        note = figure.reading(key).note
    except FieldError:
        note = ""
    return h(
        f"div.ss-field.ss-{size}",
        h("label", label or _label(figure, key), for_=identifier),
        control,
        h("div.ss-note", note, id=f"{identifier}-note"),
        data_key=f"field-{key}",
    )


def _label(figure: Figure, key: str) -> str:
    return given(figure.fields[key].label, figure)


def field(
    figure: Figure,
    key: str,
    *,
    short: bool = False,
    blank: object = "",
    placeholder: str | None = None,
    action: str | None = None,
) -> Element:
    """A box to type a field's text in. It shows `blank` for an empty text.

    With an `action`, that edit follows each key, always from the state at which the typing began.
    """
    is_number = figure.fields[key].bounds is not None
    text = figure.texts[key] or (
        figure.reading(key).value
        if is_number and figure.fields[key].shown and not placeholder
        else blank
    )
    control = h(
        "input",
        type="text",
        value=str(text),
        placeholder=placeholder,
        inputmode="numeric" if is_number else None,
        autocomplete="off",
        autocapitalize="off",
        spellcheck="false",
        data_action=action,
    )
    return labelled(figure, key, control, "number" if is_number else "short" if short else "long")


def text_area(figure: Figure, key: str, *, rows: int = 5, lazy: bool = False) -> Element:
    """A box for several lines. If it is `lazy`, Python hears of its text only at the next press."""
    text = figure.texts[key]
    control = h(
        "textarea",
        "\n",  # A browser drops the first line break of a <textarea>.
        text,
        rows=min(24, max(rows, text.count("\n") + 2)),
        autocomplete="off",
        autocapitalize="off",
        autocorrect="off",
        spellcheck="false",
        data_lazy=lazy,
    )
    return labelled(figure, key, control, "long")


def sigma_field(figure: Figure) -> Element:
    """The box for the field `sigma`, which offers the six patterns of length 3."""
    box = field(figure, "sigma", short=True)
    box.attributes["class"] = "ss-field ss-short ss-with-offers"
    # A text field's own suggestions would be filtered by its text, so a drop-down sits beside it.
    options = [h("option", "", value="", hidden=True, selected=True)]
    options += [h("option", text, value=text) for text in map("".join, permutations("123"))]
    box.children.insert(2, h("select.ss-offers", options, data_fills="sigma", aria_label="Presets"))
    return box


def _options(figure: Figure, key: str) -> tuple[Mapping[str, str], str]:
    options = figure.fields[key].options
    assert options, f"The field {key} is not a choice."
    labels, text = options(figure), figure.texts[key]
    if text not in labels:
        text = figure.reading(key).value
    return labels, text if text in labels else next(iter(labels), "")


def select(figure: Figure, key: str, *, action: str | None = None) -> Element:
    """A drop-down for a choice. With an `action`, that edit gets the value and sets the field."""
    labels, chosen = _options(figure, key)
    items = [h("option", text, value=v, selected=v == chosen) for v, text in labels.items()]
    return labelled(figure, key, h("select", items, data_action=action), "fitted")


def switch(figure: Figure, key: str, *, action: str | None = None) -> Markup:
    """Joined buttons for a choice. An `action` is an edit that gets the value instead."""
    labels, chosen = _options(figure, key)
    return _switch(key, _label(figure, key), tuple(labels.items()), chosen, action)


@remembered
def _switch(
    key: str, label: str, options: Sequence[tuple[str, str]], chosen: str, action: str | None
) -> Element:
    buttons = [
        button(text, action=action, argument=value, pressed=value == chosen)
        if action and value != chosen
        else button(text, {} if action else {key: value}, pressed=value == chosen)
        for value, text in options
    ]
    return h("div.ss-switch", buttons, role="group", aria_label=label)


def _range(figure: Figure, key: str) -> tuple[int, int, int]:
    bounds = figure.fields[key].bounds
    assert bounds, f"The field {key} is not a number."
    return figure.reading(key).value, *bounds(figure)


def slider(figure: Figure, key: str, label: Child = None) -> Element:
    """A slider for a number. Unless given another, its label is the field's, with the value."""
    value, least, most = _range(figure, key)
    control = h("input", type="range", min=least, max=most, value=value)
    return labelled(figure, key, control, "long", label or f"{_label(figure, key)} = {value:,}")


def stepper(figure: Figure, key: str = "step") -> Markup:
    """Play, single steps and a slider, for a `step` field. Arrow keys work the one for `step`."""
    step, _, last = _range(figure, key)
    return _stepper(key, _label(figure, key), step, last)


@remembered
def _stepper(key: str, label: str, step: int, last: int) -> Element:
    def press(command: str, name: str, disabled: bool) -> Element:
        return h(
            "button.ss-button",
            type="button",
            data_stepper=command,
            aria_label=name,
            aria_disabled="true" if disabled else None,
        )

    return h(
        "div.ss-stepper",
        press("play", "Play", last == 0) if key == "step" else None,
        press("back", f"Previous {label.lower()}", step == 0),
        press("forward", f"Next {label.lower()}", step == last),
        h("input", type="range", name=key, min=0, max=last, value=step, aria_label=label),
        h("span.ss-count", f"{step} / {last}"),
        data_key=f"stepper-{key}",
    )


def is_at(figure: Figure, patch: Patch) -> bool:
    """Whether the figure shows what a patch sets, apart from where its run stands."""
    return all(
        figure.texts[key] == str(v) or not figure.fields[key].undone for key, v in patch.items()
    )


def chips(figure: Figure, examples: Mapping[str, Patch], label: str = "Try") -> Element:
    """A button for each example, by its label."""
    buttons = [button(text, each, pressed=is_at(figure, each)) for text, each in examples.items()]
    return h("div.ss-chips", h("span", label), buttons, role="group", aria_label="Examples")


def example_menu(figure: Figure, examples: Mapping[str, Patch], label: str = "Examples") -> Element:
    """A drop-down of examples by their labels, for when there is no room for chips."""
    chosen = next((text for text, each in examples.items() if is_at(figure, each)), None)
    items = [
        h("option", text, data_set=json_of(each), selected=text == chosen)
        for text, each in examples.items()
    ]
    blank = h("option", label, hidden=True, selected=chosen is None)
    return h("select.ss-examples", blank, items, aria_label=label)


def action_menu(label: str, action: str, arguments: Mapping[str, object]) -> Element:
    """A drop-down that calls an edit with the argument of the option chosen."""
    items = [
        h("option", text, data_action=action, data_argument=_encode(argument))
        for text, argument in arguments.items()
    ]
    blank = h("option", label, hidden=True, selected=True)
    return h("select.ss-examples", blank, items, aria_label=label)


def button(
    label: Child,
    patch: Patch | None = None,
    *,
    action: str | None = None,
    argument: object = None,
    primary: bool = False,
    disabled: bool = False,
    pressed: bool | None = None,
) -> Element:
    """A button that applies a patch to the state, or calls one of the figure's edits."""
    return h(
        "button.ss-button.ss-primary" if primary else "button.ss-button",
        label,
        type="button",
        data_set=None if patch is None else json_of(patch),
        data_action=action,
        data_argument=None if argument is None else _encode(argument),
        # Not `disabled`, which would throw the keyboard focus out of the figure.
        aria_disabled="true" if disabled else None,
        aria_pressed=None if pressed is None else str(pressed).lower(),
    )


def run_button(label: Child) -> Element:
    """A button that asks for one view with `context.running` set."""
    return button(label, action="run", primary=True)


def clickable(label: str, patch: Patch) -> dict[str, str]:
    """Attributes that turn a group of shapes into a button."""
    return {"role": "button", "tabindex": "0", "aria-label": label, "data-set": json_of(patch)}


def acting(label: str, action: str, argument: object) -> dict[str, str]:
    """Attributes that turn a group of shapes into a button that calls an edit."""
    # The encoder is slow to start, and a picture has many numbered buttons.
    written = str(argument) if type(argument) is int else _encode(argument)
    call = {"data-action": action, "data-argument": written}
    return {"role": "button", "tabindex": "0", "aria-label": label, **call}


def option(label: str, patch: Patch, *, pressed: bool) -> dict[str, str]:
    """Attributes that make a shape one of several choices in a picture."""
    return {**clickable(label, patch), "aria-pressed": str(pressed).lower()}


def progress_slot() -> Element:
    """Where the page shows a job's progress, and its Stop button."""
    return h("div.ss-progress", data_key="progress", data_slot=True)


@remembered
def undo_buttons() -> list[Element]:
    """Undo and Redo, which the page's script enables."""
    return [
        h(
            "button.ss-tool",
            type="button",
            data_history=way,
            aria_label=name,
            title=name,
            aria_disabled="true",
        )
        for way, name in (("undo", "Undo"), ("redo", "Redo"))
    ]


def menu_button(*, of_figure: bool = True) -> Element:
    """Opens the menu of the whole figure, or of the exports beside this button."""
    name = "Link, enlarge or export" if of_figure else "Copy or download"
    scope = "figure" if of_figure else "here"
    return h(
        "button.ss-tool",
        type="button",
        data_menu=scope,
        aria_label=name,
        title=name,
        aria_expanded="false",
    )
