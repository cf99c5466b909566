"""The numbers by which statements are cited: the preprint's own, and A.1 to E.5 for ours."""

from sigmastack.claims.beyond import CHAPTERS

_OURS = {
    claim.key: f"{letter}.{index}"
    for letter, claims in CHAPTERS.items()
    for index, claim in enumerate(claims, 1)
}
_KEYS = {number: key for key, number in _OURS.items()}


def is_ours(key: str) -> bool:
    """Whether a statement is one of those in “Beyond the paper”."""
    return key in _OURS


def number_of(key: str) -> str:
    """The number of a statement. It is empty for one that the preprint leaves unnumbered.

    >>> number_of("3.5"), number_of("basis-213"), number_of("first-pass")
    ('3.5', 'B.2', '')
    """
    return key if key[0].isdigit() else _OURS.get(key, "")


def key_of(name: str) -> str:
    """The key of the statement of ours that has this number. Any other name is returned as it is.

    >>> key_of("B.2"), key_of("b.2"), key_of("3.5")
    ('basis-213', 'basis-213', '3.5')
    """
    return _KEYS.get(name.upper(), name)
