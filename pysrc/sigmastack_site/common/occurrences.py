"""The field and the button of a figure that shows a pattern's occurrences one at a time."""

from sigmastack.errors import InputError
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.rows import in_a_row
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button
from sigmastack_site.toolkit.figure import Field, Figure
from sigmastack_site.toolkit.markup import Element


def pattern_field(default: str) -> Field[Pattern]:
    """Return a field for one short pattern, whose letters may repeat."""

    def only(patterns: tuple[Pattern, ...], _: Figure) -> Pattern:
        if not patterns:
            raise InputError("Enter a pattern, such as 231.")
        return patterns[0]

    return fields.refined(fields.patterns("search", default, "Pattern", most=1, longest=6), only)


def classical_letters(pattern: Pattern, _: Figure) -> tuple[int, ...]:
    """Return a pattern's letters. Refuse a vincular or mesh pattern."""
    if not pattern.is_classical:
        refusal = f"{pattern} is a vincular or mesh pattern, and this figure needs a classical one."
        raise InputError(refusal, suggestion=in_a_row(pattern.letters))
    return pattern.letters


def next_occurrence(step: int, count: int) -> Element:
    """Return a button that takes the field `step` round `count` occurrences."""
    return button("Next occurrence", {"step": (step + 1) % max(1, count)}, disabled=count < 2)
