"""Section 6: the machines that the preprint leaves open."""

from __future__ import annotations

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import machine_count


def most_by_231(n: int) -> Cases:
    """From length 3, the 231-machine sorts more than any other of length 3; at 3, it sorts all."""
    if n < 3:
        return
    most = yield from machine_count("231", n)
    if n == 3 and most != 6:
        yield f"The 231-machine sorts {most} of the 6 permutations of length 3."
    for sigma in ("123", "132", "213", "312", "321"):
        other = yield from machine_count(sigma, n)
        yield other < most or f"The {sigma}-machine sorts {other}, and the 231-machine {most}."


CLAIMS = (
    Claim(
        "most-by-231",
        "Conjecture",
        "The 231-machine sorts the most",
        most_by_231,
        9,
        12,
        ("first-pass",),
    ),
)
