"""Points that stand for lines and polygons, a spacing apart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ... import limits
from ...arrays import Floats, Ints
from ...earth import shapes
from ...earth.chart import Chart
from ...earth.surface import chord
from ...messages import InputError, figure, readable, tr
from ...monitor import Monitor
from ...problem import Area, Parcel, Points
from ...study import Source
from ..dem.sampling import along, inner_point
from ..geometry import Geometries

#: Without a spacing, about so many points stand for the demand, and for the sites.
DEMAND_POINTS, SITES = 10_000, 5_000


def for_demand(area: Area, source: Source, spacing: float | None, monitor: Monitor) -> tuple[Points, Source]:
    """Return points that share the value of lines or polygons. Those on one spot with one need are merged."""
    parcels = [*area.parcels, *(feature for feature in area.features or () if not feature.value)]
    xy, owner, parts = _points(parcels, source.name, spacing, DEMAND_POINTS, limits.MOST_POINTS, monitor)
    needs, values = np.array([(parcel.need, parcel.value) for parcel in parcels])[owner].T
    merged, alike = np.unique(np.column_stack([xy, needs]), axis=0, return_inverse=True)
    xy, chart = merged[:, :2], source.chart
    points = Points(
        chart.surface, chart.locate(xy), merged[:, 2].astype(int), np.bincount(alike.ravel(), values * parts)
    )
    return points, Source(source.name, chart, xy, np.zeros(len(xy), dtype=int), stands_in=True)


def for_sites(found: Geometries, chart: Chart, spacing: float | None, monitor: Monitor) -> tuple[Floats, Ints]:
    """Return the coordinates of sites on lines or in polygons, and the row of each."""
    parcels = [Parcel(chart, shape, 1) for shape in found.shapes]
    xy, owner, _ = _points(parcels, found.layer.name, spacing, SITES, limits.MOST_STATIONS, monitor)
    kept = np.sort(np.unique(xy @ (1, 1j), return_index=True)[1])
    return xy[kept], found.shape_rows[owner[kept]]


def _points(
    parcels: Sequence[Parcel], layer: str, spacing: float | None, usual: int, most: int, monitor: Monitor
) -> tuple[Floats, Ints, Floats]:
    """Return coordinates, the parcel of each, and its part of that parcel. Every single polygon or line gets one."""
    chart, are_lines = parcels[0].chart, not parcels[0].shape.area
    size, power = sum(parcel.size for parcel in parcels), 1 if are_lines else 2
    spacing = spacing or max(float(f"{(size / usual) ** (1 / power):.2g}"), 0.01)
    _refuse_too_many(size / spacing**power, most, layer, spacing)
    steps, found = spacing / _metres_per_unit(chart, inner_point(parcels[0].shape)), []
    for position, parcel in enumerate(parcels):
        monitor.check()
        xy, sizes = along(parcel.shape, chart, spacing) if are_lines else _in_polygons(parcel.shape, steps, monitor)
        found.append((xy, np.full(len(xy), position), (sizes + 1e-300) / (sizes + 1e-300).sum()))
    xy, owner, parts = map(np.concatenate, zip(*found))
    _refuse_too_many(len(xy), most, layer, spacing)
    message = tr(
        '{count} points about {metres} m apart stand for layer "{layer}". The plan, its verification and its bound '
        "are for those points. SPACING sets how close they are.",
        count=len(xy),
        metres=figure(spacing),
        layer=layer,
    )
    monitor.info(message)
    return xy, owner, parts


def _metres_per_unit(chart: Chart, xy: Floats) -> Floats:
    """Return the length of a unit of x and of y, at one row of coordinates."""
    step = 1 / chart.metres_per_unit
    return np.maximum(chord(chart.locate(xy - step * np.eye(2)), chart.locate(xy)), 1e-3) / step


def _in_polygons(shape: BaseGeometry, steps: Floats, monitor: Monitor) -> tuple[Floats, Floats]:
    """Return the centres of a grid's cells within each polygon, or else one point, and the area of each."""
    found = []
    for polygon in shapes.parts(shape, "Polygon"):
        lows, highs = np.reshape(polygon.bounds, (2, 2)) / steps - 0.5
        xs, ys = ((np.arange(np.ceil(low), high) + 0.5) * step for low, high, step in zip(lows, highs, steps))
        holds, inside = shapes.locator(polygon), [np.zeros((0, 2))]
        for rows in np.array_split(ys, len(xs) * len(ys) // 200_000 + 1):
            monitor.check()
            grid = np.stack(np.meshgrid(xs, rows), axis=2).reshape(-1, 2)
            inside.append(grid[holds(grid)])
        xy = np.vstack(inside) if any(map(len, inside)) else inner_point(polygon)
        found.append((xy, np.full(len(xy), polygon.area / len(xy))))
    xy, sizes = map(np.concatenate, zip(*found))
    return xy, sizes


def _refuse_too_many(count: float, most: int, layer: str, spacing: float) -> None:
    if count > most:
        raise InputError(
            tr(
                'At {metres} m apart, about {count} points would stand for layer "{layer}", and DiskMC takes {limit} '
                "at most here. Raise SPACING, or turn the layer into fewer points.",
                metres=figure(spacing),
                count=readable(round(count)),
                layer=layer,
                limit=readable(most),
            )
        )
