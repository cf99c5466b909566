"""The colours of every figure, by name, for a light and a dark page."""

from typing import Literal

Colour = Literal[
    "paper", "ink", "muted", "faint", "wash",
    "blue", "red", "green", "orange", "purple",
    "bluewash", "redwash", "greenwash", "orangewash", "purplewash",
]  # fmt: skip

# (light, dark). Ink, muted and the five hues are readable as text on paper and on any wash.
PALETTE: dict[Colour, tuple[str, str]] = {
    "paper": ("#ffffff", "#1b1e25"),
    "ink": ("#1f2933", "#e4e7ec"),
    "muted": ("#596472", "#a6aebb"),
    "faint": ("#ccd2da", "#474e5c"),
    "wash": ("#f3f5f8", "#262a34"),
    "blue": ("#1d5bb8", "#86b4f7"),
    "red": ("#bb2440", "#ff96a4"),
    "green": ("#17703f", "#72d39b"),
    "orange": ("#a14d00", "#f5b26b"),
    "purple": ("#7040b4", "#c4a5f5"),
    "bluewash": ("#e4eefc", "#22334f"),
    "redwash": ("#fde8eb", "#472730"),
    "greenwash": ("#e2f4e9", "#1f3a2d"),
    "orangewash": ("#fdefdc", "#42321f"),
    "purplewash": ("#f0e9fb", "#342a4b"),
}


def light(colour: Colour) -> str:
    """The colour on white, as exported figures use it."""
    return PALETTE[colour][0]


def stylesheet() -> str:
    """CSS that gives each colour a variable, a fill class and a stroke class."""
    on_light, on_dark = (
        "".join(f"--ss-{name}:{shades[scheme]};" for name, shades in PALETTE.items())
        for scheme in (0, 1)
    )
    classes = "".join(
        f".f-{name}{{fill:var(--ss-{name})}}.s-{name}{{stroke:var(--ss-{name})}}"
        for name in PALETTE
    )
    dark = f'@media screen{{[data-md-color-scheme="slate"]{{{on_dark}}}}}'
    return f":root{{{on_light}}}{dark}{classes}"
