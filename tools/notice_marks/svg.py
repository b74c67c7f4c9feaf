"""The few SVG Tiny elements that signs are made of.

Elements have no colour of their own. `inked` gives them one, so a pictogram serves both its black and its white sign.
"""

from __future__ import annotations

from dataclasses import dataclass

# Day values of the tokens in resources/portrayal/inks.csv
BLACK = "#000000"
WHITE = "#ffffff"
GREY = "#768c97"
RED = "#ea5471"
GREEN = "#52e83b"
YELLOW = "#e1e139"
BLUE = "#2e7bff"

OUTLINE = 2
VALUE = "$value"


@dataclass(frozen=True)
class Sign:
    """A drawing, and the size of the box around 0,0 that holds it without its outline."""

    width: float
    height: float
    body: str

    def svg(self) -> str:
        width, height = self.width + OUTLINE, self.height + OUTLINE
        box = f"{-width / 2:g} {-height / 2:g} {width:g} {height:g}"
        return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}">\n{self.body}</svg>\n'


def box(width: float, height: float, x: float = 0, y: float = 0) -> str:
    """Path data of a rectangle centred on x, y."""
    return f"M{x - width / 2:g} {y - height / 2:g}h{width:g}v{height:g}h{-width:g}Z"


def circle(radius: float, x: float = 0, y: float = 0) -> str:
    """Path data of a circle."""
    arc = f"a{radius:g} {radius:g} 0 0 1"
    return f"M{x - radius:g} {y:g}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0Z"


def rhombus(reach: float, x: float = 0) -> str:
    """Path data of a square that stands on a corner."""
    return f"M{x - reach:g} 0L{x:g} {-reach:g}L{x + reach:g} 0L{x:g} {reach:g}Z"


def shape(*paths: str) -> str:
    return "".join(f'<path d="{path}" stroke="none"/>\n' for path in paths)


def line(path: str, width: float, *, rounded: bool = False) -> str:
    ends = ' stroke-linecap="round"' if rounded else ""
    return f'<path d="{path}" fill="none" stroke-width="{width:g}" stroke-linejoin="round"{ends}/>\n'


def text(content: str, size: int, y: float = 0, x: float = 0) -> str:
    """Capitals or figures whose middle is at x, y. Qt knows no dominant-baseline."""
    return (
        f'<text x="{x:g}" y="{y + 0.36 * size:.1f}" font-family="sans-serif" font-weight="bold" font-size="{size}"'
        f' text-anchor="middle" stroke="none">{content}</text>\n'
    )


def inked(colour: str, content: str) -> str:
    return f'<g fill="{colour}" stroke="{colour}">\n{content}</g>\n' if content else ""


def outlined(path: str, fill: str = "none") -> str:
    return f'<path d="{path}" fill="{fill}" stroke="{BLACK}" stroke-width="{OUTLINE}" stroke-linejoin="round"/>\n'


def transformed(transform: str, content: str) -> str:
    return f'<g transform="{transform}">\n{content}</g>\n' if content else ""


def moved(content: str, x: float, y: float) -> str:
    return transformed(f"translate({x:g} {y:g})", content)


def turned(content: str, degrees: float) -> str:
    return transformed(f"rotate({degrees:g})", content)


def scaled(content: str, x: float, y: float | None = None) -> str:
    return transformed(f"scale({x:g} {x if y is None else y:g})", content)


def mirrored(content: str) -> str:
    return scaled(content, -1, 1)
