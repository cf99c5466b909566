"""The findings on a machine, some terms or a set, in a few lines: counts, formula, class, basis."""

from sigmastack.discovery.findings import Description, Findings
from sigmastack.drawing.mesh_board import mesh_board_scene
from sigmastack.drawing.plot import Plot
from sigmastack.errors import excerpt
from sigmastack.objects.patterns import MU
from sigmastack.terms.term_reader import Terms
from sigmastack_site.lab.common.finding_lines import finding_line, oeis_link
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button
from sigmastack_site.toolkit.display import diagram, facts
from sigmastack_site.toolkit.figure import Field
from sigmastack_site.toolkit.markup import Child, h, part

_LONGEST_IN_A_BASIS = 5
_TERMS_SHOWN = 12


def longest_pattern_field(source: fields.Given[str]) -> Field[int]:
    """Return the field "patterns". `source` is the Python for what a basis is guessed from."""

    def beyond(figure: object) -> str:
        written = source(figure) if callable(source) else source
        return f"In Python, call sigmastack.guess_basis({written}, pattern_length=n)."

    return fields.number(4, "Longest pattern in a basis", 1, _LONGEST_IN_A_BASIS, beyond=beyond)


def _counts_line(counts: Terms) -> Child:
    terms = ", ".join(excerpt(str(each), 30) for each in counts.values[:_TERMS_SHOWN])
    start = f" from n = {counts.start}." if counts.start != 1 else None
    link = oeis_link(counts.from_zero, counts.start)
    return [
        h("p", h("b", f"{terms},\N{NO-BREAK SPACE}…"), start, " ", link),
        h("p.ss-small", counts.note) if counts.note else None,
    ]


@part
def _basis(description: Description, longest: int, links: dict[str, str], root: str) -> Child:
    """Return the basis drawn, or else the permutation that no short pattern rules out."""
    basis, culprit, finding = description
    figures: list[Child] = [
        diagram(
            mesh_board_scene(mesh, small=True),
            f"basis-{number}",
            title=h("b", "μ" if mesh == MU else str(mesh.pattern)),
        )
        for number, mesh in enumerate(basis or (), 1)
    ]
    buttons = [h("a.ss-button", label, href=root + address) for label, address in links.items()]
    if culprit is not None:
        plot = Plot(culprit, size=170, unit=19).rule().points(origins=[None] * len(culprit))
        figures = [diagram(plot.scene(), "counterexample", title=h("b", str(culprit)))]
        if longest < _LONGEST_IN_A_BASIS:
            longer = button(f"Try patterns of length {longest + 1}", {"patterns": longest + 1})
            buttons.insert(0, longer)
    return [finding_line(finding, root), h("div.ss-basis", figures, h("div.ss-onward", buttons))]


def summary(
    found: Findings, root: str, longest: int | None = None, links: dict[str, str] | None = None
) -> Child:
    """Return a row for each finding. With the `longest` pattern, the class and basis have rows.

    `links` gives addresses on this site by their labels, to show beside the basis.
    """
    counts, formula = found.counts, found.formula_findings
    rows: dict[str, Child] = {
        "Counts" if longest else "Terms": _counts_line(counts)
        if counts and counts.values
        else None,
        "Formula": [finding_line(each, root) for each in formula or ()],
    }
    if longest:
        rows["Class"] = found.closure and finding_line(found.closure, root)
        rows["Basis"] = found.description and _basis(found.description, longest, links or {}, root)
    waiting = h("p.ss-small", "Not known yet.")
    return h("div.ss-findings", facts((k, v or waiting) for k, v in rows.items()), data_key="found")


def spoken_findings(found: Findings) -> str:
    """Return the findings as sentences, for a screen reader."""
    basis = found.description and found.description.finding
    return " ".join(map(str, filter(None, [*(found.formula_findings or ()), found.closure, basis])))
