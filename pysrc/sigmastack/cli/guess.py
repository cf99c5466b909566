"""`sigmastack guess`: the findings on a machine, a set or some terms, printed as they are made."""

from argparse import Namespace
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice

from sigmastack.cli.sources import text_of
from sigmastack.cli.terminal import Status, bold, say, say_json, table, warn, watched, wrapped
from sigmastack.discovery.dynamics import HEADINGS
from sigmastack.discovery.findings import (
    Finding,
    Findings,
    Formula,
    machine_findings_job,
    set_findings_job,
    terms_findings_job,
)
from sigmastack.discovery.sequences import oeis_search
from sigmastack.discovery.sets import read_set
from sigmastack.errors import InputError
from sigmastack.jobs import Job, Progress, relayed
from sigmastack.objects.patterns import write_basis
from sigmastack.terms.term_reader import read_terms

#: A heading, its lines, and the same as fields of JSON.
Section = tuple[str, list[str], dict[str, object]]


def run(options: Namespace) -> Status:
    """Print the sections in turn, so that stopping early loses none."""
    printed = 0
    shown = None

    def print_new(report: Progress) -> Progress:
        nonlocal printed, shown
        if report.partial is not shown:
            shown = report.partial
            for heading, lines, record in islice(_sections(shown, options), printed, None):
                printed += 1
                if options.json:
                    say_json({"section": heading.lower(), **record})
                else:
                    say("\n".join([bold(heading), *lines]))
        return report

    print_new(Progress("Finished", 1, watched(relayed(_job(options), print_new))))
    return Status.SUCCESS


def _job(options: Namespace) -> Job[Findings]:
    if options.terms is not None:
        terms = read_terms(text_of(options.terms), options.start)
        if not terms.values:
            raise InputError("--terms needs some numbers, such as 1,1,2,5,14.")
        if terms.note:
            warn(f"--terms: {terms.note}")
        return terms_findings_job(terms)
    if options.start is not None:
        raise InputError("--start is the index of the first of --terms, and there are none.")
    if options.set is not None:
        given = read_set(text_of(options.set))
        if given.note:
            warn(f"--set: {given.note}")
        return set_findings_job(given, options.pattern_length)
    lengths = options.length, options.search, options.pattern_length
    return machine_findings_job(options.machine, *lengths)


def _lines(findings: Iterable[Finding]) -> list[str]:
    return [line for finding in findings for line in wrapped(str(finding), "  ")]


def _sections(found: Findings, options: Namespace) -> Iterator[Section]:
    """The sections that are finished, in order."""
    if found.counts and options.terms is None:
        counts, start, note = found.counts
        if options.set is None and len(counts) <= options.length:
            return
        text = f"From n = {start}: {', '.join(str(Decimal(count)) for count in counts)}"
        lines = [*wrapped(text, "  "), *wrapped(note, "  ")]
        yield "Counts", lines, {"counts": counts, "start": start}
    if found.formula and found.formula_findings:
        yield _formula_section(found.formula, found.formula_findings)
    if found.closure and found.description:
        record = {"findings": [str(found.closure)], "witness": found.witness and found.witness[0]}
        yield "Class", _lines([found.closure]), dict(record)
        basis, culprit, finding = found.description
        written = None if basis is None else [write_basis([each]) for each in basis]
        lines = [*_lines([finding]), *(f"    {each}" for each in basis or ())]
        yield "Basis", lines, {"findings": [str(finding)], "basis": written, "culprit": culprit}
    if found.dynamics is not None:
        lines = list(table([HEADINGS, *(list(map(str, row)) for row in found.dynamics)], "  "))
        yield "First pass", lines, {"lengths": [row._asdict() for row in found.dynamics]}


def _formula_section(formula: Formula, findings: tuple[Finding, ...]) -> Section:
    equation, recurrence = formula.equation, formula.recurrence
    guess, link = equation or recurrence, oeis_search(formula.terms, formula.start)
    record = {
        "findings": list(map(str, findings)),
        "start": formula.start,
        "sequences": [{"oeis": each.oeis, "shift": each.shift} for each in formula.matches],
        "equation": equation and equation.coefficients,
        "growth": equation and equation.growth,
        "recurrence": recurrence and recurrence.coefficients,
        "initial": recurrence and recurrence.initial,
        "spare": guess and guess.spare,
        "oeis_search": link,
    }
    return "Formula", [*_lines(findings), f"  Search the OEIS: {link}"], record
