"""Shaded relief for the report's map, as a PNG inside the page."""

from __future__ import annotations

import base64
import struct
import zlib

import numpy as np

from ...arrays import Floats
from ...terrain.relief import Relief


def shaded(relief: Relief, places: Floats, metres: float) -> str:
    """Return the data URL of a hillshade, lit from the north-west, at `places` (rows, columns, 3) `metres` apart."""
    pixels = np.nan_to_num(relief.grid.pixels(places.reshape(-1, 3)), nan=-9)
    heights, is_known = (
        relief.at(*pixels.T).reshape(places.shape[:2]),
        relief.grid.holds(pixels).reshape(places.shape[:2]),
    )
    lit = sum(np.gradient(heights, metres))
    lit = np.tanh(lit / (2 * lit[is_known].std() + 1e-9)) if is_known.any() else 0 * heights
    height = (heights - heights.min()) / (np.ptp(heights) + 1e-9)
    return _png(np.where(is_known, 218 + 36 * lit - 30 * height, 255).astype(np.uint8))


def _png(greys: Floats) -> str:
    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    header = struct.pack(">IIBBBBB", greys.shape[1], len(greys), 8, 0, 0, 0, 0)
    body = zlib.compress(np.pad(greys, ((0, 0), (1, 0))).tobytes())
    data = b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", body) + chunk(b"IEND", b"")
    return "data:image/png;base64," + base64.b64encode(data).decode()
