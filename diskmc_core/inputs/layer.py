"""A layer as the core takes it, whichever program read it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ..arrays import Ints
from ..messages import InputError, listed, tr
from ..monitor import Monitor

Item = TypeVar("Item")
#: Given to `tr`, these leave a template's placeholders for `Layer.report` to fill in.
UNFILLED = {name: f"{{{name}}}" for name in ("layer", "count", "features", "field", "dem", "meaning", "distance")}


@dataclass(frozen=True, eq=False)
class Layer:
    """A layer's rows in memory, with no tie to QGIS or GeoPandas.

    A row is a position in `ids`, in `geometries` and in each of the `columns`, where NULL is None. Messages name
    rows by their `ids`.
    """

    name: str
    #: Well-known text or anything else that pyproj reads; None if the layer has no CRS.
    crs: str | None
    #: What messages call each row.
    ids: Sequence[object]
    #: Well-known binary with straight edges.
    geometries: Sequence[bytes | None]
    #: The fields that the options name.
    columns: Mapping[str, Sequence[object]] = field(default_factory=dict)
    #: Mends a geometry so broken that shapely cannot load it, such as an open ring.
    mend: Callable[[bytes], bytes] | None = None
    #: All its fields in order, read or not.
    field_names: Sequence[str] = ()

    def names(self, rows: Sequence[int] | Ints) -> str:
        """List the first few of these rows for a message."""
        return listed([self.ids[row] for row in rows[:20]])

    def about(self, rows: Sequence[int] | Ints) -> dict[str, object]:
        """Return the {layer}, {count} and {features} of a message about these rows."""
        rows = list(dict.fromkeys(rows))
        return {"layer": self.name, "count": len(rows), "features": self.names(rows)}

    def report(self, rows: Sequence[int] | Ints, template: str, log: Callable[[str], None], **values: object) -> None:
        """Log a message about these rows, unless there are none. `template` comes from `tr(..., **UNFILLED)`."""
        if len(rows):
            log(template.format(**self.about(rows), **values))


def numbered(items: Iterable[Item], monitor: Monitor) -> Iterator[tuple[int, Item]]:
    """Enumerate many rows or cells, and let the monitor cancel now and then."""
    for index, item in enumerate(items):
        if not index % 4096:
            monitor.check()
        yield index, item


def missing_field(layer: str, name: str, present: Iterable[object]) -> InputError:
    """Return the refusal of a field that the layer lacks."""
    return InputError(
        tr(
            'Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.',
            layer=layer,
            field=name,
            fields=listed(list(present)),
        )
    )


def too_many_features(layer: str, count: int, most: int) -> InputError:
    """Return the refusal of a layer that is too large."""
    return InputError(
        tr(
            'Layer "{layer}" has {count} features or parts, and DiskMC takes {limit} at most here. '
            "Filter it, or split the job by region.",
            layer=layer,
            count=count,
            limit=most,
        )
    )
