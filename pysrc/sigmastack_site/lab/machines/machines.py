"""Any machine: its counts and their formula, its basis, its first pass, and one input."""

from collections.abc import Sequence
from functools import cache, lru_cache
from urllib.parse import urlencode

from sigmastack.discovery.dynamics import HEADINGS, Dynamics
from sigmastack.discovery.findings import Findings, Formula, formula_job, machine_findings_job
from sigmastack.jobs import Job, Progress, Resumable, relayed
from sigmastack.objects.patterns import write_basis
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.counting.counts import basis_of
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.limits import browser_limit
from sigmastack.sorting.counting.table import Row, load_table
from sigmastack.sorting.counting.tally import Tally
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import machine_name, verdict
from sigmastack.terms.term_reader import Terms
from sigmastack_site.lab.common.count_tables import (
    BY_STATES,
    counts_table,
    growth_plots,
    provenance,
)
from sigmastack_site.lab.common.families import LONGEST_PATTERN, MOST_PATTERNS
from sigmastack_site.lab.common.summary import longest_pattern_field, spoken_findings, summary
from sigmastack_site.lab.machines.failures import minimal_section, witness_section
from sigmastack_site.lab.machines.literature import STUDIED, sources_line
from sigmastack_site.lab.machines.one_input import input_sections, written_machine
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    controls,
    example_menu,
    field,
    progress_slot,
    sigma_field,
)
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h, part
from sigmastack_site.toolkit.tables import table

_EXAMPLES = {
    label: {"n": "10", "search": "7", "patterns": "4"} | texts
    for label, texts in {
        "132: the paper’s machine": {"sigma": "132"},
        "21: West’s two stacks": {"sigma": "21"},
        "4321: a class": {"sigma": "4321"},
        "312: counted to length 50": {"sigma": "312", "n": "50"},
        "2413: a long count": {"sigma": "2413", "n": "12"},
        **{f"{sigma}: {each[0][1].authors}": {"sigma": sigma} for sigma, each in STUDIED.items()},
        "1[23]: preimages that stop doubling": {"sigma": "1[23]", "search": "9"},
    }.items()
}


# These three outlive a request, so that the next one goes on from where it stopped.
@lru_cache(maxsize=6)
def _tally(machine: Machine) -> Tally:
    return Tally(machine.patterns, browser_limit(machine.patterns))


@lru_cache(maxsize=6)
def _findings(machine: Machine, search: int, longest: int) -> Resumable[Findings]:
    """The findings from only those counts that come quickly."""
    return Resumable(lambda: machine_findings_job(machine, 0, search, longest, _tally(machine)))


@lru_cache(maxsize=6)
def _formula(machine: Machine, length: int) -> Resumable[Formula]:
    return Resumable(lambda: formula_job(machine, _tally(machine), length))


@cache
def _by_recurrence() -> dict[Machine, Row]:
    rows = load_table().rows.values()
    return {Machine(*row.patterns): row for row in rows if row.runs[0].method == "recurrence"}


@part
def _counts_section(machine: Machine, values: Sequence[int], longest: int) -> Child:
    counts, published = dict(enumerate(values, 1)), _by_recurrence().get(machine)
    method = "a known formula" if basis_of(machine.patterns) in FORMULAS else BY_STATES
    title = f"Permutations of length n that the {machine_name(machine)} sorts"
    source = provenance(published) if published else f"These counts come from {method}."
    return [
        counts_table(title, counts, published.confirmed if published else 0),
        h("p.ss-small", source),
        growth_plots(counts, longest),
    ]


def _dynamics_table(rows: Sequence[Dynamics]) -> Child:
    return table("map", "The first pass on all permutations of length n", HEADINGS, rows, menu=True)


def _section(key: str, title: str, *body: Child) -> Child:
    return h("div.ss-lab-section", h("h2", title), body, data_key=f"section-{key}")


