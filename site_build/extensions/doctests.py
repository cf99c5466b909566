"""Show a docstring's bare `>>>` example as code, where Markdown would see nested quotations."""

import re

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

_FENCED_OR_EXAMPLE = re.compile(
    r"^ *(?P<fence>`{3,}|~{3,}).*\n(?:.*\n)*? *(?P=fence)$|(?P<example>^>>> .*(?:\n.+)*)",
    re.MULTILINE,
)


def _fence(match: re.Match[str]) -> str:
    return f"```pycon\n{match[0]}\n```" if match["example"] else match[0]


class _FenceExamples(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        return _FENCED_OR_EXAMPLE.sub(_fence, "\n".join(lines)).split("\n")


class DoctestsExtension(Extension):
    """Puts a fence round each example, just before fences are read."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(_FenceExamples(md), "doctests", 27)


def makeExtension(**config: object) -> DoctestsExtension:
    """The entry point that Python-Markdown looks for."""
    return DoctestsExtension(**config)
