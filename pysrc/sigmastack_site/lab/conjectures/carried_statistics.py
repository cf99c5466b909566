"""The statistics of a map's source that equal statistics of its image, up to some length."""

from typing import Any

from sigmastack.bijections.bijection import Bijection
from sigmastack.discovery.carried import MAPS, carried_job
from sigmastack.jobs import Job, relayed
from sigmastack_site.lab.common.finding_lines import proof_link, standing_badge
from sigmastack_site.toolkit.display import outcome
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Child, h
from sigmastack_site.toolkit.tables import Cell, table

_PLAIN_NAMES = {
    "permutations": "Sort(132)",
    "R": "words",
    "R^n.r.": "words with no repeated maximum",
    "R without the empty word": "words",
    "subsets with words of R^n.r.": "subsets with words",
}


def _domain(way: Bijection[Any, Any]) -> str:
    name = way._direction.accepts.name
    return _PLAIN_NAMES.get(name, name)


#: Each map's symbol and sets, by its name. The inverses come last.
MAP_LABELS = {
    name: f"{way.symbol}: {_domain(way)} → {_domain(way.inverse)}"
    for name, way in sorted(MAPS.items(), key=lambda item: "." in item[0])
}


def carried_view(form: Child, name: str, n: int, root: str) -> Job[View]:
    """Return the form, and under it what a map carries on every object up to length n."""
    job = carried_job(MAPS[name], n)
    found = yield from relayed(job, lambda report: report._replace(partial=lambda: View(form)))
    rows: list[list[Cell]] = [
        [each.carried.before.title, str(each.carried).rpartition(" → ")[2], each.standing]
        for each in found
    ]

    def show(row: int, column: int, cell: Cell) -> Child:
        if column < 2:
            return cell
        return [standing_badge(str(cell)), proof_link(found[row].source, root)]

    proved = sum(bool(each.source) for each in found)
    told = f"Up to length {n}, no statistic that varies is carried to another."
    if found:
        pairs = (
            "1 pair of statistics is"
            if len(found) == 1
            else f"{len(found)} pairs of statistics are"
        )
        told = (
            f"On every object up to length {n}, {pairs} equal. The paper proves {proved or 'none'}."
        )
    header = [f"Source: {_domain(MAPS[name])}", f"Image: {_domain(MAPS[name].inverse)}", "Standing"]
    title = "Each statistic of the source, and the statistic of the image that it becomes"
    listing = (
        h("div.ss-carried", table("carried", title, header, rows, show=show)) if rows else None
    )
    spoken = " ".join([told, *(f"{each}." for each in found)])
    return View(form, outcome("plain", told), listing, announce=spoken)
