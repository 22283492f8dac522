"""The parts of a self-contained HTML page. Every piece of text is escaped as it goes in."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from html import escape

#: Red, green, blue and opacity of the areas on the map, by their style.
FILLS = {
    "before": (150, 170, 185, 190),
    "covered": (64, 160, 214, 170),
    "short": (230, 97, 1, 130),
    "ground": (255, 214, 10, 100),
}

STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:880px;margin:2em auto;padding:0 1em}
h1,p,li,td{overflow-wrap:anywhere}
h1{font-size:1.6em}
h2{margin-top:1.6em;font-size:1.2em;break-after:avoid}
.answer{font-size:1.25em;font-weight:600}
.tiles{display:flex;flex-wrap:wrap;gap:10px}
.tiles div{flex:1;background:#eef3f8;border-radius:6px;padding:10px 14px;white-space:nowrap}
.tiles b{display:block;font-size:1.35em}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:3px 10px;text-align:left;vertical-align:top;border-bottom:1px solid #dde3ea}
th{background:#eef3f8}
small{display:block;color:#5a6878}
.numbers{width:100%}
.numbers td+td,.numbers th+th{text-align:right;overflow-wrap:normal}
.settings{font-size:.85em}
figure{margin:0}
figure,tr,svg,.tiles{break-inside:avoid}
svg{width:100%;border:1px solid #dde3ea;border-radius:6px}
svg text{font-size:12px;fill:#4a5868}
path{fill:none;stroke-linecap:round;stroke-linejoin:round}
circle,rect{fill:currentColor}
.before,.covered,.short,.hidden{stroke:currentColor;stroke-width:2.6}
.few .before,.few .covered,.few .short,.few .hidden{stroke-width:7}
.before{color:#8497a6}
.covered{color:#1f8ac9}
.short{color:#e66101}
.hidden{color:#8e24aa}
.ground{color:#f2cf2e}
.outline{stroke:#55626f;stroke-width:.8}
.link{stroke:#10304d;stroke-opacity:.3;stroke-width:.6;color:#8897a6}
.disk{fill:#2b7bba0d;stroke:#1b5c92;stroke-opacity:.6;color:#1b5c92}
.range{stroke:#1b5c92;stroke-opacity:.35;stroke-dasharray:3 5;color:#1b5c92}
.new,.chosen{color:#10304d}
.existing{color:#1a7a42}
.badge rect{stroke:#fff}
.badge text{fill:#fff;font-size:11px;font-weight:600;text-anchor:middle}
.off{color:#77828f}
.driver{color:#b2182b}
.driver circle{fill:none;stroke:currentColor;stroke-width:1.6}
.bar{stroke:#1d2733;stroke-width:2}
.scale{stroke:#fff;stroke-width:3;paint-order:stroke}
.grid{stroke:#e6ebf0}
.cost{stroke:#2b7bba;stroke-width:2;color:#2b7bba}
.bound{stroke:#e8710a;stroke-width:2;color:#e8710a}
.key span{margin-right:1.2em;display:inline-block}
@page{margin:16mm}
@media print{body{margin:0;max-width:none;font-size:10.5pt;print-color-adjust:exact;-webkit-print-color-adjust:exact}}
"""
#: How a legend shows the styles that are no dots.
_SYMBOLS = {"existing": "■", "ground": "■", "disk": "◯", "range": "◌", "driver": "○", "link": "―"}


class Markup(str):
    """HTML in which all text is escaped already."""


def page(title: str, body: list[str]) -> str:
    """Return the page with these parts under its title."""
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{tag("title", title)}'
    lines = [f"<!DOCTYPE html>\n<html><head>{head}<style>{STYLE}</style></head><body>", tag("h1", title), *body]
    return "\n".join([*lines, "</body></html>\n"])


def tile_row(tiles: Mapping[str, str]) -> str:
    """Return headline figures under their names."""
    cells = "".join(f"<div>{escape(name)}{tag('b', text)}</div>" for name, text in tiles.items())
    return f'<div class="tiles">{cells}</div>'


def percent(share: float, rounded: Callable[[float], int] = math.floor) -> str:
    """Round so that 99.999 % is not shown as all, nor a bound as less than it is."""
    return f"{rounded(round(100 * share, 6)) / 100:g}"


def tag(name: str, text: object, style: str = "") -> str:
    """Return an element with this text."""
    inner = text if isinstance(text, Markup) else escape("" if text is None else str(text))
    return f'<{name} class="{style}">{inner}</{name}>' if style else f"<{name}>{inner}</{name}>"


def bullets(texts: Iterable[str]) -> str:
    return f"<ul>{''.join(tag('li', text) for text in texts if text)}</ul>"


def key(labels: Mapping[str, str]) -> str:
    """Return a legend, from labels by their style."""
    entries = (
        f"<span>{tag('b', _SYMBOLS.get(name, '●'), name)} {escape(label)}</span>" for name, label in labels.items()
    )
    return f'<p class="key">{" ".join(entries)}</p>'


def table(headings: Iterable[str], rows: Iterable[Iterable[object]], style: str = "") -> str:
    """Return a table, whose headings repeat on each printed page."""
    head = "".join(tag("th", heading) for heading in headings)
    body = "\n".join(f"<tr>{''.join(tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f'<table class="{style}"><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>'
