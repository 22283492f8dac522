"""Match the ids of a table of costs to the features of the layers."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any

import numpy as np

from ...arrays import Ints
from ...messages import InputError, listed, tr
from ...monitor import Monitor
from ...reach.costs import Pairs
from ..layer import UNFILLED, Layer
from .cost_rows import CostRows, Ids


class Index:
    """The features of some layers by the id in one field. Positions run on from one layer to the next.

    Ids are compared as numbers if the layers or the table hold numbers, and otherwise as text. A later layer's id wins
    over an earlier one's, whose positions are then in `displaced`.
    """

    def __init__(self, layers: Sequence[Layer], field: str, column: Ids) -> None:
        self.layers, self.field = layers, field
        own = (layer.columns[field] for layer in layers)
        self._as_numbers = any(_holds_numbers(cells) for cells in (column.distinct, *own))
        self._positions: dict[Hashable, int] = {}
        self.displaced: list[int] = []
        self.count = 0
        for layer in layers:
            for key, row in self._rows(layer).items():
                self.displaced += [self._positions[key]] if key in self._positions else []
                self._positions[key] = self.count + row
            self.count += len(layer.ids)

    def find(self, ids: Ids) -> Ints:
        """Return the position of each row's feature, or -1."""
        return np.array([self._positions.get(self._key(cell), -1) for cell in ids.distinct], np.int32)[ids.position]

    def _rows(self, layer: Layer) -> dict[Hashable, int]:
        rows: dict[Hashable, int] = {}
        about = {"layer": layer.name, "field": self.field}
        for row, cell in enumerate(layer.columns[self.field]):
            if (key := self._key(cell)) is None:
                raise InputError(
                    tr(
                        'In layer "{layer}", feature {feature} has no id in field "{field}". Give it the id that the '
                        "table of costs has for it.",
                        feature=layer.ids[row],
                        **about,
                    )
                )
            if rows.setdefault(key, row) != row:
                raise InputError(
                    tr(
                        'In layer "{layer}", features {features} have the same id in field "{field}": "{value}". '
                        "Choose a field that tells the features apart.",
                        features=layer.names([rows[key], row]),
                        value=cell,
                        **about,
                    )
                )
        return rows

    def _key(self, cell: Any) -> Any:
        if _is_empty(cell):
            return None
        if isinstance(cell, numbers.Real):
            return cell
        text = str(cell).strip()
        for number in (int, float) if self._as_numbers and "_" not in text else ():
            with suppress(ValueError):
                return number(text)
        return text


def matched_pairs(rows: CostRows, stations: Index, places: Index, monitor: Monitor) -> Pairs:
    """Return the rows that have a cost and name features. Warn of the rest, and refuse a table that looks wrong."""
    station, point = stations.find(rows.sites), places.find(rows.places)
    is_matched = (station >= 0) & (point >= 0)
    if not is_matched.all():
        swapped = (stations.find(rows.places) >= 0) & (places.find(rows.sites) >= 0)
        if swapped.sum() > is_matched.sum() and (swapped.mean() > 0.9 or not is_matched.any()):
            raise InputError(
                tr(
                    'In table "{layer}", the two id fields look swapped: "{site_field}" has ids of the demand, such as '
                    '"{value}", and "{demand_field}" ids of sites. Exchange COSTS_SITE_FIELD and COSTS_DEMAND_FIELD.',
                    layer=rows.name,
                    site_field=rows.sites.field,
                    demand_field=rows.places.field,
                    value=rows.sites.distinct[rows.sites.position[(swapped & ~is_matched).argmax()]],
                )
            )
    for ids, index, found in ((rows.sites, stations, station), (rows.places, places, point)):
        _tell_of_unmatched(rows.name, ids, index, found, monitor)
    return Pairs(station, point, rows.costs).subset(is_matched & ~np.isnan(rows.costs))


def _tell_of_unmatched(table: str, ids: Ids, index: Index, found: Ints, monitor: Monitor) -> None:
    if (found < 0).any():
        message = tr(
            'In table "{table}", field "{field}" has ids that match no feature of {layers}, in {count} of {total} '
            'rows: {values}. The features have ids like "{example}" in field "{own_field}".',
            table=table,
            field=ids.field,
            layers=", ".join(f'"{layer.name}"' for layer in index.layers),
            count=int((found < 0).sum()),
            total=len(found),
            values=listed([f'"{ids.distinct[at]}"' for at in np.unique(ids.position[found < 0])[:20]]),
            example=index.layers[0].columns[index.field][0],
            own_field=index.field,
        )
        if (found < 0).all():
            raise InputError(f"{message} {tr('Choose the fields that hold the same ids.')}")
        monitor.warn(f"{message} {tr('Those rows are not used.')}")
    is_named = np.bincount(found + 1, minlength=index.count + 1)[1:] > 0
    is_named[index.displaced] = True
    template = tr(
        'In layer "{layer}", features {features} ({count}) have ids in field "{field}" that the table of costs does '
        'not name, such as "{value}". They are out of reach.',
        value="{value}",
        **UNFILLED,
    )
    for layer, own in zip(index.layers, np.split(is_named, np.cumsum([len(layer.ids) for layer in index.layers]))):
        if len(rows := np.flatnonzero(~own)):
            layer.report(rows, template, monitor.warn, field=index.field, value=layer.columns[index.field][rows[0]])


def _is_empty(cell: Any) -> bool:
    return cell is None or cell != cell or (isinstance(cell, str) and not cell.strip())


def _holds_numbers(cells: Iterable[Any]) -> bool:
    return any(isinstance(cell, (numbers.Real, Decimal)) and not _is_empty(cell) for cell in cells)
