"""The conjecture bench: two distributions, what a map carries, or Wilf classes of patterns."""

from functools import cached_property, partial
from typing import Self

from sigmastack.discovery.carried import BROWSER_LIMIT
from sigmastack.jobs import Job
from sigmastack_site.lab.common.tabs import in_tab
from sigmastack_site.lab.conjectures.carried_statistics import MAP_LABELS, carried_view
from sigmastack_site.lab.conjectures.compared_family import (
    ComparedFamily,
    opening_texts,
    read_side,
    side_fields,
    side_form,
    side_texts,
)
from sigmastack_site.lab.conjectures.distributions import comparison_view
from sigmastack_site.lab.conjectures.wilf_classes import PATTERN_SETS, wilf_view
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, progress_slot, select, switch
from sigmastack_site.toolkit.figure import Field, Figure, View, edit
from sigmastack_site.toolkit.markup import Child, h

_TASKS = {"compare": "Compare two families", "map": "What a map carries", "wilf": "Wilf classes"}
_LAST_ROW = "div.ss-controls.ss-lengths"
_CARRIED = "To go further, in Python: ss.guess_carried(map, n)"

_a, _b = partial(side_texts, "a"), partial(side_texts, "b")
_PATHS = _a("motzkin", "", "up_or_l0_steps", -1, 1)
_OPENING = _PATHS | _b("words", "12123", "maximum")
_EXAMPLES = {
    "Remark 5.9": _OPENING,
    "ℓ₁ steps and repeats": (
        _a("motzkin", "", "l1_steps", -1) | _b("words", "12321", "repeated_maxima")
    ),
    "Minima and the largest letter": _a("sort", "132", "ltr_minima")
    | _b("words", "12231", "maximum"),
    "Narayana numbers": _a("dyck", "", "peaks") | _b("av", "321", "ltr_maxima"),
    "12134 fails": _PATHS | _b("words", "12134", "maximum"),
    "Sort(132) against Sort(312)": _a("sort", "132", "none") | _b("sort", "312", "none"),
}


def _length(task: str, default: int, limited: str, least: fields.Given[int] = 1) -> Field[int]:
    """Return a task's last length. The figure's attribute `limited` has its `limit` and `call`."""
    number = fields.number(
        default,
        lambda self: f"Up to n (at most {getattr(self, limited).limit})",
        least,
        lambda self: getattr(self, limited).limit,
        beyond=lambda self: f"To go further, in Python: {getattr(self, limited).call}",
    )
    return in_tab("task", task, number)


class ConjectureBench(Figure):
    task = fields.choice("compare", "Task", _TASKS, undone=False)
    a, a_patterns, a_statistic, a_length_shift, a_value_shift = side_fields("a", _OPENING)
    b, b_patterns, b_statistic, b_length_shift, b_value_shift = side_fields("b", _OPENING)
    n = _length("compare", 7, "slower_side", lambda self: self.first_length)
    chart = fields.picked(range(30), restarts_with=tuple(_OPENING), undone=False)
    wilf_patterns = in_tab(
        "task",
        "wilf",
        fields.refined(
            fields.choice("rgf5", "Patterns", {k: each.title for k, each in PATTERN_SETS.items()}),
            lambda key, _: PATTERN_SETS[key],
        ),
    )
    wilf_n = _length("wilf", 10, "wilf_patterns")
    map = in_tab("task", "map", fields.choice("phi", "Map", MAP_LABELS))
    map_n = in_tab(
        "task", "map", fields.number(7, "Up to length", 1, BROWSER_LIMIT, beyond=_CARRIED)
    )

    @cached_property
    def sides(self) -> list[ComparedFamily]:
        return [read_side(self, side) for side in "ab"]

    @property
    def slower_side(self) -> ComparedFamily:
        return min(self.sides, key=lambda side: side.limit)

    @property
    def first_length(self) -> int:
        return max(1, *(-side.length_shift for side in self.sides))

    @edit
    def choose_a(self, kind: str) -> Self:
        return self.replace(opening_texts("a", kind))

    @edit
    def choose_b(self, kind: str) -> Self:
        return self.replace(opening_texts("b", kind))

    def view(self) -> Job[View]:
        if self.task == "wilf":
            form = self._form(h(_LAST_ROW, select(self, "wilf_patterns"), field(self, "wilf_n")))
            return wilf_view(form, self.wilf_patterns, self.wilf_n)
        if self.task == "map":
            form = self._form(h(_LAST_ROW, select(self, "map"), field(self, "map_n")))
            return carried_view(form, self.map, self.map_n, self.context.root)
        form = self._form(
            chips(self, {label: each | {"n": "7"} for label, each in _EXAMPLES.items()}),
            h("div.ss-controls.ss-sides", side_form(self, "a"), side_form(self, "b")),
            h(_LAST_ROW, field(self, "n")),
        )
        lengths = range(self.first_length, self.n + 1)
        return comparison_view(form, self.sides, lengths, self.chart, self.context.root)

    def _form(self, *rows: Child) -> Child:
        return [controls(switch(self, "task")), rows, progress_slot()]


FIGURE = ConjectureBench
