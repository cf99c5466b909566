"""Machines that other papers study, as examples. Their numbers are computed like any others."""

from typing import NamedTuple

from sigmastack.sorting.machine import Machine
from sigmastack_site.toolkit.markup import Child, h


class Source(NamedTuple):
    """Who wrote it, and where to read it."""

    authors: str
    address: str


_BARIL = Source("Baril, Cerbai, Khalil and Vajnovszki", "https://hal.science/hal-03064500")
_BAO = Source("Bao, Cerbai, Choi, Gan and Zhang", "https://arxiv.org/abs/2308.09344")
_DEFANT = Source("Defant and Zheng", "https://arxiv.org/abs/2008.12297")
_ZHAO = Source("Zhao", "https://arxiv.org/abs/2410.17057")
_BERLOW = Source("Berlow", "https://arxiv.org/abs/2008.01164")
_ZHANG = Source("Zhang", "https://arxiv.org/abs/2405.01854")

_PAIRS = ("pairs of patterns", _BARIL)
_CONSECUTIVE = ("consecutive patterns", _DEFANT)
_VINCULAR = ("vincular patterns", _ZHAO)

#: For each σ, the topics that it belongs to, each with a source.
STUDIED: dict[str, list[tuple[str, Source]]] = {
    "123, 132": [_PAIRS, ("periodic points", _BERLOW), ("the steps to reach one", _ZHANG)],
    "123, 213": [_PAIRS],
    "132, 312": [_PAIRS],
    "231, 321": [_PAIRS],
    "132, 231": [_PAIRS],
    "123, 312": [_PAIRS],
    "132, 321": [("these counts", _BAO)],
    "123, 321": [("these counts", _BAO)],
    "[123]": [_CONSECUTIVE],
    "[132]": [_CONSECUTIVE],
    "[321]": [_CONSECUTIVE],
    "[23]1": [_VINCULAR],
    "1[23]": [_VINCULAR],
    "231": [("the most preimages", _BERLOW)],
}


def sources_line(machine: Machine) -> Child:
    """Where to read about a machine, if it is one of these."""
    written = ", ".join(sorted(map(str, machine.patterns)))
    parts: list[Child] = [
        [f" On {topic}, see ", h("a", authors, href=address, rel="noreferrer"), "."]
        for topic, (authors, address) in STUDIED.get(written, ())
    ]
    return h("p.ss-small", parts, data_key="sources") if parts else None
