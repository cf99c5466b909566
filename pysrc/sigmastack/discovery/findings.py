"""What is proved or guessed of a machine, some terms or a set, as sentences."""

from collections.abc import Sequence
from typing import NamedTuple

from sigmastack.discovery.basis import LONGEST_FITTED, BasisSearch, basis_job
from sigmastack.discovery.dynamics import Dynamics, dynamics_job
from sigmastack.discovery.equation import Equation
from sigmastack.discovery.fitting import equation_job
from sigmastack.discovery.recurrence import Recurrence, recurrence_job
from sigmastack.discovery.relations import why_nothing_fits
from sigmastack.discovery.sequences import Match, usual_matches
from sigmastack.discovery.sets import PermutationSet
from sigmastack.families.permutations import permutations_avoiding
from sigmastack.jobs import Job, Progress, relayed
from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.classes import ClassSearch, ClassWitness
from sigmastack.sorting.counting.counts import basis_of, counting_job
from sigmastack.sorting.counting.equations import EQUATIONS
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.limits import browser_limit
from sigmastack.sorting.counting.state_space import MAX_ENTRIES
from sigmastack.sorting.counting.tally import Tally
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.proved_bases import class_theorem, hat, proved_basis
from sigmastack.terms.term_reader import Terms

#: What a finding must say if it rests on a proof that is not the paper's.
OURS = "The proof is ours, and has not been peer reviewed."
_FITTED = 7
_LONGEST_RECOUNTED = 10
_TERMS_OF_A_FORMULA = 100
_FEWEST_COUNTED, _MOST_COUNTED_UNASKED = 10, 16
# So many lengths short of a browser's limit, a count takes about a second.
_SHORT_OF_THE_LIMIT = 3


class Finding(NamedTuple):
    """A sentence, and its standing: "Proved", "Guess" or "Open". `proof` is a statement's key."""

    standing: str
    text: str
    proof: str = ""

    def __str__(self) -> str:
        return f"{self.standing}: {self.text}"


def sort_name(machine: Machine) -> str:
    """The name of the set that it sorts."""
    return f"Sort({', '.join(map(str, machine.patterns))})"


class Formula(NamedTuple):
    """The sequences and formula that fit some terms, which are padded with 0 before `start`."""

    terms: tuple[int, ...]
    matches: list[Match]
    equation: Equation | None
    recurrence: Recurrence | None = None
    start: int = 0

    def findings(self, machine: Machine | None = None) -> list[Finding]:
        """The names that fit, then the formula. The machine says which of them are theorems."""
        has_formula = machine is not None and basis_of(machine.patterns) in FORMULAS
        last = len(self.terms) - 1
        if machine is not None and not has_formula and _longest_pattern(machine) > last:
            text = f"σ is longer than {last}, so the counts up to that length say nothing of it."
            return [Finding("Open", text)]
        found = [
            Finding("Proved", f"These are {match}.")
            if has_formula
            else Finding("Guess", f"These are {match}, for n = {_ends(match.compared)}.")
            for match in self.matches
        ]
        evidence = f"from the terms for n = {self.start} to {last}"
        if self.equation:
            growth = self.equation.growth
            text = f"Their series satisfies {self.equation}. " + (
                "Its growth rate is withheld, as its singularities could not be told apart."
                if growth is None
                else f"The growth rate is {growth:.7g}."
            )
            sigma = str(machine.patterns[0]) if machine and has_formula else ""
            if _same_up_to_sign(self.equation.coefficients, EQUATIONS.get(sigma, ())):
                return [*found, Finding("Proved", f"{text} {OURS}", f"equation-{sigma}")]
            text += f" That comes {evidence}, with {self.equation.spare} to spare."
            return [*found, Finding("Guess", text)]
        if self.recurrence:
            text = (
                f"They satisfy {self.recurrence}. That comes {evidence}, with "
                f"{self.recurrence.spare} to spare. No algebraic equation was found."
            )
            return [*found, Finding("Guess", text)]
        reason = why_nothing_fits(self.terms, self.start, "algebraic equation or linear recurrence")
        if machine is not None:
            reason = f"{reason.partition('. ')[0]}. A longer count may find one."
        return found or [Finding("Open", reason)]


