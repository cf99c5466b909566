"""Read subsets and set partitions."""

import re
from itertools import chain, islice

from sigmastack.errors import InputError
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import CLOSER, groups, layers, unwrap
from sigmastack.objects.notation.notes import Doubt, together

_SETS = frozenset({"Set", "set", "frozenset"})


def read_subset(text: str, limit: int) -> tuple[list[int], str]:
    """Return the subset that cleaned text stands for, and a note on how it was read.

    >>> read_subset("{7, 4}", limit=10)
    ([7, 4], '')
    """
    body = unwrap(text, _SETS | {"Subset"})
    positions = [] if body in entries.EMPTY else entries.numbers(entries.split(body), limit)
    entries.check_size(max(positions, default=0), limit, "largest position")
    if entries.is_compact(text):
        return positions, Doubt("Read as one position. Put commas between several.")
    return positions, ""


def read_partition(text: str, limit: int) -> tuple[list[list[int]], str]:
    """Return the set partition that cleaned text stands for, and a note on how it was read.

    >>> read_partition("13–25–4", limit=10)
    ([[1, 3], [2, 5], [4]], '')
    """
    around = list(layers(text, _SETS | {"SetPartition", "Partition"}))
    body = around[-1].inside if around else text
    if body in entries.EMPTY:
        return [], ""
    blocks = [entries.split(block) for block in _blocks(body)]
    if [] in blocks:
        raise InputError(f"Block {blocks.index([]) + 1} is empty.")
    doubt = ""
    if len(blocks) == 1 and len(blocks[0]) > 1 and sum(not layer.name for layer in around) < 2:
        if len(blocks[0]) < 10 and any(map(entries.is_compact, blocks[0])):
            blocks = [[token] for token in blocks[0]]
            doubt = Doubt("Each run of digits was read as a block.")
        else:
            doubt = Doubt("Read as a single block.")
    if max(map(len, blocks)) == 1:
        blocks = _spelt_out([block[0] for block in blocks], limit)
    written = entries.numbers(list(chain.from_iterable(blocks)), limit)
    elements, zero_based = entries.from_one(written, offer_pattern=False)
    remaining = iter(elements)
    return [list(islice(remaining, len(block))) for block in blocks], together(doubt, zero_based)


def _blocks(text: str) -> list[str]:
    if "et(" in text:
        text = re.sub(r"(?:frozenset|[Ss]et)\(([^()]*)\)", r"\1", text)
    for bracket in CLOSER:
        if text.startswith(bracket) and (contents := groups(text, bracket)):
            return contents
    # A dash with a space before it and none after is a minus sign.
    return re.split(r"[|/;\n]|–+|-{2,}|(?<![ ,])-(?<!^-)|-(?![0-9])", text)


def _spelt_out(runs: list[str], limit: int) -> list[list[str]]:
    """Split blocks such as 479 into digits, keeping whole the 10 and 11 of 13–2–479–…–10–11."""
    digits = "".join(runs)
    if not entries.is_digits(digits):
        return [[run] for run in runs]
    if len(digits) <= 10:
        return [list(run) for run in runs]
    entries.check_size(len(runs), limit)
    # The number of digits fixes the largest element; each one past 9 must then stand alone.
    unseen: set[str] = set()
    written = 10 if "0" in runs else 9
    while written < len(digits) and len(unseen) < len(runs):
        element = str(10 + len(unseen))
        unseen.add(element)
        written += len(element)
    blocks = []
    for run in runs:
        blocks.append([run] if run in unseen or len(run) > 9 else list(run))
        unseen.discard(run)
    if unseen or written != len(digits):
        raise InputError(
            "The blocks cannot be read as one digit to an element. "
            "With elements past 9, put commas inside the blocks: 1,10 – 2,3."
        )
    return blocks
