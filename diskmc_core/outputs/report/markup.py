"""The parts of a self-contained HTML page. Every piece of text is escaped as it goes in."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from html import escape

STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:880px;margin:2em auto;padding:0 1em}
h2{margin-top:1.8em;font-size:1.2em}
.tiles{display:flex;flex-wrap:wrap;gap:10px}
.tiles div{flex:1;background:#eef3f8;border-radius:6px;padding:10px 14px;white-space:nowrap}
.tiles b{display:block;font-size:1.35em}
.scroll{overflow:auto;max-height:44em}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:3px 12px;text-align:left;border-bottom:1px solid #dde3ea;white-space:nowrap}
.numbers td:nth-child(-n+6),.numbers th:nth-child(-n+6){text-align:right}
th{position:sticky;top:0;background:#eef3f8}
svg{width:100%;border:1px solid #dde3ea;border-radius:6px}
svg text{font-size:12px;fill:#4a5868}
path{fill:none;stroke-linecap:round;stroke-linejoin:round}
.area{fill:#e9e4d4;fill-rule:evenodd;stroke:#8b8468;color:#8b8468}
.demand{stroke:#8b8468;stroke-width:2;color:#8b8468}
.short{stroke:#d7191c;stroke-width:2.2;color:#d7191c}
.hidden{stroke:#8e24aa;stroke-width:2.2;color:#8e24aa}
.few .demand,.few .short,.few .hidden{stroke-width:5}
.disk{fill:#2b7bba22;stroke:#2b7bba;color:#2b7bba}
.on{color:#10304d}
.existing{color:#1a9850}
.off{color:#77828f}
.driver{color:#e8710a}
.bar{stroke:#1d2733;stroke-width:2}
.grid{stroke:#e6ebf0}
.cost{stroke:#2b7bba;stroke-width:2;color:#2b7bba}
.bound{stroke:#e8710a;stroke-width:2;color:#e8710a}
circle{fill:currentColor}
.key span{margin-right:1.4em;white-space:nowrap}
"""


def page(title: str, body: list[str]) -> str:
    """Return the page with these parts under its title."""
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{tag("title", title)}'
    lines = [f"<!DOCTYPE html>\n<html><head>{head}<style>{STYLE}</style></head><body>", tag("h1", title), *body]
    return "\n".join([*lines, "</body></html>\n"])


def tile_row(tiles: dict[str, str]) -> str:
    """Return headline figures under their names."""
    cells = "".join(f"<div>{escape(name)}{tag('b', text)}</div>" for name, text in tiles.items())
    return f'<div class="tiles">{cells}</div>'


def percent(share: float, rounded: Callable[[float], int] = math.floor) -> str:
    """Round so that 99.999 % is not shown as all, nor a bound as less than it is."""
    return f"{rounded(round(100 * share, 6)) / 100:g}"


def tag(name: str, text: object) -> str:
    """Return an element with this text."""
    return f"<{name}>{escape('' if text is None else str(text))}</{name}>"


def key(labels: dict[str, str]) -> str:
    """Return a legend, from labels by their style."""
    entries = (f'<span><b class="{name}">●</b> {escape(label)}</span>' for name, label in labels.items())
    return f'<p class="key">{" ".join(entries)}</p>'


def table(headings: Iterable[str], rows: Iterable[Iterable[object]], style: str = "") -> str:
    """Return a table that scrolls."""
    head = "".join(tag("th", heading) for heading in headings)
    body = "\n".join(f"<tr>{''.join(tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f'<div class="scroll {style}"><table><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table></div>'
