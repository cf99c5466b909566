"""Read Dyck paths and labelled Motzkin paths."""

import re

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import layers

_SMALL_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2)
_UP_AND_DOWN = ("( )", "1 0", "+1 -1", "1 -1", "+ -", "/ \\", "↗ ↘", "↑ ↓", "N E")
_POWER = r"(\([^()]*\)|[UD]|[LH]_?\{?[0-9]\}?)(?:\^\{([0-9]+)\}|\^([0-9]+)|([⁰¹²³⁴-⁹]+))"
_STEP = {"U": "U", "D": "D"} | {f"{name}{label}": f"l{label}" for name in "LH" for label in "012"}


def read_dyck_path(text: str, limit: int) -> tuple[list[str], str]:
    """Return the Dyck path that cleaned text stands for, and a note on how it was read.

    >>> read_dyck_path("[1, 0]", limit=10)
    (['U', 'D'], 'Read “1” as U and “0” as D.')
    """
    body = _steps_text(text, {"DyckPath", "DyckWord"}, 2 * limit)
    if "." in body:  # an array of floats
        body = _steps_text(re.sub(r"(?<=[01])\.0*", " ", text), {"DyckWord"}, 2 * limit)
    note = ""
    for up, down in map(str.split, _UP_AND_DOWN):
        letters = body.replace(down, "D").replace(up, "U")
        if body.startswith((up, down)) and not letters.strip("UD"):
            body, note = letters, f"Read “{up}” as U and “{down}” as D."
            break
    else:
        if body.startswith(("1", "0")) and (stray := re.search("[^01]", body)):
            raise InputError(f"Step {stray.end()} is “{excerpt(stray[0])}”; use 1 or 0.")
    entries.check_size((len(body) + 1) // 2, limit, "semilength")
    return list(body), note


def read_motzkin_path(text: str, limit: int) -> tuple[list[str], str]:
    """Return the labelled Motzkin path that cleaned text stands for, and an empty note.

    >>> read_motzkin_path("Ul_2D", limit=10)
    (['U', 'l2', 'D'], '')
    """
    body = _steps_text(text, {"MotzkinPath"}, limit).translate(_SMALL_DIGITS)
    if "_" in body:
        body = re.sub(r"_\{([0-9]+)\}", r"\1", body).replace("L_", "L").replace("H_", "H")
    tokens = re.findall(r"[LH][0-9]*|.", body)
    entries.check_size(len(tokens), limit)
    if unlabelled := [tokens.index(name) for name in "LH" if name in tokens]:
        raise InputError(f"Step {min(unlabelled) + 1} is level and needs a label: ℓ₀, ℓ₁ or ℓ₂.")
    return [_STEP.get(token, token) for token in tokens], ""


def _steps_text(text: str, constructors: set[str], most_steps: int) -> str:
    """Return the steps in capitals, with nothing around or between them and no powers."""
    for layer in layers(text, constructors):
        if not text.strip("() ,"):  # these brackets are the steps
            break
        text = layer.inside
    if text in entries.EMPTY:
        return ""
    for letter in "udlhne":
        text = text.replace(letter, letter.upper())
    text = " ".join(entries.split(text))
    if "^" in text or not text.isascii():
        text = _without_powers(text, most_steps)
    return text.replace(" ", "")


def _without_powers(text: str, most_steps: int) -> str:
    steps = 0

    def repeat(found: re.Match[str]) -> str:
        nonlocal steps
        factor = found[1].strip("()").replace(" ", "")
        power = (found[2] or found[3] or found[4]).translate(_SMALL_DIGITS)
        steps += (sum(map(factor.count, "UDLH")) or len(factor) or 1) * int(power[:18])
        if steps > most_steps:
            raise LimitError(f"The path would have more than the limit of {most_steps:,} steps.")
        return factor * int(power[:18])

    return re.sub(_POWER, repeat, text)
