"""`sigmastack check`: run the statements of the preprint."""

import re
from argparse import Namespace

from sigmastack.claims import CLAIMS
from sigmastack.claims.claim import Claim, Result
from sigmastack.claims.numbering import is_ours, key_of, number_of
from sigmastack.cli.terminal import Status, bold, say, say_json, table, watched, wrapped
from sigmastack.discovery.findings import OURS
from sigmastack.errors import InputError, excerpt
from sigmastack.jobs import Progress, relayed

_KIND = re.compile(
    r"^(?:theorem|thm|lemma|proposition|prop|corollary|cor|remark|conjecture|open|problem)\b"
    r"\.?(?: problem)?(?: +|$|(?=\d))",
    re.IGNORECASE,
)


def run(options: Namespace) -> Status:
    """Check the chosen statements, or all of them, printing each result as it comes."""
    claims = _chosen(options.statements, printed=options.printed)
    if options.list:
        _list(claims, as_json=options.json)
        return Status.SUCCESS
    failures = 0
    for claim in claims:
        result = _result(claim, options.length)
        failures += not result.holds
        if options.json:
            outcome = ("holds", "length", "cases", "counterexample")
            say_json(_identity(claim) | {field: getattr(result, field) for field in outcome})
        else:
            say(bold(f"{claim.kind} {claim.key}: {claim.title}"))
            if is_ours(claim.key):
                standing = "The conjecture is ours." if claim.kind == "Conjecture" else OURS
                say(f"  Number {number_of(claim.key)}. {standing}")
            say("\n".join(wrapped(str(result), "  ")))
    if len(claims) > 1 and not options.json:
        say(f"\nChecked {len(claims)} statements: {failures or 'none'} failed.")
    return Status.CLAIM_FAILED if failures else Status.SUCCESS


def _chosen(keys: list[str], *, printed: bool) -> list[Claim]:
    # A number may follow its kind, in the same argument or the next.
    keys = [key_of(bare) for key in keys if (bare := _KIND.sub("", key)) or len(keys) == 1]
    for key in keys:
        if key not in CLAIMS:
            raise InputError(
                f"There is no statement “{excerpt(key)}”. "
                "Give a number, such as 4.9, or a name from: sigmastack check --list"
            )
    keys = keys or [key for key, claim in CLAIMS.items() if claim.printed or not printed]
    return [(printed and CLAIMS[key].printed) or CLAIMS[key] for key in keys]


def _identity(claim: Claim) -> dict[str, object]:
    return {"key": claim.key, "kind": claim.kind, "title": claim.title}


def _list(claims: list[Claim], *, as_json: bool) -> None:
    if as_json:
        for claim in claims:
            say_json(_identity(claim))
    else:
        say("\n".join(table([(claim.key, claim.kind, claim.title) for claim in claims])))


def _result(claim: Claim, length: int | None) -> Result:
    def named(report: Progress) -> Progress:
        return Progress(f"{claim.kind} {claim.key}: {report.text}", report.fraction)

    return watched(relayed(claim.job(length), named))