class AnyMachine(Figure):
    sigma = fields.machine("231", most=12, longest=LONGEST_PATTERN)
    n = fields.number(
        10,
        lambda self: f"Count to length (at most {_tally(self.sigma).reach})",
        1,
        lambda self: _tally(self.sigma).reach,
        beyond=lambda self: f"In Python, call {written_machine(self.sigma)}.count(n).",
    )
    search = fields.number(
        7,
        "Search to length",
        1,
        9,
        beyond=lambda self: f"In Python, call {written_machine(self.sigma)}.class_witness(n).",
    )
    patterns = longest_pattern_field(lambda self: written_machine(self.sigma))
    p = fields.typed(Permutation, "536421", limit=30)

    def view(self) -> Job[View]:
        machine = self.sigma

        def showing(found: Findings, report: Progress) -> Progress:
            return report._replace(partial=lambda: self._showing(found))

        # A long count comes last, so that no other finding waits for it.
        quick = _findings(machine, self.search, self.patterns).job()
        found = yield from relayed(quick, lambda report: showing(report.partial, report))
        yield from relayed(_tally(machine).job(self.n), lambda report: showing(found, report))
        if found.formula and len(found.formula.terms) <= self.n:
            longer = _formula(machine, self.n).job()
            formula = yield from relayed(longer, lambda report: showing(found, report))
            found = found._replace(
                formula=formula, formula_findings=tuple(formula.findings(machine))
            )
        count = _tally(machine).counts[self.n]
        told = f"The {machine_name(machine)} sorts {count:,} of length {self.n}."
        return self._showing(found, f"{told} {spoken_findings(found)} {verdict(machine, self.p)}")

    def _links(self, found: Findings) -> dict[str, str]:
        """Return addresses that take σ and the basis to the other labs, if those can hold it."""
        basis = (found.description and found.description.basis) or ()
        if len(basis) > MOST_PATTERNS:
            return {}
        sigma, written = ", ".join(map(str, self.sigma.patterns)), write_basis(basis)
        bench = {"a": "sort", "a_patterns": sigma, "a_statistic": "none", "a_length_shift": 0}
        bench |= {"a_value_shift": 0, "b": "av", "b_patterns": written, "b_statistic": "none"}
        editor = {"basis": written, "sigma": sigma}
        links = {"Open in the mesh editor": f"lab/mesh/?{urlencode(editor)}"}
        if basis:
            links["Open in the conjecture bench"] = f"lab/conjectures/?{urlencode(bench)}"
        return links

    def _showing(self, found: Findings, announce: str = "") -> View:
        machine, counts = self.sigma, _tally(self.sigma).counts[1 : self.n + 1]
        used = len(found.formula.terms) - 1 if found.formula else 0
        note = f"The search for a formula counted further, to length {used}." * (used > self.n)
        found = found._replace(counts=Terms(counts, 1, note))
        waiting = h("p.ss-small", "Not known yet.")
        return View(
            controls(sigma_field(self), example_menu(self, _EXAMPLES)),
            summary(found, self.context.root, self.patterns, self._links(found)),
            sources_line(machine),
            h("div.ss-controls.ss-lengths", [field(self, k) for k in ("n", "search", "patterns")]),
            h("div.ss-job", progress_slot(), data_key="job"),
            _section("counts", "The counts", _counts_section(machine, counts, self.n)),
            _section(
                "minimal",
                "Smallest failures",
                waiting if found.minimal is None else minimal_section(found.minimal, self.search),
                found.witness and witness_section(machine, found.witness),
            ),
            _section(
                "map",
                "The first pass as a map",
                _dynamics_table(found.dynamics) if found.dynamics else waiting,
            ),
            _section(
                "input", "One input", controls(field(self, "p")), input_sections(machine, self.p)
            ),
            announce=announce,
            explore={"p": self.p, "sigma": self.texts["sigma"]},
        )


FIGURE = AnyMachine
