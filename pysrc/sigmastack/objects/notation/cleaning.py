"""Reduce pasted text to plain characters: no typography, LaTeX, prompt, label or quotes."""

import re
import unicodedata

from sigmastack.errors import InputError, LimitError, excerpt

_LOOKALIKES = {
    character: plain
    for plain, characters in {
        '"': "'`‘’‚“”„«»‹›「」",
        "[": "⟨〈〈《【⟦",
        "]": "⟩〉〉》】⟧",
        ",": "、،·•⋅∙",
        ".": "。",
        "...": "…⋯",
        "-": "−‐‑",
        "–": "‒—―",
        "|": "∣│¦",
        "=": "≔",
        ":": "↦",
        "∅": "Ø⌀",
        "\n": "\r\x85\u2028\u2029",
        " ": "\t\v\f~",
    }.items()
    for character in characters
}
_STYLES = (
    r"math(?:bf|rm|tt|it|sf)|text(?:bf|rm|tt|it|sf)?|boldsymbol|bm|pmb|emph|underline|mbox"
    r"|operatorname|ensuremath|bf|tt|rm|it|sf|bfseries|(?:text)?color\{\w+\}"
)
_LATEX_STYLED = rf"\\(?:{_STYLES}) *\{{([^{{}}]*)\}}|\{{\\(?:{_STYLES})(?![a-z]) *([^{{}}]*)\}}"
_LATEX_REWRITES = (
    (r"\\\\", "\n"),
    (r"\\begin\{array\}\{[^{}]*\}|\\(?:begin|end)\{\w+\*?\}", " "),
    (r"\\[,;:> ]|\\(?:q?quad|(?:en|thin|med|thick)space)(?![a-z])|\\hspace\*?\{[^{}]*\}|&", " "),
    (rf"\\(?:{_STYLES}|left|right|[bB]igg?[lr]?|displaystyle)(?![a-z]) *|\\[][()!]|\$", ""),
    (r"\{,\}|\\cdot(?![a-z])", ","),
    (r"\\(?:\{|lbrace)", "{"),
    (r"\\(?:\}|rbrace)", "}"),
    (r"\\l(?:angle|brack)", "["),
    (r"\\r(?:angle|brack)", "]"),
    (r"\\(?:mid|vert)", "|"),
    (r"\\[lc]?dots", "..."),
    (r"\\mapsto", ":"),
    (r"\\(?:var)?epsilon", "ε"),
    (r"\\(?:emptyset|varnothing)", "∅"),
    (r"\\ell *", "l"),
    (r"\\([UDH])", r"\1"),
)
_PROMPT = r"(?:sage:|gap>|>>>|(?:In|Out) ?\[\d+\](?::=|[:=])) *"
# Its brackets are closed: the = of a keyword argument does not end a label.
_LABEL = r"(?=[^=\n]{1,41}=)(?:[^\W\d]|\\)(?:[^=\n(]|\([^=\n()]*+\)|\([^=\n]*?\)\))*+="
_COMMENT = r"(?<![^\s,;])#(?!\d|N/A|[A-Z/0]+[!?]).*"  # but not a spreadsheet's #N/A or #VALUE!
_SYMPY_CYCLE = r"\\left\( (\d++(?:\\; \d++)*+)\\right\)"
_NUMPY_SCALAR = r"(?:np|numpy)\.(?:u?int|float|str_)\d*\(([^()]*)\)"
_NUMPY_TRAILER = r",\s*(?:dtype=[\w.<\"]+|shape=\([\d, ]*\))"
# Room for the wordiest forms, such as "np.int64(1234), " or two steps in LaTeX.
_CHARACTERS_PER_ENTRY = 40
_CHARACTERS_AROUND = 1000


