"""DiskMC without QGIS: GeoDataFrames in, GeoDataFrames out.

Options are the QGIS parameters in lower case, such as `weight_field`, `time_limit` or
`max_radius`; docs/parameters.md lists them. Radii are metres on the WGS 84 ellipsoid, whatever
the frames' CRS, unless `metric_crs` names a plane. `dem` is a path, or a rasterio dataset.
Bad input raises InputError, and rows that are skipped or repaired give a DiskMCWarning.
"""

from __future__ import annotations

import warnings
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from .feasibility import posed
from .inputs.geometry import Kind
from .inputs.layer import Layer, missing_field
from .inputs.options import Options, PlacementOptions
from .inputs.placement import read_placement
from .inputs.plans import DISK_FIELDS, read_plan
from .inputs.reading import read_study
from .messages import InputError, NoCoverError
from .monitor import Monitor
from .outputs import features
from .outputs.placed import disks_and_points
from .place import Placed, place
from .plan import Plan
from .rasters import opened_dem
from .solve import solve_study
from .study import Study
from .tradeoff import tradeoff

__all__ = [
    "DiskMCWarning",
    "InputError",
    "NoCoverError",
    "Placement",
    "Result",
    "Verdict",
    "check_cover",
    "cover_lines",
    "cover_points",
    "cover_polygons",
    "place_stations",
]


class DiskMCWarning(UserWarning):
    """Something in the input was skipped, repaired or assumed."""


@dataclass(frozen=True, eq=False)
class Result:
    """A verified plan. None that covers as much costs less than `lower_bound`; `gap` and `share` are per cent."""

    #: The stations that are on, as polygons, with `radius`, `weight`, `center_x` and `center_y`.
    disks: gpd.GeoDataFrame = field(repr=False)
    cost: float
    lower_bound: float
    gap: float
    status: str
    value: float
    share: float
    #: With a `budget`, the most value that it can buy.
    upper_bound: float | None
    _plan: Plan = field(repr=False)
    _study: Study = field(repr=False)
    _demand: gpd.GeoDataFrame = field(repr=False)
    _options: Options = field(repr=False)

    @cached_property
    def coverage(self) -> gpd.GeoDataFrame:
        """The demand, with the number of disks that it `needed` and its `depth` of cover."""
        return _frame(features.coverage(self._study, self._plan.radii, _Warner()), self._demand)

    @cached_property
    def drivers(self) -> gpd.GeoDataFrame:
        """The places whose prices prove the bound, dearest first."""
        return _frame(features.drivers(self._study, self._plan), self._demand)

    @cached_property
    def tradeoff(self) -> pd.DataFrame:
        """Verified plans from half cover to full. Finding them takes up to twice the time limit."""
        plans = tradeoff(self._study.whole_problem, self._plan, self._options.settings, _Warner())
        return pd.DataFrame(features.tradeoff(self._study, plans).columns)

    def __str__(self) -> str:
        return str(self._plan)


@dataclass(frozen=True, eq=False)
class Verdict:
    """What a check found. `short` has the points or pieces whose `depth` is below what they `needed`."""

    covered: bool
    cost: float
    short: gpd.GeoDataFrame = field(repr=False)
    value: float
    share: float


@dataclass(frozen=True, eq=False)
class Placement:
    """Verified stations of one `radius`. The bound is on their number or radius, or with both given on the value."""

    #: With `radius`, `center_x`, `center_y`, `existing`, and the attributes of each station's site.
    disks: gpd.GeoDataFrame = field(repr=False)
    points: gpd.GeoDataFrame = field(repr=False)
    disk_count: int
    radius: float
    value: float
    share: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float
    status: str
    _placed: Placed = field(repr=False)
    _demand: gpd.GeoDataFrame = field(repr=False)

    @cached_property
    def coverage(self) -> gpd.GeoDataFrame:
        """The demand, with the number of disks that it `needed` and its `depth` of cover."""
        return _frame(features.coverage(self._placed.study, self._placed.radii, _Warner()), self._demand)

    def __str__(self) -> str:
        return str(self._placed.placement)


def cover_points(
    stations: gpd.GeoDataFrame, demand: gpd.GeoDataFrame, k: int = 1, alpha: float = 2, **options: Any
) -> Result:
    """Give stations radii so that every demand point lies in k disks, at the least total w * r ** alpha."""
    return _cover(stations, demand, Kind.POINTS, k=k, alpha=alpha, **options)


def cover_polygons(
    stations: gpd.GeoDataFrame, area: gpd.GeoDataFrame, k: int = 1, alpha: float = 2, **options: Any
) -> Result:
    """Do the same for every spot of the polygons, or with `target=1` of their joint boundary."""
    return _cover(stations, area, Kind.POLYGONS, k=k, alpha=alpha, **options)


def cover_lines(
    stations: gpd.GeoDataFrame, lines: gpd.GeoDataFrame, k: int = 1, alpha: float = 2, **options: Any
) -> Result:
    """Do the same for every spot of the lines."""
    return _cover(stations, lines, Kind.LINES, k=k, alpha=alpha, **options)


