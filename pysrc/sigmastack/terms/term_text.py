"""Terms written as text: a series, pairs of index and term, a table or b-file, or a list."""

import csv
import re
from collections.abc import Sequence

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.terms.numerals import GROUPED, NO_BREAK, split_list, whole_numbers_of

#: The terms, and the index of the first if the text gives it.
Indexed = tuple[list[int], int | None]

MOST_TERMS = 100_000
_DEEPEST_BRACKETS = 4

_CHARACTERS = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("\u2007\u2009\u202f", NO_BREAK)
    | dict.fromkeys("\ufeff\u200b\x1a$")
    | {"\r": "\n", "’": "'", "⋯": "…", "·": "*"}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
# What programs and pages print around the terms, and what stands in for it.
_SURROUNDINGS = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (r"\\\n *(?:> +)?", ""),  # a long number that Maple or Mathematica has broken
        (r"^> {3,}", ""),  # Mathematica's later lines, in a terminal
        (r"#(?!N/A|[A-Z/0]+[!?]|#).*|^ *##.*[^#\s].*|^sep=.$|^```\w*", ""),
        (r"^ *(?:sage:|>>>|In ?\[\d+\]:=?).*\n(?=\s*\S)", ""),
        (r"^ *(?:>|gp ?>|\?) .*[a-z].*\n(?=\s*\S)", ""),
        (r"^ *(?:Out ?\[\d+\](?://\w+)?[=:]|%\d+ =|\[\d+\] (?= *-?\d))", ""),
        (r"(?<=[\d\])])\s{2,}\(\d+(?:\.\d+)*\)\s*\Z", ""),  # Maple's label
        (r"\(list; graph;[^)]*\)|^%[A-RV-Z] A\d{6}.*|^(?:%[STU] )?A\d{6}\b:?", ""),
        (r"\\[lc]?dots[bc]?|\.{2,}|\. \. \.", "…"),
        (r"(?<=\d)(?:\{,\}|\\,)(?=\d{3})", "_"),
        (r"\\(?=[{}])|\\left|\\right", ""),
        (r"(?:np\.u?int\d+|Integer|ZZ|mpz)\((-?\d+)\)|, *dtype=\w+", r"\1"),
    )
]
_OFFSET = re.compile(
    r"^\s*(?:(?:OFFSET|%O A\d{6}):?\s+(-?\d+)(?:, ?\d+)?|From n = (-?\d+):)", re.M | re.I
)
_PAIRS = [
    re.compile(pattern)
    for pattern in (
        r'\{"length": (-?\d+), "count": (-?\d+)\}',
        r"""["']?(?<![\d-])(-?\d+)["']? *(?::|->|→|=>?) *(-?\d+)""",
        r"\b[A-Za-z](?:[(\[]|_\{?)(-?\d+)[)\]}]? *:?= *(-?\d+)",
        r"[(\[{] *(-?\d+) *[, ] *(-?\d+) *[)\]}]",
    )
]
_MONOMIAL = re.compile(r"([-+])(\d*)\*?(?:([a-z])(?:\^\{?(\d+)\}?)?)?")
_HEADING_OF_TERMS = re.compile(r"count|sortable|term|size|value|number|^[a-z][(_]n", re.I)


def terms_in(text: str, doubts: list[str]) -> Indexed:
    """Return the terms of a text, and add to `doubts` whatever could have been meant otherwise."""
    text = text.replace("\r\n", "\n").translate(_CHARACTERS)
    # Runs of white space are cut short, or some of the searches below would be quadratic.
    text = re.sub(r"\s{9,}", _shortened, text)
    start = None
    if offset := _OFFSET.search(text):
        start, text = int((offset[1] or offset[2])[:20]), _OFFSET.sub("", text)
    for pattern, replacement in _SURROUNDINGS:
        text = pattern.sub(replacement, text)
    # The name that a program gives to its result.
    text = re.sub(r"\A\s*[A-Za-z]\w*(?:\([a-z]\))? *:?=", "", text)
    found = _series(text, doubts) or _pairs(text, doubts) or _table(text, doubts)
    return found or (_list(text, doubts), start)


def _shortened(spaces: re.Match[str]) -> str:
    return "\n" if "\n" in spaces[0] else "\t" if "\t" in spaces[0] else " " * 4


