"""Read a table with a row for each pair. It may have tens of millions, so no Python object is kept for a row."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import count, islice
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ... import limits
from ...arrays import Floats, Ints
from ...messages import InputError, readable, tr
from ...monitor import Monitor
from ..layer import missing_field
from ..notation import Column
from ..tables.delimited import SEPARATORS, badly_quoted, encoding_of, too_many_cells

#: Cells of three columns: the site, the place and the cost.
Batch = Sequence[Sequence[Any]]
BATCH = 50_000
#: What routing services and statistics packages write for a pair with no route.
_NO_COST = {"", "null", "none", "na", "n/a", "nan", "#n/a", "<na>"}


class Ids(NamedTuple):
    """A column of ids: its `field`, its `distinct` values, and for each row the `position` of its value among those."""

    field: str
    distinct: list[Any]
    position: Ints


class CostRows(NamedTuple):
    """A table's `name` and columns. A cost is NaN where the pair is out of reach."""

    name: str
    sites: Ids
    places: Ids
    costs: Floats


def read_cost_rows(name: str, fields: Sequence[str], batches: Iterable[Batch], monitor: Monitor) -> CostRows:
    """Read the `fields` of site, place and cost. Refuse a cost that is negative or no number."""
    distinct: list[dict[Hashable, int]] = [defaultdict(count().__next__) for _ in range(2)]
    positions: list[list[Ints]] = [[], []]
    costs, total = _CostColumn(name, fields[2], monitor), 0
    for batch in batches:
        monitor.check()
        if (total := total + len(batch[2])) > limits.MOST_PAIRS:
            raise too_many_rows(name)
        for known, found, cells in zip(distinct, positions, batch):
            found.append(np.fromiter(map(known.__getitem__, cells), np.int32, len(cells)))
        costs.add(batch[2])
    if not total:
        raise InputError(tr('Table "{layer}" has no rows. Choose another, or check its filter.', layer=name))
    monitor.info(tr('Rows read from table "{layer}": {count}.', layer=name, count=total))
    sites, places = (
        Ids(field, list(ids), np.concatenate(found)) for field, ids, found in zip(fields, distinct, positions)
    )
    return CostRows(name, sites, places, usable_costs(name, fields[2], costs.numbers(), monitor))


def usable_costs(name: str, field: str, costs: Floats, monitor: Monitor) -> Floats:
    """Refuse negative costs, and turn infinite and huge ones into NaN."""
    if len(negative := np.flatnonzero(costs < 0)):
        raise InputError(
            tr(
                'In table "{layer}", field "{field}" has negative costs ({count}), such as {value} in row {row}. '
                "If they mean that there is no route, empty them or delete those rows.",
                layer=name,
                field=field,
                count=len(negative),
                value=f"{costs[negative[0]]:g}",
                row=negative[0] + 1,
            )
        )
    is_huge = costs > limits.MOST_METRES
    if huge := int((is_huge & np.isfinite(costs)).sum()):
        message = tr(
            'In table "{layer}", field "{field}" has costs above {most} ({count}). Those pairs are out of reach.',
            layer=name,
            field=field,
            most=readable(limits.MOST_METRES),
            count=huge,
        )
        monitor.warn(message)
    return np.where(is_huge, np.nan, costs)


def too_many_rows(name: str) -> InputError:
    """Return the refusal of a table that is too long."""
    return InputError(
        tr(
            'Table "{layer}" has more than {limit} rows, which is the most that DiskMC takes. Leave out the pairs that '
            "are past the limit.",
            layer=name,
            limit=readable(limits.MOST_PAIRS),
        )
    )


def in_batches(rows: Iterator[Sequence[Any]], columns: Sequence[int]) -> Iterator[Batch]:
    """Yield three columns of some rows."""
    picked = map(itemgetter(*columns), rows)
    while some := list(islice(picked, BATCH)):
        yield [[row[column] for row in some] for column in range(3)]


def delimited_batches(path: Path, fields: Sequence[str], monitor: Monitor) -> Iterator[Batch]:
    """Yield three columns of delimited text. The separator is the one under which the first line has them all."""
    try:
        with path.open("rb") as raw:
            encoding = encoding_of(path.stem, iter(lambda: raw.read(1 << 22), b""), monitor)
        with path.open(encoding=encoding, errors="replace", newline="") as file:
            first, wanted = file.readline(), [field.lower() for field in fields]
            headers = {
                mark: [cell.strip() for cell in next(csv.reader([first], delimiter=mark), [])] for mark in SEPARATORS
            }
            mark = max(headers, key=lambda mark: sum(cell.lower() in wanted for cell in headers[mark]))
            names = [cell.lower() for cell in headers[mark]]
            for field in (field for field in fields if field.lower() not in names):
                raise missing_field(path.stem, field, headers[mark])
            reader = csv.reader(file, delimiter=mark, skipinitialspace=True, strict=True)
            rows = (
                row if len(row) == len(names) else _evened(row, len(names), path, reader.line_num)
                for row in reader
                if row
            )
            yield from in_batches(rows, [names.index(field) for field in wanted])
    except OSError as error:
        raise InputError(tr('Could not read "{path}": {reason}.', path=path, reason=error.strerror)) from None
    except csv.Error as error:
        raise badly_quoted(path.stem, error) from None


def _evened(row: list[str], width: int, path: Path, number: int) -> list[str]:
    if any(row[width:]):
        raise too_many_cells(path.stem, number + 1)
    return row + [""] * width


class _CostColumn:
    """Reads plain numbers in bulk. Other cells wait until the whole column has shown its notation."""

    def __init__(self, name: str, field: str, monitor: Monitor) -> None:
        self._name, self._field, self._monitor = name, field, monitor
        #: Numbers, or for a batch with other cells their positions in `_waiting`.
        self._batches: list[Floats | Ints] = []
        self._waiting: dict[Any, int] = defaultdict(count().__next__)
        #: Text with a decimal point that was read in bulk.
        self._dotted: list[str] = []

    def add(self, cells: Sequence[Any]) -> None:
        numbers = _plain(cells)
        if numbers is None:
            cells = [None if isinstance(cell, str) and cell.strip().lower() in _NO_COST else cell for cell in cells]
            numbers = _plain(cells)
        if numbers is None:
            numbers = np.fromiter(map(self._waiting.__getitem__, cells), np.int32, len(cells))
        elif not self._dotted:
            self._dotted = list(islice((cell for cell in cells if isinstance(cell, str) and "." in cell), 1))
        self._batches.append(numbers)

    def numbers(self) -> Floats:
        cells = [*self._waiting, *(self._dotted if self._waiting else ())]
        column = Column(cells, self._monitor)
        is_misread = len(cells) > len(self._waiting) and column.numbers[-1] != float(cells[-1])
        for row in (*column.refused, *[-1] * is_misread):
            raise InputError(
                tr(
                    'In table "{layer}", field "{field}" has "{value}". {advice}',
                    layer=self._name,
                    field=self._field,
                    value=cells[row],
                    advice=column.doubt(row) or tr("That is not a number: correct it, or choose another field."),
                )
            )
        column.tell(tr('In layer "{layer}", field "{field}"', layer=self._name, field=self._field), self._monitor)
        numbers = np.array(column.numbers)
        return np.concatenate([batch if batch.dtype == float else numbers[batch] for batch in self._batches])


def _plain(cells: Sequence[Any]) -> Floats | None:
    try:
        return np.array([np.nan if cell is None else float(cell) for cell in cells])
    except (TypeError, ValueError):
        return None
