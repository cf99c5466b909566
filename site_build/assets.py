"""The page's own script, stylesheet and fonts."""

import re
from importlib import import_module
from itertools import product

from site_build.bundling import OLDEST_BROWSERS, Bundle, bundle
from site_build.paths import FIGURES, NODE_MODULES, ROOT

_FONTS = {
    "Source Serif 4 Variable": ("source-serif-4", ("normal", "italic")),
    "Inter Variable": ("inter", ("normal",)),
}


def _unicode_range(folder: str, file: str) -> str:
    """The characters in a font's file, as its package's own stylesheets give them."""
    rule = re.compile(rf"{re.escape(file)}[^}}]*unicode-range: ([^;]+)")
    sheets = sorted((NODE_MODULES / folder).glob("wght*.css"))
    return str(rule.findall("".join(sheet.read_text() for sheet in sheets))[0])


def _font_faces() -> str:
    rules = []
    for family, (package, styles) in _FONTS.items():
        folder = f"@fontsource-variable/{package}"
        # Both files have a space, and the last wins. A Greek one would cut text up at each word.
        for style, subset in product(styles, ("greek", "latin")):
            file = f"files/{package}-{subset}-wght-{style}.woff2"
            # An optional font is never swapped in late, so no text moves; the theme preloads them.
            rules.append(
                f'@font-face {{ font-family: "{family}"; font-style: {style}; font-weight: 100 900;'
                f" font-display: optional; unicode-range: {_unicode_range(folder, file)};"
                f' src: url({folder}/{file}) format("woff2") }}'
            )
    return "\n".join(rules)


def stylesheet() -> Bundle:
    """KaTeX's styles, the theme's repairs, the shared styles, each page's own, and the palette."""
    sheets = [
        NODE_MODULES / "katex/dist/katex.css",
        ROOT / "site_build/styles/theme.css",
        *sorted((ROOT / "docs/assets/css").glob("*.css")),
        *sorted(FIGURES.rglob("*.css")),
    ]
    imports = [f'@import "./{sheet.relative_to(ROOT).as_posix()}";' for sheet in sheets]
    # Imported late, so that `mkdocs serve` sees each edit to the library.
    palette = import_module("sigmastack.drawing.palette").stylesheet()
    return bundle("site", "\n".join([*imports, _font_faces(), palette]), "style")


def script() -> Bundle:
    """A classic script, because browsers refuse modules on pages opened from disk."""
    entries = ("visit/navigation", "main", "visit/offline", "visit/disk")
    source = "".join(f'import "./docs/assets/js/{entry}.js";' for entry in entries)
    # Both the event and the condition are fallback.js's.
    source += 'dispatchEvent(new Event("ss-started"));'
    return bundle("site", source, "script", unless="window.isBrowserTooOld")


def fallback() -> dict[str, str]:
    """Return the script and the style that each page carries in case its own script cannot run."""
    *others, last = (f"{name} {version}" for name, version in OLDEST_BROWSERS.items())
    names = {"OLDEST_BROWSERS": f"{', '.join(others)} or {last}"}
    source = 'import "./docs/assets/js/visit/fallback.js"'
    made = {
        "script": bundle("fallback", source, "script", names, targets=("es5",)),
        "style": bundle("fallback", '@import "./site_build/styles/fallback.css";', "style"),
    }
    return {kind: each.files[each.entry].decode().strip() for kind, each in made.items()}


def preloaded_fonts(styles: Bundle) -> dict[str, list[str]]:
    """The font files that every page needs, and those that nearly every formula does."""
    text = tuple(package for package, _ in _FONTS.values())
    maths = ("KaTeX_Main-Regular", "KaTeX_Math-Italic")
    return {
        "text": [name for name in styles.files if name.startswith(text)],
        "maths": [name for name in styles.files if name.startswith(maths)],
    }