def _ends(lengths: range) -> str:
    return f"{lengths[0]} to {lengths[-1]}"


def _longest_pattern(machine: Machine) -> int:
    return max(map(len, machine.patterns))


def _same_up_to_sign(first: Sequence[Sequence[int]], second: Sequence[Sequence[int]]) -> bool:
    return any(
        [list(each) for each in first] == [[sign * c for c in each] for each in second]
        for sign in (1, -1)
    )


def formula_of_terms(terms: Sequence[int], start: int = 0) -> Job[Formula]:
    """Compare terms from n = 0 with the usual sequences, and fit an equation or a recurrence."""
    recurrence = None
    if equation := (yield from equation_job(list(terms))):
        yield from equation._growth_job()  # It is kept, so that no later step has to wait for it.
    else:
        recurrence = yield from recurrence_job(list(terms))
    return Formula(tuple(terms), usual_matches(terms, start), equation, recurrence, start)


def formula_job(machine: Machine, tally: Tally, length: int = 0) -> Job[Formula]:
    """Guess from the counts to a length, and count on while that is quick and nothing fits."""
    if basis_of(machine.patterns) in FORMULAS:
        length = last = _TERMS_OF_A_FORMULA - 1
    else:
        last = min(_MOST_COUNTED_UNASKED, browser_limit(machine.patterns) - _SHORT_OF_THE_LIMIT)
        length = max(length, min(max(_FEWEST_COUNTED, _longest_pattern(machine) + 1), last))
    while True:
        formula = yield from formula_of_terms((yield from tally.job(length)))
        if formula.equation or formula.recurrence or length >= last:
            return formula
        length += 1


def class_finding(
    machine: Machine,
    witness: ClassWitness | None,
    searched: int,
    guess: Sequence[MeshPattern] | None,
) -> Finding:
    """Whether the machine sorts a class, and on what grounds. `guess` is its guessed basis."""
    name, theorem = sort_name(machine), class_theorem(machine.patterns)
    if theorem is None:
        if witness:
            reason = f"it holds {witness.sortable} but not its pattern {witness.unsortable}"
            return Finding("Proved", f"{name} is not a class: {reason}.")
        text = f"There is no witness against a class up to length {searched}"
        if guess is not None and not any(mesh.shaded for mesh in guess):
            return Finding("Guess", f"{name} is a class. {text}, and the basis has no shading.")
        return Finding("Open", f"{text}, but a longer one may exist.")
    sigma = MeshPattern(machine.patterns[0]).pattern
    swapped = f"Theorem 1.1: swapping the first two entries of σ gives {hat(sigma)}"
    if theorem.basis:
        reason = f"{swapped}, which contains 231"
        whose = ""
        if theorem.key != "1.1":
            reason = "the argument in the first chapter, since Theorem 1.1 needs three entries"
            whose = f" {OURS}"
        text = f"{name} is the class Av({', '.join(map(str, theorem.basis))}), by {reason}.{whose}"
        return Finding("Proved", text, theorem.key)
    text = f"{name} is not a class, by {swapped}, which avoids 231."
    unseen = "" if witness else f" Every witness is longer than {searched}."
    return Finding("Proved", text + unseen, theorem.key)


class Description(NamedTuple):
    """A basis, or else a permutation that no basis found gets right, and the finding in words."""

    basis: tuple[MeshPattern, ...] | None
    culprit: Permutation | None
    finding: Finding


