"""`[[key]]` and `[[key|text]]`: a link to a statement, term or source that also shows it in place.

Each page ends with hidden copies of the definitions that it refers to. `[[ours]]` is a badge.
"""

import logging
import posixpath
import re
from typing import Any

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

from site_build.extensions.catalogue import Entry, catalogue

_REFERENCE = re.compile(
    r"(?P<code>(?P<ticks>`+)[\s\S]*?(?P=ticks))"
    r"|\[\[(?P<key>[@#]?[\w.-]+)(?:\|(?P<text>(?:[^\[\]]|\[[^\[\]]*\])+))?\]\]"
)
_LINK = re.compile(r"\[([^\[\]]+)\]\((?!https?:)[^()\s]+\.md[^()\s]*\)")
_BADGE = '<span class="ss-ours" title="Added by this site; not in the paper">ours</span>'

log = logging.getLogger("mkdocs.references")


def link_to(md: Markdown, page: str, anchor: str) -> str:
    """A link from the page being rendered, in the form that MkDocs checks."""
    links: Any = md.treeprocessors["relpath"]
    return f"{posixpath.relpath(page, posixpath.dirname(links.file.src_uri) or '.')}#{anchor}"


class _Resolve(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        if "relpath" not in self.md.treeprocessors:
            return lines
        self.entries = catalogue()
        self.used: dict[str, Entry] = {}
        text = _REFERENCE.sub(self._linked, "\n".join(lines))
        return "\n\n".join([text, *map(self._pop_up, self.used.values())]).split("\n")

    def _words(self, match: re.Match[str]) -> str:
        key = match["key"]
        if match["code"]:
            return match["code"]
        if key == "ours":
            return _BADGE
        if key not in self.entries:
            log.warning(
                "%s refers to nothing: no statement, term or source has that key.", match[0]
            )
            return match["text"] or key
        return match["text"] or self.entries[key].name

    def _linked(self, match: re.Match[str]) -> str:
        entry = self.entries.get(match["key"])
        if entry is None:
            return self._words(match)
        self.used[entry.anchor] = entry
        target = link_to(self.md, entry.page, entry.anchor)
        kind = entry.anchor.partition("-")[0]
        attributes = f".ss-reference .ss-to-{kind} aria-describedby=about-{entry.anchor}"
        return f"[{self._words(match)}]({target}){{{attributes}}}"

    def _pop_up(self, entry: Entry) -> str:
        definition = _LINK.sub(r"\1", _REFERENCE.sub(self._words, entry.definition))
        attributes = "[role=tooltip][hidden][data-search-exclude]"
        target = link_to(self.md, entry.page, entry.anchor)
        return (
            f"/// html | ss-definition#about-{entry.anchor}{attributes}\n    markdown: block\n\n"
            f"[{entry.heading}]({target})\n\n{definition}\n\n///"
        )


class ReferencesExtension(Extension):
    """Resolves references once statements have been expanded."""

    def extendMarkdown(self, md: Markdown) -> None:
        md.block_level_elements += ["ss-definition", "ss-source"]
        md.preprocessors.register(_Resolve(md), "references", 105)


def makeExtension(**config: object) -> ReferencesExtension:
    """The entry point that Python-Markdown looks for."""
    return ReferencesExtension(**config)
