"""Stream a table of costs into the core, three fields at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import QgsFeatureRequest

from ..diskmc_core.inputs.layer import missing_field
from ..diskmc_core.inputs.listed.cost_rows import (
    Batch,
    CostRows,
    delimited_batches,
    in_batches,
    read_cost_rows,
    too_many_rows,
)
from ..diskmc_core.limits import MOST_PAIRS
from ..diskmc_core.monitor import Monitor
from .sources import DetachedSource
from .values import as_text, is_null

_PLAIN = {int, float, str}


def read_costs(source: DetachedSource | Path, fields: Sequence[str], monitor: Monitor) -> CostRows:
    """Read the `fields` of site, place and cost, from a layer or from delimited text."""
    if isinstance(source, Path):
        return read_cost_rows(source.stem, fields, delimited_batches(source, fields, monitor), monitor)
    if source.count > MOST_PAIRS:
        raise too_many_rows(source.name)
    rows = read_cost_rows(source.name, fields, _batches(source, fields), monitor)
    source.warn_if_incomplete(len(rows.costs), monitor)
    return rows


def _batches(source: DetachedSource, fields: Sequence[str]) -> Iterator[Batch]:
    positions = [source.fields.lookupField(field) for field in fields]
    if -1 in positions:
        raise missing_field(source.name, fields[positions.index(-1)], source.fields.names())
    request = QgsFeatureRequest(source.request).setSubsetOfAttributes(positions)
    if not request.filterExpression():
        request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    for batch in in_batches((feature.attributes() for feature in source.features.getFeatures(request)), positions):
        yield [
            [cell if type(cell) in _PLAIN else None if is_null(cell) else as_text(cell) for cell in cells]
            for cells in batch
        ]
