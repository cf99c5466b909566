"""Turning plain text into LaTeX that pdflatex typesets as that text, with no extra package."""

import unicodedata

_TEXT = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "[": "{[}", "]": "{]}", "–": "--", "—": "---", "…": r"\ldots{}",
    "‘": "`", "’": "'", "“": "``", "”": "''",
}  # fmt: skip
_MATHS = {
    "<": "<", ">": ">", "|": "|", "−": "-", "×": r"\times", "·": r"\cdot", "′": "'",
    "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≃": r"\simeq", "≈": r"\approx", "∈": r"\in",
    "→": r"\to", "←": r"\gets", "↑": r"\uparrow", "↓": r"\downarrow", "↦": r"\mapsto",
    "↔": r"\leftrightarrow", "⋮": r"\vdots", "⋯": r"\cdots", "⋱": r"\ddots", "∞": r"\infty",
    "∅": r"\emptyset", "⊕": r"\oplus", "⊖": r"\ominus", "✓": r"\surd", "✗": r"\times",
    "ℓ": r"\ell", "α": r"\alpha", "β": r"\beta", "γ": r"\gamma", "δ": r"\delta",
    "ε": r"\varepsilon", "λ": r"\lambda", "μ": r"\mu", "π": r"\pi", "σ": r"\sigma", "τ": r"\tau",
    "φ": r"\phi", "ψ": r"\psi", "Δ": r"\Delta", "Ξ": r"\Xi", "Σ": r"\Sigma",
}  # fmt: skip
_SCRIPTS = {"<sub>": "_", "<super>": "^"}


def tex_text(text: str) -> str:
    r"""Escape text for LaTeX. A character that it cannot set is shown by its code point.

    >>> print(tex_text("σ & 50%"))
    $\sigma$ \& 50\%
    """
    return "".join(map(_character, text))


def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATHS:
        return f"${_MATHS[character]}$"
    if character.isspace():
        return " "
    if character.isascii() and character.isprintable():
        return character
    tag, _, code = unicodedata.decomposition(character).partition(" ")
    if tag in _SCRIPTS and " " not in code:
        return f"${_SCRIPTS[tag]}{{{_character(chr(int(code, 16))).strip('$')}}}$"
    return f"U+{ord(character):04X}"