def clean(text: str) -> str:
    r"""Return the text without typography, LaTeX, comments, a prompt, a label or quotes.

    >>> clean(r"$\pi = \mathbf{３}\,1\,2$.")
    '3 1 2'
    """
    if re.fullmatch(r"[0-9](?:[0-9 ,]*[0-9])?", text):
        return text
    text = _plain_characters(text.replace("\r\n", "\n")).replace("**", "").strip()
    text = uncommented(text).strip() or text
    # A path drawn with slashes is the one place where a backslash is not LaTeX.
    if ("\\" in text or "$" in text) and text.strip('/\\ "'):
        text = _without_latex(text).strip()
    if ".." in text:
        raise InputError("The dots stand for entries that were left out. Write every entry.")
    if "(" in text and ("np." in text or not text.startswith("(")):
        text = re.sub(_NUMPY_TRAILER, "", re.sub(_NUMPY_SCALAR, r"\1", text))
    if "( " in text:  # Spaces inside a call must not look like the quotes that are taken out next.
        text = re.sub(r"(?<=Permutation\() +([\d, ]*\d) *(?=\))", r"\1", text)
    if text.count('"') % 2 == 0:
        # Sage reads a quoted bracket as a cycle: the empty cycle keeps it from being a tuple.
        text = re.sub(r'(Permutation\(")(?=\()', r"\1()", text).replace('"', " ").strip()
    labelled = text
    for opening in (_PROMPT, _LABEL):
        if found := re.match(opening, text):
            text = text[found.end() :].lstrip()
    text = text.rstrip(" \n,;").removesuffix(".").rstrip()
    if labelled and not text:
        raise InputError(f"“{excerpt(labelled)}” has no entries.")
    return text


def uncommented(text: str) -> str:
    """Take the comment off the end of each line.

    >>> uncommented("2413 # sortable")
    '2413 '
    """
    return re.sub(_COMMENT, "", text) if "#" in text else text


def _plain_characters(text: str) -> str:
    if not text.isascii():
        return text.translate({ord(character): _plain(character) for character in set(text)})
    for character in "'`\r\t\v\f~":
        text = text.replace(character, _LOOKALIKES[character])
    return text


def _plain(character: str) -> str:
    # Not NFKC throughout, which would turn 1² into 12 and ⑩ into two entries.
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    category = unicodedata.category(character)
    if category == "Zs":
        return " "
    if category == "Cf" or "\ufe00" <= character <= "\ufe0f":  # invisible
        return ""
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category != "No" and len(plain := unicodedata.normalize("NFKC", character)) == 1:
        return _LOOKALIKES.get(plain, plain)
    return character


def _as_sympy_call(found: re.Match[str]) -> str:
    """SymPy's LaTeX has a spacing of its own, and starts each cycle at its least entry."""
    cycles = [cycle.split("\\; ") for cycle in re.findall(_SYMPY_CYCLE, found[0])]
    if any(cycle[0] != min(cycle, key=lambda entry: (len(entry), entry)) for cycle in cycles):
        return found[0]
    return "SymPy" + "".join(f"({', '.join(cycle)})" for cycle in cycles)


def _without_latex(text: str) -> str:
    if "\\left( " in text:
        text = re.sub(f"(?:{_SYMPY_CYCLE})++", _as_sympy_call, text)
    if "\\\\" in text:
        text = text.replace("\n", " ")  # rows end at the double backslash, not with the line
    for _ in range(3):  # styles nest, as in \underline{\mathbf{2}}
        text, count = re.subn(_LATEX_STYLED, lambda found: found[1] or found[2] or "", text)
        if not count:
            break
    for pattern, replacement in _LATEX_REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def cleaned_within(text: str, limit: int) -> str:
    """Clean text that is short enough to hold at most `limit` entries, and refuse any other."""
    check_text(text, limit)
    return clean(text)


def check_text(text: str, limit: int) -> None:
    """Refuse what is not text, or is too long to hold only `limit` entries."""
    if not isinstance(text, str):
        raise InputError(f"Expected text to read, not {type(text).__name__}.")
    if len(text) > _CHARACTERS_PER_ENTRY * limit + _CHARACTERS_AROUND:
        raise LimitError(
            f"The text has {len(text):,} characters, too many for the limit of {limit:,} entries."
        )
