"""Read a layer of lines as a network."""

from __future__ import annotations

import struct
from typing import NamedTuple

import numpy as np

from ... import limits
from ...arrays import Floats, Ints
from ...earth import shapes
from ...earth.chart import Chart
from ...messages import InputError, readable, tr
from ...monitor import Monitor
from ...roads.network import Network, lengths
from ..charting import locate
from ..geometry import load_shape
from ..layer import UNFILLED, Layer, numbered
from .options import RoadOptions
from .road_fields import read_directions, read_speeds

# Little-endian lines in two dimensions are read in bulk, as points are.
_LINE, _MULTILINE, _HEAD, _VERTEX = b"\x01\x02\0\0\0", b"\x01\x05\0\0\0", 9, 16


class Lines(NamedTuple):
    """Single lines: all their vertices `xy` (n, 2), and for each line its size in those and its layer's row."""

    xy: Floats
    sizes: Ints
    rows: Ints


def read_lines(layer: Layer, monitor: Monitor) -> Lines:
    """Return every line of a layer, each part of a multiline on its own."""
    if (most := sum(len(data) for data in layer.geometries if data) // _VERTEX) > 3 * limits.MOST_SEGMENTS:
        raise too_many_segments(layer.name, most)
    records, rows, others = [], [], []
    for row, data in numbered(layer.geometries, monitor):
        if data and data.startswith(_LINE):
            records.append(data[_HEAD:])
            rows.append(row)
            continue
        parts = _plain_parts(data) if data else []
        if parts is None:
            lines = shapes.parts(load_shape(layer, row)[0], "LineString")
            parts = [np.array(line.coords, "<f8")[:, :2].tobytes() for line in lines]
        records += parts
        rows += [row] * len(parts)
        others += [] if parts else [row]
    count = np.fromiter(map(len, records), int, len(records)) // _VERTEX
    if (segments := int((count - 1).clip(0).sum())) > limits.MOST_SEGMENTS:
        raise too_many_segments(layer.name, segments)
    if not segments:
        raise InputError(tr('Layer "{layer}" has no lines. Choose a layer of roads for ROADS.', layer=layer.name))
    template = tr('In layer "{layer}", rows with no line were skipped ({count}): features {features}.', **UNFILLED)
    layer.report(others, template, monitor.warn)
    return Lines(np.frombuffer(b"".join(records), "<f8").reshape(-1, 2), count, np.array(rows))


def build_network(layer: Layer, lines: Lines, chart: Chart, options: RoadOptions, monitor: Monitor) -> Network:
    """Return all the segments that have a length, closed roads included. Trips always start at a station."""
    keys = lines.xy.round(9) if chart.crs.is_geographic else (lines.xy * chart.metres_per_unit).round(4)
    if chart.crs.is_geographic and chart.period:
        keys[keys[:, 0] == -chart.period / 2, 0] *= -1
    _, firsts, vertices = np.unique(keys.view(complex).ravel(), return_index=True, return_inverse=True)
    line, xy = np.arange(len(lines.sizes), dtype=np.int32).repeat(lines.sizes), lines.xy[firsts]
    places, vertices = locate(layer, chart, xy, lines.rows[line[firsts]], monitor), vertices.astype(np.int32)
    starts = np.flatnonzero((line[:-1] == line[1:]) & (vertices[:-1] != vertices[1:]))
    tail, head, line = vertices[starts], vertices[starts + 1], line[starts]

    speeds, pace = read_speeds(layer, options, lines.rows, monitor), np.full(len(lines.rows), np.inf)
    pace[speeds > 0] = 0.06 / speeds[speeds > 0] if options.is_timed else options.length_pace
    direction = read_directions(layer, options.direction_field, lines.rows, monitor) * (-1 if options.travel else 1)
    metres = lengths(chart.surface, places[tail], places[head])
    return Network(chart.surface, places, xy, tail, head, line, metres, pace[line], direction[line])


def too_many_segments(layer: str, count: int) -> InputError:
    """Return the refusal of roads that are too many."""
    return InputError(
        tr(
            'Layer "{layer}" has about {count} straight segments, and DiskMC takes {limit} at most. '
            "Clip it to the region, or leave out the minor roads.",
            layer=layer,
            count=readable(count),
            limit=readable(limits.MOST_SEGMENTS),
        )
    )


def _plain_parts(data: bytes) -> list[bytes] | None:
    """Return the coordinates of each part of a plain multiline, or None for any other geometry."""
    if not data.startswith(_MULTILINE):
        return None
    parts, start = [], _HEAD
    while data.startswith(_LINE, start):
        stop = start + _HEAD + _VERTEX * struct.unpack_from("<I", data, start + len(_LINE))[0]
        parts.append(data[start + _HEAD : stop])
        start = stop
    return parts if start == len(data) else None
