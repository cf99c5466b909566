"""Findings on a page: each with its standing, and a link to its proof if it has one."""

from collections.abc import Sequence

from sigmastack.discovery.findings import Finding
from sigmastack.discovery.sequences import oeis_search
from sigmastack_site.toolkit.markup import Child, Element, h

#: The page of each statement that a finding may rest on.
PROOF_PAGES = {
    key: page
    for page, keys in {
        "paper/machine": "1.1 class-12",
        "paper/patterns": "3.5",
        "paper/growth": "4.9",
        "paper/dyck": "5.3 5.4",
        "paper/motzkin": "5.9",
        "paper/permutations": "5.11 5.13",
        "paper/gamma": "5.17",
        "beyond/series": "equation-213 equation-231 equation-312",
        "beyond/bases": "basis-213 basis-231 basis-312",
    }.items()
    for key in keys.split()
}


def standing_badge(standing: str) -> Element:
    """Return "Proved", "Guess" or "Open" in its colour."""
    return h(f"span.ss-standing.ss-{standing.lower()}", standing)


def proof_link(key: str, root: str) -> Child:
    """Return a space and a link to a statement, or nothing for the key ""."""
    address = key and f"{root}{PROOF_PAGES[key]}/#statement-{key.replace('.', '-')}"
    return [" ", h("a", "Read the proof", href=address)] if key else None


def finding_line(finding: Finding, root: str) -> Element:
    """Return the finding's sentence after its standing."""
    standing, text, key = finding
    return h("p", standing_badge(standing), " ", text, proof_link(key, root))


def oeis_link(terms: Sequence[int], start: int = 0) -> Element:
    """Return a link that searches for terms from n = 0. Nothing is sent until it is followed."""
    return h("a", "Search the OEIS", href=oeis_search(terms, start), rel="noreferrer")