def check_cover(
    stations: gpd.GeoDataFrame,
    demand: gpd.GeoDataFrame,
    k: int = 1,
    alpha: float = 2,
    radius_field: str = "radius",
    dem: Any = None,
    **options: Any,
) -> Verdict:
    """Say whether stations with a radius each, or a result's `disks`, cover points, lines or polygons k times."""
    monitor, chosen = _Warner(), Options(k=k, alpha=alpha, **options)
    fields = [radius_field, *chosen.station_fields, *(name for name in DISK_FIELDS if name in stations)]
    layers = _layer(stations, "stations", fields), _layer(demand, "demand", chosen.demand_fields)
    with opened_dem(dem) as raster:
        study, radii, reaches = read_plan(layers[0], radius_field, layers[1], chosen, monitor, raster=raster)
    short = features.shortfalls(study, reaches, monitor)
    problem = study.problem
    value = features.value_beside(study, reaches, short, monitor)
    return Verdict(
        not short.geometries, problem.stations.total_cost(radii), _frame(short, demand), value, study.share(value)
    )


def place_stations(
    demand: gpd.GeoDataFrame,
    radius: float | None = None,
    count: int | None = None,
    sites: gpd.GeoDataFrame | None = None,
    existing: gpd.GeoDataFrame | None = None,
    dem: Any = None,
    **options: Any,
) -> Placement:
    """Find the fewest stations for a `radius`, the least radius for a `count`, or with both the most value."""
    for name in set(options).difference(PlacementOptions.NAMES):
        raise TypeError(f"place_stations() got an unexpected keyword argument {name!r}")
    monitor, chosen = _Warner(), PlacementOptions(radius=radius, count=count, **options)
    wanted, staying = _layer(demand, "demand", chosen.demand_fields), None
    allowed = None if sites is None else _layer(sites, "sites", chosen.station_fields)
    if existing is not None:
        optional = [name for name in (*DISK_FIELDS, *chosen.station_fields) if name in existing]
        staying = _layer(existing, "existing", [*chosen.existing_fields, *optional])
    with opened_dem(dem) as raster:
        read = read_placement(wanted, allowed, staying, chosen, monitor, raster=raster)
    placed = place(read, chosen, monitor)
    found, layout = placed.placement, placed.placement.layout
    layers = disks_and_points(placed.study, placed.radii, sites is not None, monitor)
    disks, points = (_frame(each, demand if sites is None else sites).reset_index(drop=True) for each in layers)
    lower, upper = (found.bound, None) if radius is None or count is None else (None, found.bound)
    figures = len(layout.centres), layout.radius, found.value, placed.study.share(found.value)
    return Placement(disks, points, *figures, lower, upper, found.gap, found.status.value, placed, demand)


class _Warner(Monitor):
    def warn(self, message: str) -> None:
        warnings.warn(message, DiskMCWarning, stacklevel=2)


def _cover(stations: gpd.GeoDataFrame, demand: gpd.GeoDataFrame, kind: Kind, dem: Any = None, **given: Any) -> Result:
    monitor, options, role = _Warner(), Options(**given), ("demand", "lines", "area")[kind]
    layers = _layer(stations, "stations", options.station_fields), _layer(demand, role, options.demand_fields)
    with opened_dem(dem) as raster:
        study = read_study(*layers, options, kind, monitor, raster=raster)
    study = posed(study, options, monitor)
    plan = solve_study(study, options.settings, monitor)
    disks = _frame(features.disks(study, plan.radii, monitor), stations)
    figures = plan.cost, plan.lower_bound, plan.gap, plan.status.value
    worth = plan.value, study.share(plan.value), plan.upper_bound
    return Result(disks, *figures, *worth, plan, study, demand, options)


def _layer(frame: gpd.GeoDataFrame, name: str, fields: list[str]) -> Layer:
    if not isinstance(frame, gpd.GeoDataFrame):
        raise TypeError(f"{name} must be a GeoDataFrame, not {type(frame).__name__}")
    for missing in set(fields).difference(frame.columns):
        raise missing_field(name, missing, frame.columns)
    columns = {key: frame[key].astype(object).where(pd.notna(frame[key]), None).tolist() for key in fields}
    if frame.empty:
        return Layer(name, None, [], [], columns)
    geometries, names = frame.geometry.to_wkb().tolist(), list(map(str, frame.columns))
    return Layer(
        name, None if frame.crs is None else frame.crs.to_wkt(), frame.index.tolist(), geometries, columns, None, names
    )


def _frame(found: features.Features, original: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """Join new columns and geometries to the input rows that they belong to, keeping their index."""
    table = pd.DataFrame(index=range(len(found.geometries)))
    if found.rows is not None:
        table = pd.DataFrame(original.drop(columns=original.geometry.name)).iloc[found.rows].copy()
        if (found.rows < 0).any():
            table = table.mask(np.broadcast_to(found.rows[:, None] < 0, table.shape))
        table.columns = found.input_names(map(str, table.columns), ["geometry"])
    geometry = gpd.GeoSeries.from_wkb(list(found.geometries)).values
    crs = found.source.chart.crs if original.crs is None else original.crs
    return gpd.GeoDataFrame(table.assign(**found.columns), geometry=geometry, crs=crs)
