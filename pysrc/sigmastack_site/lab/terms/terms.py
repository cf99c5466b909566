"""A reader's own terms or permutations, with the same findings as a machine has."""

from functools import cache, lru_cache
from math import comb

from sigmastack.discovery.findings import Findings, set_findings_job, terms_findings_job
from sigmastack.discovery.sets import PermutationSet, read_set
from sigmastack.errors import LimitError
from sigmastack.families.permutations import permutations_avoiding, sorted_by
from sigmastack.jobs import Job, Resumable, relayed
from sigmastack.numbers import sortable_count
from sigmastack.objects.patterns import write_basis
from sigmastack.terms.term_reader import Terms, read_terms
from sigmastack_site.lab.common.count_tables import counts_table, growth_plots
from sigmastack_site.lab.common.summary import longest_pattern_field, spoken_findings, summary
from sigmastack_site.lab.common.tabs import in_tab
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    chips,
    controls,
    field,
    progress_slot,
    switch,
    text_area,
    undo_buttons,
)
from sigmastack_site.toolkit.display import facts, long_text
from sigmastack_site.toolkit.figure import Field, Figure, Noted, Patch, View
from sigmastack_site.toolkit.markup import Child, h, part

_MOST_CHARACTERS = 500_000
_MOST_DIGITS = 2000
_LAST_INDEX = fields.PAGE_LIMIT
_NATIVELY = "For more, run “sigmastack guess” on your own computer."


def _baxter(n: int) -> int:
    total = sum(comb(n + 1, k) * comb(n + 1, k + 1) * comb(n + 1, k + 2) for k in range(n))
    return total // ((n + 1) * comb(n + 1, 2))


def _involutions(n: int) -> int:
    return 1 if n < 2 else _involutions(n - 1) + (n - 1) * _involutions(n - 2)


_OPENING = ", ".join(str(sortable_count(n)) for n in range(14))
_TERM_EXAMPLES: dict[str, Patch] = {
    label: {"terms": text, "start": ""}
    for label, text in {
        "Sort(132)": _OPENING,
        "Involutions": ", ".join(str(_involutions(n)) for n in range(16)),
        "Baxter permutations, as a b-file": "\n".join(f"{n} {_baxter(n)}" for n in range(1, 25)),
    }.items()
}


@cache
def _set_examples() -> dict[str, Patch]:
    families = {
        "A class": permutations_avoiding("132", "4321"),
        "Not a class": sorted_by("132"),
    }
    return {
        label: {"permutations": "\n".join(", ".join(map(str, each.list(n))) for n in range(1, 7))}
        for label, each in families.items()
    }


def _within_limit(text: str) -> str:
    if len(text) > _MOST_CHARACTERS:
        raise LimitError(f"The limit here is {_MOST_CHARACTERS:,} characters. {_NATIVELY}")
    return text


def _read_terms(text: str, figure: OwnData) -> Terms | None:
    if not text.strip():
        return None
    terms = read_terms(_within_limit(text), figure.start)
    largest = max(map(abs, terms.values), default=0)
    if terms.start + len(terms.values) > _LAST_INDEX + 1 or largest >= 10**_MOST_DIGITS:
        raise LimitError(
            f"The limits here are n = {_LAST_INDEX:,} and {_MOST_DIGITS:,} digits. {_NATIVELY}"
        )
    return terms


def _read_set(text: str, _: Figure) -> Noted[PermutationSet | None]:
    if not text.strip():
        return Noted(None, "")
    given = read_set(_within_limit(text))
    if max(given.counts) > _LAST_INDEX:
        raise LimitError(f"The limit here is length {_LAST_INDEX:,}. {_NATIVELY}")
    return Noted(given, f"Different permutations read: {len(given.members):,}. {given.note}")


@lru_cache(maxsize=4)
def _findings(given: Terms | PermutationSet, longest: int) -> Resumable[Findings]:
    """Return a job that is kept, so that Go on takes it up where it stopped."""
    if isinstance(given, Terms):
        return Resumable(lambda: terms_findings_job(given))
    return Resumable(lambda: set_findings_job(given, longest))


@part
def _terms_section(terms: Terms, title: str) -> Child:
    counts = dict(enumerate(terms.values, terms.start))
    can_plot = len(counts) > 1 and min(terms.values) >= 0
    return [
        counts_table(title, counts, name="Term"),
        growth_plots(counts, max(counts)) if can_plot else None,
    ]


def _set_facts(found: Findings) -> Child:
    basis = found.description and found.description.basis
    texts = {
        "The basis as text": write_basis(basis or ()),
        "Smallest non-members": ", ".join(map(str, found.minimal or ())),
    }
    return facts((name, long_text(text)) for name, text in texts.items() if text)


class OwnData(Figure):
    data = fields.choice(
        "terms", "What you have", {"terms": "Terms", "set": "Permutations"}, undone=False
    )
    terms = in_tab("data", "terms", Field(_read_terms, _OPENING, "Terms"))
    start = in_tab(
        "data", "terms", fields.optional(fields.number(lambda _: 0, "First n", 0, _LAST_INDEX))
    )
    permutations: Field[PermutationSet | None] = in_tab(
        "data", "set", Field(_read_set, "", "Every member of each length")
    )
    patterns = in_tab("data", "set", longest_pattern_field("permutations"))

    def view(self) -> View | Job[View]:
        given = self.terms if self.data == "terms" else self.permutations
        if given is None:
            told = "Paste or type into the box, or choose an example."
            return View(self._form(), h("p", told), announce=told)
        return self._job(given)

    def _job(self, given: Terms | PermutationSet) -> Job[View]:
        found = yield from relayed(
            _findings(given, self.patterns).job(),
            lambda report: report._replace(partial=lambda: self._showing(report.partial)),
        )
        return self._showing(found, spoken_findings(found))

    def _form(self) -> Child:
        if self.data == "terms":
            examples, box = _TERM_EXAMPLES, text_area(self, "terms", rows=3)
            setting = field(self, "start", placeholder="as read")
        else:
            examples, box = _set_examples(), text_area(self, "permutations", rows=3)
            setting = field(self, "patterns")
        pasted = h("div.ss-controls.ss-pasted", box, setting)
        return [
            controls(switch(self, "data"), undo_buttons()),
            chips(self, examples),
            pasted,
            progress_slot(),
        ]

    def _showing(self, found: Findings, announce: str = "") -> View:
        longest = self.patterns if self.data == "set" else None
        title = "Members of each length" if longest else "The terms, as they were read"
        return View(
            self._form(),
            summary(found, self.context.root, longest),
            _set_facts(found),
            found.counts and _terms_section(found.counts, title),
            announce=announce,
        )


FIGURE = OwnData
