"""Word patterns of one length, sorted into Wilf classes as far as their counts can tell."""

from typing import NamedTuple

from sigmastack.families.wilf import Classes, wilf_job, word_patterns
from sigmastack.jobs import Job, relayed
from sigmastack.numbers import sortable_count
from sigmastack_site.toolkit.display import outcome
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Child, h, part
from sigmastack_site.toolkit.tables import Cell, table


class PatternSet(NamedTuple):
    """The patterns of one size, and the length of word up to which a browser counts for them."""

    size: int
    only_rgfs: bool
    limit: int

    @property
    def title(self) -> str:
        return f"Length {self.size}, {'restricted growth' if self.only_rgfs else 'any word'}"

    @property
    def call(self) -> str:
        return f"ss.wilf_classes({self.size}, n{'' if self.only_rgfs else ', only_rgfs=False'})"


PATTERN_SETS = {
    "rgf4": PatternSet(4, True, 16),
    "rgf5": PatternSet(5, True, 13),
    "rgf6": PatternSet(6, True, 11),
    "any4": PatternSet(4, False, 14),
    "any5": PatternSet(5, False, 10),
}


def _length(classes: Classes) -> int:
    return len(next(iter(classes)))


def _verdict(classes: Classes) -> str:
    n = _length(classes)
    patterns = sum(map(len, classes.values()))
    if len(classes) == 1:
        return f"Counts up to length {n} do not yet tell any of the {patterns} patterns apart."
    sequences = list(classes)
    settled = next(k for k in range(n + 1) if len({s[:k] for s in sequences}) == len(classes))
    return (
        f"Counts up to length {n} sort the {patterns} patterns into {len(classes)} groups; the "
        f"last split came at length {settled}. Patterns in different rows are certainly in "
        "different Wilf classes. Longer words might still split a row."
    )


@part
def _classes_table(classes: Classes, size: int) -> Child:
    if not (longest := _length(classes)):
        return None
    # No word shorter than a pattern contains it, and only one of the same length can.
    lengths = range(min(size + 1, longest), longest + 1)
    rows: list[list[Cell]] = [
        [" ".join(patterns), len(patterns), *counts[lengths[0] - 1 :]]
        for counts, patterns in classes.items()
    ]
    sortable = tuple(map(sortable_count, range(1, longest + 1)))
    sequences = list(classes)

    def show(row: int, column: int, cell: Cell) -> Child:
        if column or sequences[row] != sortable:
            return cell
        return [h("b", cell), h("div.ss-small", "As many as Sort(132)")]

    header: list[Cell] = ["Patterns", "How many", *(f"n = {n}" for n in lengths)]
    title = "Words of length n that avoid any one pattern of the row"
    rows_table = table("wilf", title, header, rows, show=show, sequences=sequences)
    return [outcome("plain", _verdict(classes)), h("div.ss-wilf", rows_table, data_key="wilf")]


def wilf_view(form: Child, patterns: PatternSet, n: int) -> Job[View]:
    """Return the form, and under it the classes that the counts up to length n give."""

    def view(classes: Classes, announce: str = "") -> View:
        return View(form, _classes_table(classes, patterns.size), announce=announce)

    job = wilf_job(word_patterns(patterns.size, only_rgfs=patterns.only_rgfs), n)
    found = yield from relayed(job, lambda each: each._replace(partial=lambda: view(each.partial)))
    return view(found, _verdict(found))