def first_index(indices: Sequence[int]) -> int:
    """Return the first of some indices, which must count up by 1."""
    for expected, index in enumerate(indices, indices[0]):
        if index != expected:
            raise InputError(
                f"The indices must count up by 1, but n = {expected - 1} is followed by "
                f"n = {excerpt(str(index))}. Give every term, with any that is 0."
            )
    return indices[0]


def _indexed(pairs: Sequence[Sequence[str]], doubts: list[str]) -> Indexed:
    start = first_index([int(pair[0][:20]) for pair in pairs])
    return whole_numbers_of([pair[1] for pair in pairs], doubts), start


def _series(text: str, doubts: list[str]) -> Indexed | None:
    """1 + x + 2*x^2 + O(x^3)"""
    if not re.search(r"\b\d*[a-z] ?(?:\^|\*\*|[²³⁴-⁹¹])", text) or "," in text or "+" not in text:
        return None
    text = re.sub(r"[⁰¹²³⁴-⁹]+", lambda m: "^" + m[0].translate(_SUPERSCRIPTS), text)
    text = re.sub(r"\s", "", text).replace("**", "^").rstrip(";:.")
    order = re.search(r"\+(?:O[(\[][a-z]\]?\^\{?(\d+)\}?\)?|…)$", text)
    text = text[: order.start()] if order else text
    numerals: dict[int, str] = {}
    letters = set()
    for part in re.split(r"(?<=.)(?=[-+])", text if text[:1] == "-" else f"+{text}"):
        if not (monomial := _MONOMIAL.fullmatch(part)) or len(part) == 1:
            raise InputError(
                f"“{excerpt(part)}” is not a term of a series with whole coefficients, such as "
                "5*x^3. Expand a formula as a series first."
            )
        sign, digits, letter, power = monomial.groups()
        n = int(power[:20]) if power else int(bool(letter))
        letters.add(letter)
        if n in numerals or len(letters - {None}) > 1:
            raise InputError(f"“{excerpt(part)}” repeats a power, or brings a second variable.")
        numerals[n] = sign + (digits or "1")
    count = max(max(numerals) + 1, int(order[1][:20]) if order and order[1] else 0)
    if count > MOST_TERMS:
        raise LimitError(f"The limit is {MOST_TERMS:,} terms.")
    return whole_numbers_of([numerals.get(n, "0") for n in range(count)], doubts), 0


def _pairs(text: str, doubts: list[str]) -> Indexed | None:
    """{0: 1, 1: 2}, a(0) = 1, a(1) = 2, {{0, 1}, {1, 2}}, or what `count --json` prints."""
    for pattern in _PAIRS:
        pairs = pattern.findall(text)
        if len(pairs) > 1 and not re.search(r"\d", pattern.sub("", text)):
            return _indexed(sorted(pairs, key=lambda pair: int(pair[0][:20])), doubts)
    return None


def _rows(lines: Sequence[str]) -> list[list[str]]:
    """The cells of each line, up to its last that is not empty."""
    body = "\n".join(lines[1:])
    mark = next((mark for mark in "\t;|" if mark in body), None)
    if mark is None and re.search(r'^ *"?-?\d+"?,|^[^\d ]*,', lines[1]):
        mark = ","
    rows = [_cells(line, mark or " ") for line in lines]
    for row in rows:
        while row and not row[-1]:
            row.pop()
    return rows


def _cells(line: str, mark: str) -> list[str]:
    if mark in "\t| ":  # The OEIS puts two tabs between its columns.
        return [cell.strip(' "') for cell in line.split(mark) if cell.strip()]
    if '"' not in line or len(line) > csv.field_size_limit():
        return [cell.strip() for cell in line.split(mark)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=mark))]


def _is_index(cell: str) -> bool:
    return bool(re.fullmatch(r"-?\d{1,9}", cell))


def _counts_up(cells: Sequence[str]) -> bool:
    return all(map(_is_index, cells)) and all(
        int(cell) == n for n, cell in enumerate(cells, int(cells[0]))
    )


def _is_wrapped(lines: Sequence[str]) -> bool:
    """Whether each line but the last ends in a comma, which makes them one list."""
    return [line.rstrip()[-1] == "," for line in lines] == [*[True] * (len(lines) - 1), False]


