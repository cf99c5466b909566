"""The marks that change a pattern's meaning: underlines, brackets, dashes, bars and boxes.

Cleaning would drop an underline as decoration, so `marked` runs first and turns it into ⌊…⌋.
"""

import re
from itertools import accumulate

from sigmastack.errors import InputError
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import unwrap
from sigmastack.objects.patterns.model import Box

_UNDERLINES = (
    r"\\(?:underline|uline|underbracket|underbar) *\{((?:[^{}]|\{[^{}]*\})*+)\}",
    r"<u>([^<>]*)</u>",
    r"((?:\d\u0332)++)",
    # Not Out[12]= or Cycles[12].
    r"(?<![A-Za-z])(?:\\left)?[\[［](\d\d++)(?:\\right)?[\]］](?![:=])",
)
_REFUSED = (
    (
        r"\\(?:bar|overline|widebar|overbar)(?![a-z])|[\u0304\u0305¯‾]",
        "A bar over an entry makes a barred pattern, which is not supported. "
        "Write it as a mesh pattern, as in 3241-14.",
    ),
    (
        r"\\(?:under|uline)|\u0332|⌊\D*\d?\D*⌋",
        "An underline must cover two or more entries, as in 1\\underline{23} or 1[23].",
    ),
    (
        r"\\(?:hat|widehat|dot|tilde|check|ring|mathring)(?![a-z])|[\u0300-\u036f]|\d['′*^]\d",
        "An accent or a prime on an entry has no meaning here. Write adjacent entries as 1[23].",
    ),
)
_PAIR = r"[(\[{] *(\d{1,9}) *, *(\d{1,9}) *[)\]}]"


def marked(text: str) -> str:
    r"""Write every underline alike, and refuse the marks that are not understood.

    >>> marked(r"1\underline{23}, [12]3")
    '1⌊23⌋, ⌊12⌋3'
    """
    for underline in _UNDERLINES:
        text = re.sub(underline, lambda found: "⌊" + found[1].replace("\u0332", "") + "⌋", text)
    # LaTeX's thin spaces do not part two patterns, and a soft hyphen is a dash.
    text = re.sub(r"(?<=[\d⌋])\\[,;:!] *(?=⌊)|(?<=⌋)\\[,;:!] *(?=\d)", "", text)
    text = re.sub(r"(?<=\d)\xad(?=\d)", "-", text)
    for mark, refusal in _REFUSED:
        if re.search(mark, text):
            raise InputError(refusal)
    return text


def with_plain_dashes(text: str) -> str:
    """Write each dash between two entries as one hyphen.

    >>> with_plain_dashes("1 – 23, 1{-}32")
    '1-23, 1-32'
    """
    dash = r"(?:[-–]++|\{[-–]++\})"
    return re.sub(rf"(?<=[\d⌋\]])(?:{dash}| ++{dash} ++)(?=[\d⌊\[])", "-", text)


def vincular(text: str) -> tuple[list[int], frozenset[int]] | None:
    """The entries, and the places where they are glued, if the text has brackets or dashes.

    >>> vincular("2-41-3"), vincular("2⌊41⌋3") == vincular("2 [4 1] 3")
    (([2, 4, 1, 3], frozenset({2})), True)
    """
    if "-" in text and re.fullmatch(r"[0-9]++(?:-[0-9]++)++|[0-9](?:[ -][0-9])++", text):
        blocks = [list(block.replace(" ", "")) for block in text.split("-")]
    elif re.fullmatch(r"(?:[0-9 -]|[⌊\[][0-9 ,]++[⌋\]])++", text) and re.search(r"[⌊\[]", text):
        pieces = re.split(r"[⌊\[]([^⌋\]]*)[⌋\]]", text)
        if "-" in text and re.search(r"\d\d|^-|-$", "_".join(pieces[::2])):
            raise InputError("Mark adjacent entries with brackets or with dashes, not with both.")
        # Past nine entries there are spaces, and a run of digits is one entry.
        entry = r"\d+" if len(re.findall(r"\d+", text)) > 9 else r"\d"
        blocks = []
        for index, piece in enumerate(pieces):
            found = re.findall(entry, piece)
            if index % 2 and len(found) < 2:
                raise InputError("Brackets mark adjacent entries, so they must hold two or more.")
            blocks += [found] if index % 2 else [[each] for each in found]
    else:
        return None
    letters = entries.numbers([entry for block in blocks for entry in block], len(text))
    return letters, frozenset(range(1, len(letters))).difference(accumulate(map(len, blocks)))


def boxes(text: str) -> list[Box] | None:
    """The pairs in a bracketed list of pairs, or None for any other text.

    >>> boxes("{(0,2), (2,0)}"), boxes("[]"), boxes("(0, 2)")
    ([(0, 2), (2, 0)], [], None)
    """
    found = re.fullmatch(r"(?:\w+ *= *)?(?:(?:frozen)?set\((.*)\)|[(\[{](.*)[)\]}]|∅)", text, re.S)
    if not found:
        return None
    inside = found[2] or (found[1] or "").strip()[1:-1]
    if re.sub(_PAIR, "", inside).strip(" ,;\n"):
        return None
    return [(int(column), int(row)) for column, row in re.findall(_PAIR, inside)]


def lines_shaded(name: str, lists: list[str], size: int) -> list[Box]:
    """The boxes of Permuta's patterns that list whole columns, whole rows or both.

    >>> lines_shaded("CovincularPatt", ["[1]"], 1)
    [(0, 1), (1, 1)]
    """
    lines = [entries.numbers(entries.split(unwrap(text, ())), size + 1) for text in lists]
    if len(lines) != 1 + (name == "BivincularPatt"):
        raise InputError(f"{name} has the wrong number of arguments.")
    columns = [] if name == "CovincularPatt" else lines[0]
    rows = [] if name == "VincularPatt" else lines[-1]
    across = range(size + 1)
    return [(c, r) for c in columns for r in across] + [(c, r) for r in rows for c in across]