def description_job(machine: Machine, longest: int) -> Job[Description]:
    """Find the basis of what a machine sorts: by a theorem, or among patterns up to a length."""
    name, proved = sort_name(machine), proved_basis(machine)
    if proved and proved.patterns:
        text = f"{name} is the set that avoids {_these(len(proved.patterns))}."
        if proved.key.startswith(("basis-", "class-12")):
            text += f" {OURS}"
        elif not proved.key:
            text += " This is West's theorem."
        return Description(proved.patterns, None, Finding("Proved", text, proved.key))
    if proved:
        search = yield from basis_job(machine, longest, _FITTED)
        text = f"{name} is the set that avoids a finite list of mesh patterns, given by a rule."
        text += f" {OURS}"
        culprit = search.culprit if search.is_impossible else None
        if culprit:
            text += (
                f" Some are longer than {longest}: {culprit} is not sorted, yet each pattern in it "
                f"of length at most {longest} also occurs in a sorted permutation."
            )
        return Description(None, culprit, Finding("Proved", text, proved.key))
    search = yield from basis_job(machine, longest, _FITTED)
    if search.is_impossible:
        text = (
            f"No mesh patterns of length at most {longest} describe {name}. {search.culprit} is "
            "not sorted, yet each such pattern in it also occurs in a sorted permutation."
        )
        return Description(None, search.culprit, Finding("Proved", text))
    if search.basis is None:
        return Description(None, search.culprit, Finding("Open", search.reason(longest)))
    text = f"{name} is the set that avoids {_these(len(search.basis))}."
    if _longest_pattern(machine) >= search.tested - 1:
        # So long a σ has hardly acted at the lengths that were tested.
        objection = yield from _objection_to(search, machine)
        if objection:
            return Description(None, None, Finding("Open", objection))
    return Description(search.basis, None, Finding("Guess", f"{text} {_how_far(search)}"))


def _objection_to(search: BasisSearch, machine: Machine) -> Job[str]:
    """Return why the counts of longer lengths do not bear a basis out, or "" if they do."""
    opening = f"The patterns that fit up to length {search.tested}"
    last = _longest_pattern(machine) + 1
    if last > _LONGEST_RECOUNTED + 1:
        return f"No basis was found. {opening} say nothing of so long a σ."
    counts = yield from counting_job(machine.patterns, min(last, _LONGEST_RECOUNTED))
    avoiders = permutations_avoiding(*search.basis or ())
    for n in range(search.tested + 1, len(counts)):
        yield Progress(f"Counting the avoiders of length {n}")
        if (count := avoiders.count(n)) != counts[n]:
            return (
                f"No basis was found. {opening} allow {count:,} permutations of length {n}, and "
                f"the machine sorts {counts[n]:,}."
            )
    return ""


def _how_far(search: BasisSearch) -> str:
    return f"That was fitted up to length {search.fitted}, and holds up to {search.tested}."


def _these(number: int) -> str:
    return {0: "nothing", 1: "this pattern"}.get(number, f"these {number} patterns")


class Findings(NamedTuple):
    """What is known of a machine, some terms or a set. The rest is None.

    The jobs fill the fields in this order, and each of their reports holds the findings so far.
    `closure` says whether there is a class, and `minimal` lists the minimal non-members.
    """

    counts: Terms | None = None
    formula: Formula | None = None
    formula_findings: tuple[Finding, ...] | None = None
    witness: ClassWitness | None = None
    minimal: tuple[Permutation, ...] | None = None
    closure: Finding | None = None
    description: Description | None = None
    dynamics: tuple[Dynamics, ...] | None = None


def _holding[T](found: Findings, job: Job[T]) -> Job[T]:
    """Run a job whose reports hold these findings. The first comes before any work."""
    yield Progress("Starting the next search", None, found)
    return (yield from relayed(job, lambda report: Progress(report.text, report.fraction, found)))


def terms_findings_job(terms: Terms) -> Job[Findings]:
    """Return the formula of some terms.

    >>> from sigmastack.jobs import finish
    >>> print(finish(terms_findings_job(Terms((1, 2, 4, 8, 16, 32), 1))).formula_findings[0])
    Guess: These are the powers of 2 (A000079, at n − 1), for n = 1 to 6.
    """
    found = Findings(terms)
    formula = yield from _holding(found, formula_of_terms(terms.from_zero, terms.start))
    return found._replace(formula=formula, formula_findings=tuple(formula.findings()))