def _table(text: str, doubts: list[str]) -> Indexed | None:
    """Indices beside their terms, as in a b-file, or above them."""
    lines = [line for line in text.split("\n") if re.search(r"\w", line)]
    if len(lines) < 2 or _is_wrapped(lines):
        return None
    rows = _rows(lines)
    if len(rows) == 2 and len(rows[0]) == len(rows[1]) > 3 and _counts_up(rows[0][1:]):
        is_labelled = not _is_index(rows[0][0])
        if not is_labelled:
            doubts.append("The first row was read as the indices of the second.")
        return _indexed(list(zip(*rows, strict=True))[is_labelled:], doubts)
    heading = None
    if rows[0] and not _is_index(rows[0][0]) and re.search("[A-Za-z]", lines[0]):
        heading, rows, lines = rows[0], rows[1:], lines[1:]
    first = rows[:3]
    # One row may lack its term: that is then refused, and not read as a list.
    if sum(len(row) > 1 for row in first) < 2 or not all(
        row and _is_index(row[0]) for row in first
    ):
        return None
    in_two_columns = len(rows) > 2 and all(len(row) == 2 for row in first)
    if not (in_two_columns or _counts_up([row[0] for row in first])):
        return None
    if not heading and all(GROUPED.fullmatch(line.strip()) for line in lines):
        if not _counts_up([row[0] for row in rows]):
            return None
        if "," in lines[0]:
            raise InputError(
                f"“{lines[0].strip()}” could be one term, or an index and a term. Put a tab "
                "between the columns, or leave out the marks between thousands."
            )
    column = _column_of_terms(heading, max(map(len, first)), doubts)
    for line, row in zip(lines, rows, strict=True):
        if len(row) <= column or not _is_index(row[0]) or len(row) > max(2, len(heading or ())):
            raise InputError(f"The line “{excerpt(line.strip())}” is not an index and a term.")
    return _indexed([(row[0], row[column]) for row in rows], doubts)


def _column_of_terms(heading: Sequence[str] | None, columns: int, doubts: list[str]) -> int:
    if columns == 2:
        return 1
    named = [i for i, name in enumerate(heading or ()) if i and _HEADING_OF_TERMS.search(name)]
    if not heading or len(named) != 1:
        raise InputError(
            f"The table has {columns} columns, and which holds the terms is not clear. "
            "Keep only the indices and the terms."
        )
    doubts.append(f"The terms were taken from the column “{excerpt(heading[named[0]])}”.")
    return named[0]


def _list(text: str, doubts: list[str]) -> list[int]:
    # A heading, on its own line or cell or before a colon.
    heading = re.match(r"\s*\"?([^\W\d][^\d\n\t,;:]*)([\n\t,;:])(?=\s*[-\"(\[{<]*\s*\d)", text)
    if heading:
        text = text[heading.end() :]
        if heading[2] in ",;" and "(" not in heading[1]:
            doubts.append(f"“{excerpt(heading[1])}” was read as a heading, and not as a term.")
    # Whatever words a page prints under the list.
    text = re.sub(r"…,?\s*(?:\n[A-Za-z].*\s*)*\Z", "…", text)
    text = text.strip().rstrip(";:.")
    for _ in range(_DEEPEST_BRACKETS):
        if inside := re.fullmatch(r"(?:[A-Za-z][\w.]*)?[(\[{<](.*)[)\]}>]", text, re.DOTALL):
            text = inside[1].strip()
    text = re.sub(r"\bQQ,|\bZZ,|\A\s*[(\[{]|[)\]}]\Z|(?:…|etc)\Z", "", text).strip()
    if text.startswith("…"):
        text = text[1:]
        doubts.append("The terms before “…” are unknown, so the first one given starts the list.")
    numerals = split_list(text, doubts)
    is_bare = not re.search(r"[,;]", text)
    if is_bare and len(numerals) >= 12 and len(numerals) % 2 == 0 and _counts_up(numerals[::2]):
        raise InputError(
            "Every other number counts up by 1, so these could be terms, or indices and terms. "
            "Put commas between terms, or each index and its term on a line."
        )
    return whole_numbers_of(numerals, doubts)
