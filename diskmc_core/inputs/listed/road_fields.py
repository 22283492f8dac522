"""Read speeds and directions as OpenStreetMap and road authorities write them."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...messages import InputError, figure, tr
from ...monitor import Monitor
from ...roads.network import AGAINST, ALONG, BOTH
from ..layer import UNFILLED, Layer
from ..values import read_numbers, warn_of_nulls
from .options import FASTEST, SPEED_UNITS, RoadOptions

_DIRECTIONS = {
    **dict.fromkeys(["yes", "true", "1", "f", "ft"], ALONG),
    **dict.fromkeys(["-1", "reverse", "t", "tf"], AGAINST),
    **dict.fromkeys(["no", "false", "0", "b", ""], BOTH),
}
#: OpenStreetMap's words for a direction that changes with the hour or the signals.
_CHANGING = "reversible", "alternating"
_UNITS = {"mph": SPEED_UNITS[1], "knots": 1.852, **dict.fromkeys(["km/h", "kmh", "kph", "kmph"], 1.0)}
_WITH_UNIT = re.compile(rf"(.*\d)\s*({'|'.join(_UNITS)})")
#: OpenStreetMap's ways of giving no one number: words, a country's rule such as "de:urban", or a list.
_NO_NUMBER = re.compile(r"none|signals|variable|unknown|[a-z]{2}(-\w+)?:[\w:]+|\d[\w /]*([;|] ?\d[\w /]*)+")


def read_directions(layer: Layer, field: str | None, rows: Ints, monitor: Monitor) -> Ints:
    """Return ALONG, AGAINST or BOTH for each of these rows."""
    if not field:
        return np.full(len(rows), BOTH, np.int8)
    cells, unknown, changing = layer.columns[field], 2, 3
    known = {**_DIRECTIONS, **dict.fromkeys(_CHANGING, changing)}
    texts = [cell if isinstance(cell, str) else "" if cell is None else str(cell) for cell in cells]
    codes = {text: known.get(text.strip().lower().removesuffix(".0"), unknown) for text in set(texts)}
    directions = np.array([codes[text] for text in texts], np.int8)[rows]
    if len(wrong := rows[directions == unknown]):
        raise InputError(
            tr(
                'In layer "{layer}", field "{field}" has directions that are not known ({count}), such as "{value}" '
                "for feature {feature}. Use yes, true, 1, F or FT for along the line; -1, reverse, T or TF for against "
                "it; and no, false, 0, B or nothing for both ways.",
                layer=layer.name,
                field=field,
                count=len(set(wrong)),
                value=cells[wrong[0]],
                feature=layer.ids[wrong[0]],
            )
        )
    _warn_of_words(layer, field, rows[directions == changing], tr("they are taken to run both ways"), monitor)
    return np.where(directions == changing, BOTH, directions).astype(np.int8)


def read_speeds(layer: Layer, options: RoadOptions, rows: Ints, monitor: Monitor) -> Floats:
    """Return km/h for each of these rows. Where costs are lengths, only a speed of 0 matters."""
    field, unit = options.speed_field, SPEED_UNITS[int(options.speed_unit)]
    if not field:
        return np.full(len(rows), options.speed * unit)
    cells = layer.columns[field]
    parsed = {text: _parsed(text, unit, options) for text in {cell for cell in cells if isinstance(cell, str)}}
    numbers, units = zip(*(parsed[cell] if isinstance(cell, str) else (cell, unit) for cell in cells))
    speeds = read_numbers(replace(layer, columns={field: numbers}), field, rows, FASTEST, monitor)
    factors = np.array(units)[rows]
    if options.is_timed:
        meaning = tr("they get the SPEED of {speed}", speed=figure(options.speed))
        warn_of_nulls(layer, field, rows[np.isnan(speeds) & (factors > 0)], meaning, monitor)
        _warn_of_words(layer, field, rows[factors == 0], meaning, monitor)
    return np.where(np.isnan(speeds), options.speed * unit, speeds * factors)


def _parsed(cell: str, unit: float, options: RoadOptions) -> tuple[object, float]:
    """Return a speed's number and the km/h in its unit, which is 0 where it names no number."""
    text = cell.strip().lower()
    if _NO_NUMBER.fullmatch(text):
        return None, 0.0
    if match := _WITH_UNIT.fullmatch(text):
        return match[1], _UNITS[match[2]]
    return (min(options.off_road_speed, FASTEST), 1.0) if text == "walk" else (cell, unit)


def _warn_of_words(layer: Layer, field: str, rows: Ints, meaning: str, monitor: Monitor) -> None:
    template = tr(
        'In layer "{layer}", field "{field}" has no single value for features {features} ({count}), such as '
        '"{value}": {meaning}.',
        value="{value}",
        **UNFILLED,
    )
    if len(rows):
        layer.report(rows, template, monitor.warn, field=field, meaning=meaning, value=layer.columns[field][rows[0]])