def machine_findings_job(
    machine: Machine,
    length: int = 10,
    search: int = 7,
    longest: int = 4,
    tally: Tally | None = None,
) -> Job[Findings]:
    """Return every finding on a machine. A `tally` lets a count go on from an earlier job's.

    It counts to `length`, searches to the length `search`, and fits patterns up to `longest`.
    """
    tally = tally or Tally(machine.patterns, max(length, MAX_ENTRIES))

    def with_counts(report: Progress) -> Progress:
        return report._replace(partial=Findings(Terms(report.partial)))

    found = Findings(Terms((yield from relayed(tally.job(length), with_counts))))
    formula = yield from _holding(found, formula_job(machine, tally, length))
    found = found._replace(formula=formula, formula_findings=tuple(formula.findings(machine)))
    classes = ClassSearch(machine.sorts)
    yield from _holding(found, classes.job(search))
    witness = classes.witness(search)
    found = found._replace(witness=witness, minimal=tuple(classes.minimal_unsortable(search)))
    description = yield from _holding(found, description_job(machine, longest))
    closure = class_finding(machine, witness, search, description.basis)
    found = found._replace(closure=closure, description=description)
    rows = []
    for n in range(1, search + 1):
        rows.append((yield from _holding(found, dynamics_job(machine, n))))
    return found._replace(dynamics=tuple(rows))


def set_findings_job(given: PermutationSet, longest: int = 4) -> Job[Findings]:
    """Return the counts of a set, their formula, whether it is a class, and its basis.

    Nothing is assumed of a length that has no member.
    """
    counts = given.counts
    first = last = max(counts)
    while first - 1 in counts:
        first -= 1
    missing = [str(n) for n in range(1, first) if n not in counts]
    note = f"No member has length {', '.join(missing)}, so that is taken as unknown." * bool(
        missing
    )
    values = tuple(counts[n] for n in range(first, last + 1))
    found = yield from terms_findings_job(Terms(values, first, note))
    witness = yield from _holding(found, _witness_in(given))
    found = found._replace(witness=witness)
    if not missing and witness is None:
        classes = ClassSearch(given.members.__contains__)
        yield from _holding(found, classes.job(min(last, LONGEST_FITTED)))
        found = found._replace(minimal=tuple(classes.minimal_unsortable(last)))
    description = yield from _holding(found, _set_description_job(given, longest))
    if witness:
        reason = f"it holds {witness.sortable} but not its pattern {witness.unsortable}"
        closure = Finding("Proved", f"The set is not a class: {reason}.")
    elif first == last:
        closure = Finding("Open", "Whether it is a class shows only in consecutive lengths.")
    else:
        text = f"From length {first} to {last}, it holds every pattern of its members"
        closure = Finding("Open", f"{text}, but a longer witness against a class may exist.")
        basis = description.basis if description.finding.standing == "Guess" else None
        if basis is not None and not any(mesh.shaded for mesh in basis):
            closure = Finding("Guess", f"The set is a class. {text}.")
    return found._replace(closure=closure, description=description)


def _witness_in(given: PermutationSet) -> Job[ClassWitness | None]:
    """Return a shortest member that loses an entry to become a non-member of a known length."""
    lengths = given.counts
    for member in sorted(given.members, key=lambda each: (len(each), each)):
        yield Progress(f"Searching length {len(member)}")
        for position, gone in enumerate(member if len(member) - 1 in lengths else (), 1):
            rest = Permutation._unchecked([v - (v > gone) for v in member if v != gone])
            if rest not in given.members:
                return ClassWitness(member, position, rest)
    return None


def _set_description_job(given: PermutationSet, longest: int) -> Job[Description]:
    if min(given.counts) > LONGEST_FITTED:
        text = (
            f"A basis is fitted to members of length {LONGEST_FITTED} or less, and there is none."
        )
        return Description(None, None, Finding("Open", text))
    search = yield from basis_job(given, longest, _FITTED)
    if search.basis is None:
        text = f"{search.reason(longest)} Each length that is given must be given in full."
        standing = "Proved" if search.is_impossible else "Open"
        return Description(None, search.culprit, Finding(standing, text))
    text = f"It is the set that avoids {_these(len(search.basis))}"
    if search.tested == search.fitted:
        text += f", up to length {search.fitted}. No length was left to test on, so give the next."
        return Description(search.basis, None, Finding("Open", text))
    return Description(search.basis, None, Finding("Guess", f"{text}. {_how_far(search)}"))
