"""Reading a session that was copied from the manual, prompts, output and all."""

import ast
import re
import warnings

_PROMPT = re.compile(r"\s*(>>>|\.\.\.)(?:\s|$)(.*)")


def without_prompts(text: str) -> str | None:
    r"""Return a session's code, each line in its place, or None if the text is no session.

    >>> without_prompts(">>> for x in 1, 2:\n...     x\n1\n...\n>>> x")
    'for x in 1, 2:\n    x\n\n\nx'
    """
    lines = re.split(r"\r\n?|\n", text)
    prompts = [_PROMPT.match(line) for line in lines]
    first = next((at for at, found in enumerate(prompts) if found and found[1] == ">>>"), None)
    if first is None or _is_python(text):
        return None
    # A selection often starts after its first prompt.
    code = [line if _is_python(line) else "" for line in lines[:1]] if first else []
    is_code = False
    for found in prompts[len(code) :]:
        is_code = found is not None and (found[1] == ">>>" or is_code)
        code.append(found[2] if found and is_code else "")
    return "\n".join(code)


def _is_python(text: str) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(text)
    except SyntaxError, ValueError, RecursionError, MemoryError:
        return False
    return True
