"""Side A or B of a comparison: a family, a statistic and two shifts, with the fields for them."""

from collections import Counter
from functools import lru_cache
from typing import Any, NamedTuple

from sigmastack.families.comparing import distribution_job
from sigmastack.jobs import Job, Resumable
from sigmastack.objects.patterns.reading import Use
from sigmastack.objects.statistics import STATISTICS
from sigmastack_site.lab.common.families import (
    LONGEST_PATTERN,
    MOST_PATTERNS,
    ListedFamily,
    listed_family,
)
from sigmastack_site.lab.common.tabs import in_tab
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, select
from sigmastack_site.toolkit.figure import Field, Figure
from sigmastack_site.toolkit.markup import Element, h

NO_STATISTIC = "none"
_SUFFIXES = "", "_patterns", "_statistic", "_length_shift", "_value_shift"


class _FamilyKind(NamedTuple):
    """A kind's name, the statistic and patterns that it opens on, and how patterns are read."""

    title: str
    statistic: str
    patterns: str = ""
    label: str = ""
    use: Use = "permutations"


_KINDS = {
    "sort": _FamilyKind("Sort(σ)", "ltr_minima", "132", "Patterns σ", "stack"),
    "words": _FamilyKind("Words R(Q)", "maximum", "12332", "Patterns Q", "words"),
    "av": _FamilyKind("Av(B)", "ltr_maxima", "321", "Patterns B"),
    "dyck": _FamilyKind("Dyck paths", "peaks"),
    "motzkin": _FamilyKind("Labelled Motzkin paths", "up_or_l0_steps"),
}


def _shifted(text: str, shift: int) -> str:
    return f"{text} {'+' if shift > 0 else '−'} {abs(shift)}" if shift else text


@lru_cache(maxsize=256)
def _distribution(listed: ListedFamily, statistic: str, length: int) -> Resumable[Counter[int]]:
    """Return a job that is kept, so that a new shift or a Stop wastes nothing."""
    family, known = listed.family, STATISTICS[listed.family.kind]
    measure = known[statistic].measure if statistic != NO_STATISTIC else lambda _: 0
    return Resumable(lambda: distribution_job(family, measure, length, listed.effort))


class ComparedFamily(NamedTuple):
    """At n, it lists its family at n + `length_shift`, and adds `value_shift` to each value."""

    listed: ListedFamily
    statistic: str
    length_shift: int
    value_shift: int

    @property
    def limit(self) -> int:
        """The largest n that a browser can be asked for."""
        return self.listed.effort.browser_limit - self.length_shift

    @property
    def call(self) -> str:
        """The Python that gives its distribution at one n."""
        length = _shifted("n", self.length_shift).replace("−", "-")
        if self.statistic == NO_STATISTIC:
            return f"{self.listed.call}.count({length})"
        return f'{self.listed.call}.distribution("{self.statistic}", {length})'

    def cost(self, n: int) -> float:
        """Return the estimated cost of `job(n)`."""
        return self.listed.effort.costs[n + self.length_shift]

    def job(self, n: int) -> Job[Counter[int]]:
        """Return how many members have each shifted value."""
        counts = yield from _distribution(self.listed, self.statistic, n + self.length_shift).job()
        return Counter({value + self.value_shift: k for value, k in counts.items()})


def side_texts(
    side: str, kind: str, patterns: str, statistic: str, length_shift: int = 0, value_shift: int = 0
) -> dict[str, str]:
    """Return the texts of the fields of side "a" or "b"."""
    texts = kind, patterns, statistic, length_shift, value_shift
    return {side + suffix: str(text) for suffix, text in zip(_SUFFIXES, texts, strict=True)}


def opening_texts(side: str, kind: str) -> dict[str, str]:
    """Return the texts of a side that has just been given a kind of family."""
    return side_texts(side, kind, _KINDS[kind].patterns, _KINDS[kind].statistic)


def side_fields(side: str, defaults: dict[str, str]) -> list[Field[Any]]:
    """Return a side's five fields, in the order of `side_texts`."""

    def kind(figure: Figure) -> _FamilyKind:
        return _KINDS[getattr(figure, side)]

    def statistics(figure: Figure) -> dict[str, str]:
        known = STATISTICS[getattr(figure, f"{side}_patterns").family.kind]
        return {key: each.title for key, each in known.items()} | {NO_STATISTIC: "none: only count"}

    def shift(name: str, label: fields.Given[str], text: str) -> Field[int]:
        options = {str(by): _shifted(text, by) for by in range(-3, 4)}
        return fields.refined(
            fields.choice(defaults[side + name], label, options), lambda t, _: int(t)
        )

    patterns = fields.patterns(
        lambda figure: kind(figure).use,
        defaults[f"{side}_patterns"],
        lambda figure: kind(figure).label,
        most=MOST_PATTERNS,
        longest=LONGEST_PATTERN,
    )
    declared: list[Field[Any]] = [
        fields.choice(defaults[side], "Family", {key: each.title for key, each in _KINDS.items()}),
        fields.refined(
            patterns, lambda found, figure: listed_family(getattr(figure, side), *found)
        ),
        fields.choice(defaults[f"{side}_statistic"], "Statistic", statistics),
        shift(
            "_length_shift", lambda f: "Semilength" if f.texts[side] == "dyck" else "Length", "n"
        ),
        shift("_value_shift", "Value", "statistic"),
    ]
    return [in_tab("task", "compare", each) for each in declared]


def read_side(figure: Figure, side: str) -> ComparedFamily:
    """Return what a side's fields hold."""
    return ComparedFamily(*(getattr(figure, side + suffix) for suffix in _SUFFIXES[1:]))


def side_form(figure: Figure, side: str) -> Element:
    """Return a side's controls."""
    has_patterns = _KINDS[getattr(figure, side)].label
    return h(
        f"fieldset.ss-side.ss-side-{side}",
        h("legend", side.upper()),
        controls(
            select(figure, side, action=f"choose_{side}"),
            field(figure, f"{side}_patterns") if has_patterns else None,
        ),
        controls(select(figure, f"{side}_statistic")),
        controls(select(figure, f"{side}_length_shift"), select(figure, f"{side}_value_shift")),
        data_key=f"side-{side}",
    )
