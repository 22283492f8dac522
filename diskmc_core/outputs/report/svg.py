"""The parts of the report's inline pictures."""

from __future__ import annotations

import base64
import struct
import zlib
from html import escape

import numpy as np

from ...arrays import Floats, Ints

WIDTH, MARGIN = 860, 20


def svg(height: int, title: str, parts: list[str]) -> str:
    return f'<svg viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{escape(title)}">{"".join(parts)}</svg>'


def line(pixels: Floats) -> str:
    """Join pixels, leaving out those that repeat the one before."""
    pixels = pixels.round(1)
    moves = np.append(True, np.diff((2 * pixels).round(), axis=0).any(axis=1))
    return "M" + " ".join(f"{x:g},{y:g}" for x, y in pixels[moves])


def markers(name: str, pixels: Floats, radius: float) -> str:
    cells = np.unique(pixels.round() @ (1, 1j))
    circles = "".join(f'<circle cx="{cell.real:g}" cy="{cell.imag:g}" r="{radius}"/>' for cell in cells)
    return f'<g class="{name}">{circles}</g>'


def dots(name: str, pixels: Floats) -> str:
    """Mark each pixel that holds a place once, which bounds the file's size."""
    # QtWebKit draws no path of length 0.
    marks = "".join(f"M{cell.real:g},{cell.imag:g}h.2" for cell in np.unique(pixels.round() @ (1, 1j)))
    return f'<path class="{name}" d="{marks}"/>' if marks else ""


def image(indices: Ints, palette: Ints, height: int) -> str:
    """Return a PNG across the picture, whose pixels (rows, columns) are rows of a `palette` (n, 4) with opacities."""

    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    colours = np.asarray(palette, dtype=np.uint8)
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", indices.shape[1], len(indices), 8, 3, 0, 0, 0),
        b"PLTE": colours[:, :3].tobytes(),
        b"tRNS": colours[:, 3].tobytes(),
        b"IDAT": zlib.compress(np.pad(indices.astype(np.uint8), ((0, 0), (1, 0))).tobytes()),
        b"IEND": b"",
    }
    data = base64.b64encode(b"\x89PNG\r\n\x1a\n" + b"".join(chunk(*each) for each in chunks.items())).decode()
    return f'<image width="{WIDTH}" height="{height}" xlink:href="data:image/png;base64,{data}"/>'
