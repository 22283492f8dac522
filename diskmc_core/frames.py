"""DiskMC without QGIS: GeoDataFrames in, GeoDataFrames out.

Keywords are the QGIS parameters in lower case. Radii in results are metres on the WGS 84 ellipsoid,
whatever the frames' CRS, unless `metric_crs` names a plane.
Bad input raises InputError, and rows that are skipped or repaired give a DiskMCWarning.
"""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, cast

import geopandas as gpd
import numpy as np
import pandas as pd

from .coverage_map import CoverageMap
from .inputs.dem.raster import Raster
from .inputs.geometry import Kind
from .inputs.layer import Layer, missing_field
from .inputs.options import Options, PlacementOptions
from .inputs.plans import DISK_FIELDS
from .messages import InputError, NoCoverError
from .monitor import Monitor
from .rasters import opened_dem
from .runs import Carries, Run
from .runs.check import CheckRun
from .runs.cover import CoverRun
from .runs.place import PlaceRun
from .study import Study

__all__ = [
    "CoverageMap",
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

_AnyOptions = TypeVar("_AnyOptions", bound=Options)


class DiskMCWarning(UserWarning):
    """Something in the input was skipped, repaired or assumed."""


class _Layers(NamedTuple):
    """What a run's outputs take their attributes from, and its DEM."""

    demand: gpd.GeoDataFrame
    stations: gpd.GeoDataFrame | None
    existing: gpd.GeoDataFrame | None = None
    dem: Any = None

    def carried(self, carries: Carries) -> gpd.GeoDataFrame:
        """Return the frame whose rows and CRS an output has. Stations that have no layer have the demand's CRS."""
        if carries is Carries.DEMAND:
            return self.demand
        stations = self.demand[[self.demand.geometry.name]].iloc[:0] if self.stations is None else self.stations
        if carries is Carries.STATIONS or self.existing is None:
            return stations
        tables = [pd.DataFrame(each.drop(columns=each.geometry.name)) for each in (stations, self.existing)]
        table = pd.concat([each for each in tables if len(each)] or tables, ignore_index=True)
        return gpd.GeoDataFrame(
            table.rename(columns={"geometry": "geometry_1"}), geometry=[None] * len(table), crs=stations.crs
        )


class _LazyOutputs:
    """The outputs that every plan has. Each is made when it is first asked for."""

    _run: Run
    _layers: _Layers

    @cached_property
    def coverage(self) -> gpd.GeoDataFrame:
        """The demand, with the number of disks that it `needed` and its `depth` of cover."""
        return _output(self._run, "coverage", self._layers)

    @cached_property
    def loads(self) -> gpd.GeoDataFrame:
        """A point for each station that is on, in the order of the disks, with its columns and these.

        `station` is its number from 1, and `existing` 1 or 0. `served` is the value of the covered places to which it
        is the nearest that covers, and `sole` the value lost without it.
        """
        return _output(self._run, "loads", self._layers)

    @cached_property
    def links(self) -> gpd.GeoDataFrame:
        """Lines from each point to its k nearest covering stations, with `station`, `rank` and `distance` (m)."""
        self._run.ask_for(["links"])
        return _output(self._run, "links", self._layers)

    @cached_property
    def coverage_map(self) -> CoverageMap:
        """With a DEM, which is read again: how many stations cover each cell, and which is the nearest."""
        self._run.ask_for(["coverage_map"])
        with opened_dem(self._layers.dem) as raster:
            return self._run.coverage_map(cast(Raster, raster))


class _Reported(_LazyOutputs):
    @cached_property
    def report(self) -> str:
        """The report, as a page of HTML that needs no other file."""
        stations = self._layers.carried(Carries.ALL_STATIONS)
        table = pd.DataFrame(stations.drop(columns=stations.geometry.name))
        rows = table.astype(object).where(table.notna(), "").astype(str).to_numpy().tolist()
        with opened_dem(self._layers.dem) as raster:
            return self._run.report(list(map(str, table.columns)), rows, raster)


@dataclass(frozen=True, eq=False)
class Result(_Reported):
    """A verified plan of radii for given stations.

    `loads`, `links`, `coverage`, `coverage_map`, `drivers`, `tradeoff` and `report` are made when asked for.

    Attributes
    ----------
    disks : GeoDataFrame
        A polygon for each station that is on, with its index and columns, `radius` in metres, `weight` (the disk's
        cost), `center_x` and `center_y`, and with a price list `equipment`. In the stations' CRS.
    cost : float
        The sum of the disks' costs.
    lower_bound : float
        No plan that does what was asked costs less; with a `budget`, none that reaches `value`.
    gap : float
        Per cent by which `cost` exceeds `lower_bound`; with a `budget`, by which `upper_bound` exceeds `value`.
    status : str
        Why the run ended: "optimal", "target_gap", "time_limit", "precision_limit" or "approximation".
    value : float
        The value of the demand that has all its disks.
    share : float
        That value, in per cent of all the demand.
    upper_bound : float or None
        With a `budget`, the most value that it can buy.
    disk_count : int
        How many stations are on.
    value_before : float
        The value that the existing stations cover as they are.
    share_before : float
        That value, in per cent of all the demand.
    """

    disks: gpd.GeoDataFrame = field(repr=False)
    cost: float
    lower_bound: float
    gap: float
    status: str
    value: float
    share: float
    upper_bound: float | None
    disk_count: int = field(repr=False)
    value_before: float = field(repr=False)
    share_before: float = field(repr=False)
    _run: CoverRun = field(repr=False)
    _study: Study = field(repr=False)
    _layers: _Layers = field(repr=False)

    @cached_property
    def drivers(self) -> gpd.GeoDataFrame:
        """The places whose prices prove the bound, dearest first: `needed`, `price`, and `share` in per cent."""
        return _output(self._run, "drivers", self._layers)

    @cached_property
    def tradeoff(self) -> pd.DataFrame:
        """Verified plans from half cover to full. Finding them takes up to twice the time limit."""
        return pd.DataFrame(self._run.outputs()["tradeoff"].make().columns)

    def __str__(self) -> str:
        return str(self._run.plan)


@dataclass(frozen=True, eq=False)
class Verdict(_LazyOutputs):
    """What a check found. `loads`, `links`, `coverage` and `coverage_map` are made when asked for.

    Attributes
    ----------
    covered : bool
        Whether every place has the disks that it needs.
    cost : float
        The cost of the stations' disks, with their radii in metres.
    short : GeoDataFrame
        The points, or pieces of line or area, whose `depth` is below what they `needed`. In the demand's CRS.
    value : float
        The value of the demand that has all its disks.
    share : float
        That value, in per cent of all the demand.
    value_before : float
        The value that the existing stations cover as they are.
    share_before : float
        That value, in per cent of all the demand.
    """

    covered: bool
    cost: float
    short: gpd.GeoDataFrame = field(repr=False)
    value: float
    share: float
    value_before: float = field(default=0.0, repr=False)
    share_before: float = field(default=0.0, repr=False)
    _run: CheckRun = field(default=cast(CheckRun, None), repr=False)
    _layers: _Layers = field(default=cast(_Layers, None), repr=False)


@dataclass(frozen=True, eq=False)
class Placement(_Reported):
    """Verified stations of one radius.

    `loads`, `links`, `coverage`, `coverage_map` and `report` are made when asked for.

    Attributes
    ----------
    disks : GeoDataFrame
        A polygon for each station, with its site's columns, `radius` in metres, `center_x`, `center_y` and `existing`
        (1 or 0). In the CRS of the sites, or else the demand's.
    points : GeoDataFrame
        The centres of the disks, with the same columns.
    disk_count : int
        How many new stations there are.
    radius : float
        The new stations' radius, in metres.
    value : float
        The value of the demand that has all its disks.
    share : float
        That value, in per cent of all the demand.
    lower_bound : float or None
        Given a radius alone, the fewest stations that any layout needs. Given a count alone, its least radius in
        metres.
    upper_bound : float or None
        Given both, the most value that any layout covers.
    gap : float
        Per cent by which the larger of the plan's figure and its bound exceeds the smaller.
    status : str
        Why the run ended: "optimal", "target_gap", "time_limit" or "precision_limit".
    value_before : float
        The value that the existing stations cover as they are.
    share_before : float
        That value, in per cent of all the demand.
    """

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
    value_before: float = field(repr=False)
    share_before: float = field(repr=False)
    _run: PlaceRun = field(repr=False)
    _layers: _Layers = field(repr=False)

    def __str__(self) -> str:
        return str(self._run.placement)


def cover_points(
    stations: gpd.GeoDataFrame,
    demand: gpd.GeoDataFrame,
    k: int = 1,
    alpha: float = 2,
    *,
    k_field: str | None = None,
    weight_field: str | None = None,
    max_radius: float | None = None,
    max_radius_field: str | None = None,
    min_radius_field: str | None = None,
    open_cost: float = 0,
    open_cost_field: str | None = None,
    equipment: str | Sequence[Any] | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    budget: float | None = None,
    skip_unreachable: bool = False,
    target: int = 0,
    length_unit: int = 0,
    metric_crs: object = None,
    dem: Any = None,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
    method: int = 0,
    epsilon: float = 0.5,
) -> Result:
    """Give stations radii so that every demand point lies in k disks, at the least total cost.

    Each part of a multipoint is a point of its own.

    Parameters
    ----------
    stations : GeoDataFrame
        The sites that may get a disk: points, or polygons that stand at their centroids. In any CRS.
    demand : GeoDataFrame
        The points to cover, in any CRS.
    k : int, default 1
        How many disks of different stations each place needs. 0 asks for nothing.
    alpha : float, default 2
        The exponent in a disk's cost, ``w * radius ** alpha``, with the radius in metres.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    weight_field : str, optional
        Column of the stations with w in a disk's cost. Without it, or for an empty value, w is 1.
    max_radius : float, optional
        The longest radius of any station, in `length_unit`.
    max_radius_field : str, optional
        Column of the stations that wins over `max_radius`, in `length_unit`.
    min_radius_field : str, optional
        Column of the stations, in `length_unit`. A station with a value is on, with at least that radius.
    open_cost : float, default 0
        Added to the cost of each station that is on.
    open_cost_field : str, optional
        Column of the stations that wins over `open_cost`.
    equipment : str or sequence, optional
        Rows of name, radius in `length_unit`, and price; or their cells in one list, or as text with commas. A station
        then takes one row and costs ``w * price`` plus its opening cost.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover.
    budget : float, optional
        The most that the plan may cost. It then covers the most value. Not with `cover_share`.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k disks.
    length_unit : int, default 0
        Of the radii and spacings given: 0 m, 1 km, 2 ft, 3 miles, 4 nautical miles. Results stay in metres.
    metric_crs : CRS, str or int, optional
        A projected CRS to measure in, as anything that pyproj reads. Without it, distances are geodesics on WGS 84.
    dem : path or rasterio dataset, optional
        Heights of the ground, which need rasterio. A station then covers only what it sees.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground, with a `dem`.
    station_height_field : str, optional
        Column of the stations that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground, with a `dem`.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one, with a `dem`: 4/3 for radio, about 1.15 for sight.
    time_limit : float, default 30
        Seconds for the search, reading and lines of sight aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.
    method : int, default 0
        0 optimises. 1 runs the published approximation algorithm, which ignores `time_limit`, `target_gap` and `seed`.
    target, epsilon
        Not used for points. Setting one gives a warning.

    Returns
    -------
    Result
        The verified plan, with a proved bound.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no plan within the stations' limits covers what was asked.

    Notes
    -----
    Station i gets a radius r[i] in metres, or stays off. With d(i, p) its distance to the place p::

        minimise    the sum of w[i] * r[i] ** alpha + open_cost[i], over the stations that are on
        subject to  at least k[p] stations are on with d(i, p) <= r[i], for every demand point p
                    min_radius[i] <= r[i] <= max_radius[i]

    With `cover_share`, only places that hold that share of the value need their disks. With `budget`, the value of the
    places that have their disks is maximised, and the sum above is at most the budget.
    """
    return _cover(stations, demand, Kind.POINTS, dem, _options(Options, locals()))


def cover_polygons(
    stations: gpd.GeoDataFrame,
    area: gpd.GeoDataFrame,
    k: int = 1,
    alpha: float = 2,
    *,
    k_field: str | None = None,
    weight_field: str | None = None,
    max_radius: float | None = None,
    max_radius_field: str | None = None,
    min_radius_field: str | None = None,
    open_cost: float = 0,
    open_cost_field: str | None = None,
    equipment: str | Sequence[Any] | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    budget: float | None = None,
    skip_unreachable: bool = False,
    target: int = 0,
    length_unit: int = 0,
    metric_crs: object = None,
    dem: Any = None,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
    method: int = 0,
    epsilon: float = 0.5,
) -> Result:
    """Give stations radii so that every spot of the polygons lies in k disks, at the least total cost.

    Where polygons overlap, the largest k holds. With a `dem`, they stand for points one cell apart.

    Parameters
    ----------
    stations : GeoDataFrame
        The sites that may get a disk: points, or polygons that stand at their centroids. In any CRS.
    area : GeoDataFrame
        The polygons to cover, in any CRS.
    k : int, default 1
        How many disks of different stations each place needs. 0 asks for nothing.
    alpha : float, default 2
        The exponent in a disk's cost, ``w * radius ** alpha``, with the radius in metres.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    weight_field : str, optional
        Column of the stations with w in a disk's cost. Without it, or for an empty value, w is 1.
    max_radius : float, optional
        The longest radius of any station, in `length_unit`.
    max_radius_field : str, optional
        Column of the stations that wins over `max_radius`, in `length_unit`.
    min_radius_field : str, optional
        Column of the stations, in `length_unit`. A station with a value is on, with at least that radius.
    open_cost : float, default 0
        Added to the cost of each station that is on.
    open_cost_field : str, optional
        Column of the stations that wins over `open_cost`.
    equipment : str or sequence, optional
        Rows of name, radius in `length_unit`, and price; or their cells in one list, or as text with commas. A station
        then takes one row and costs ``w * price`` plus its opening cost.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover.
    budget : float, optional
        The most that the plan may cost. It then covers the most value. Not with `cover_share`.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k disks.
    target : int, default 0
        0 covers the whole area; 1 the boundary of the dissolved polygons of each k.
    length_unit : int, default 0
        Of the radii and spacings given: 0 m, 1 km, 2 ft, 3 miles, 4 nautical miles. Results stay in metres.
    metric_crs : CRS, str or int, optional
        A projected CRS to measure in, as anything that pyproj reads. Without it, distances are geodesics on WGS 84.
    dem : path or rasterio dataset, optional
        Heights of the ground, which need rasterio. A station then covers only what it sees.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground, with a `dem`.
    station_height_field : str, optional
        Column of the stations that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground, with a `dem`.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one, with a `dem`: 4/3 for radio, about 1.15 for sight.
    time_limit : float, default 30
        Seconds for the search, reading and lines of sight aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.
    method : int, default 0
        0 optimises. 1 runs the published approximation algorithm, which ignores `time_limit`, `target_gap` and `seed`.
    epsilon : float, default 0.5
        With ``method=1``: its radii rise in steps of ``1 + epsilon``.

    Returns
    -------
    Result
        The verified plan, with a proved bound.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no plan within the stations' limits covers what was asked.

    Notes
    -----
    Station i gets a radius r[i] in metres, or stays off. With d(i, p) its distance to the place p::

        minimise    the sum of w[i] * r[i] ** alpha + open_cost[i], over the stations that are on
        subject to  at least k[p] stations are on with d(i, p) <= r[i], for every spot p of the polygons
                    min_radius[i] <= r[i] <= max_radius[i]

    With `cover_share`, only places that hold that share of the value need their disks. With `budget`, the value of the
    places that have their disks is maximised, and the sum above is at most the budget.
    """
    return _cover(stations, area, Kind.POLYGONS, dem, _options(Options, locals()))


def cover_lines(
    stations: gpd.GeoDataFrame,
    lines: gpd.GeoDataFrame,
    k: int = 1,
    alpha: float = 2,
    *,
    k_field: str | None = None,
    weight_field: str | None = None,
    max_radius: float | None = None,
    max_radius_field: str | None = None,
    min_radius_field: str | None = None,
    open_cost: float = 0,
    open_cost_field: str | None = None,
    equipment: str | Sequence[Any] | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    budget: float | None = None,
    skip_unreachable: bool = False,
    target: int = 0,
    length_unit: int = 0,
    metric_crs: object = None,
    dem: Any = None,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
    method: int = 0,
    epsilon: float = 0.5,
) -> Result:
    """Give stations radii so that every spot of the lines lies in k disks, at the least total cost.

    With a `dem`, the lines stand for points one cell apart.

    Parameters
    ----------
    stations : GeoDataFrame
        The sites that may get a disk: points, or polygons that stand at their centroids. In any CRS.
    lines : GeoDataFrame
        The lines to cover, in any CRS.
    k : int, default 1
        How many disks of different stations each place needs. 0 asks for nothing.
    alpha : float, default 2
        The exponent in a disk's cost, ``w * radius ** alpha``, with the radius in metres.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    weight_field : str, optional
        Column of the stations with w in a disk's cost. Without it, or for an empty value, w is 1.
    max_radius : float, optional
        The longest radius of any station, in `length_unit`.
    max_radius_field : str, optional
        Column of the stations that wins over `max_radius`, in `length_unit`.
    min_radius_field : str, optional
        Column of the stations, in `length_unit`. A station with a value is on, with at least that radius.
    open_cost : float, default 0
        Added to the cost of each station that is on.
    open_cost_field : str, optional
        Column of the stations that wins over `open_cost`.
    equipment : str or sequence, optional
        Rows of name, radius in `length_unit`, and price; or their cells in one list, or as text with commas. A station
        then takes one row and costs ``w * price`` plus its opening cost.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover.
    budget : float, optional
        The most that the plan may cost. It then covers the most value. Not with `cover_share`.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k disks.
    target : int, default 0
        For polygons. Lines are covered along their whole length.
    length_unit : int, default 0
        Of the radii and spacings given: 0 m, 1 km, 2 ft, 3 miles, 4 nautical miles. Results stay in metres.
    metric_crs : CRS, str or int, optional
        A projected CRS to measure in, as anything that pyproj reads. Without it, distances are geodesics on WGS 84.
    dem : path or rasterio dataset, optional
        Heights of the ground, which need rasterio. A station then covers only what it sees.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground, with a `dem`.
    station_height_field : str, optional
        Column of the stations that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground, with a `dem`.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one, with a `dem`: 4/3 for radio, about 1.15 for sight.
    time_limit : float, default 30
        Seconds for the search, reading and lines of sight aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.
    method : int, default 0
        0 optimises. 1 runs the published approximation algorithm, which ignores `time_limit`, `target_gap` and `seed`.
    epsilon : float, default 0.5
        With ``method=1``: its radii rise in steps of ``1 + epsilon``.

    Returns
    -------
    Result
        The verified plan, with a proved bound.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no plan within the stations' limits covers what was asked.

    Notes
    -----
    Station i gets a radius r[i] in metres, or stays off. With d(i, p) its distance to the place p::

        minimise    the sum of w[i] * r[i] ** alpha + open_cost[i], over the stations that are on
        subject to  at least k[p] stations are on with d(i, p) <= r[i], for every spot p of the lines
                    min_radius[i] <= r[i] <= max_radius[i]

    With `cover_share`, only places that hold that share of the value need their disks. With `budget`, the value of the
    places that have their disks is maximised, and the sum above is at most the budget.
    """
    return _cover(stations, lines, Kind.LINES, dem, _options(Options, locals()))


def check_cover(
    stations: gpd.GeoDataFrame,
    demand: gpd.GeoDataFrame,
    k: int = 1,
    alpha: float = 2,
    radius_field: str = "radius",
    dem: Any = None,
    *,
    k_field: str | None = None,
    weight_field: str | None = None,
    open_cost: float = 0,
    open_cost_field: str | None = None,
    equipment: str | Sequence[Any] | None = None,
    value_field: str | None = None,
    target: int = 0,
    length_unit: int = 0,
    metric_crs: object = None,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    max_radius: float | None = None,
    max_radius_field: str | None = None,
    min_radius_field: str | None = None,
    cover_share: float = 100,
    budget: float | None = None,
    skip_unreachable: bool = False,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
    method: int = 0,
    epsilon: float = 0.5,
) -> Verdict:
    """Say whether stations with a radius each cover points, lines or polygons k times.

    It uses the verification that every plan of the solvers passes.

    Parameters
    ----------
    stations : GeoDataFrame
        Points or polygons with a radius each, or the `disks` of a result, which count where they are drawn.
    demand : GeoDataFrame
        What to cover: points, lines or polygons, in any CRS.
    k : int, default 1
        How many disks of different stations each place needs. 0 asks for nothing.
    alpha : float, default 2
        The exponent in a disk's cost, ``w * radius ** alpha``, with the radius in metres.
    radius_field : str, default "radius"
        Column of the stations with their radii: in `length_unit`, unless DiskMC wrote it. An empty value is a station
        that is off.
    dem : path or rasterio dataset, optional
        Heights of the ground, which need rasterio. A station then covers only what it sees.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    weight_field : str, optional
        Column of the stations with w in a disk's cost. Without it, or for an empty value, w is 1.
    open_cost : float, default 0
        Added to the cost of each station that is on.
    open_cost_field : str, optional
        Column of the stations that wins over `open_cost`.
    equipment : str or sequence, optional
        Rows of name, radius in `length_unit`, and price, as the solvers take them, to price the plan with.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    target : int, default 0
        For polygons: 0 checks the whole area; 1 the boundary of the dissolved polygons of each k.
    length_unit : int, default 0
        Of the radii and spacings given: 0 m, 1 km, 2 ft, 3 miles, 4 nautical miles. Results stay in metres.
    metric_crs : CRS, str or int, optional
        A projected CRS to measure in, as anything that pyproj reads. Without it, distances are geodesics on WGS 84.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground, with a `dem`.
    station_height_field : str, optional
        Column of the stations that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground, with a `dem`.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one, with a `dem`: 4/3 for radio, about 1.15 for sight.
    max_radius, max_radius_field, min_radius_field, cover_share, budget, skip_unreachable, time_limit, target_gap, seed
        Not used by the check. Setting one gives a warning.
    method, epsilon
        Not used by the check. Setting one gives a warning.

    Returns
    -------
    Verdict
        Whether the plan covers, what it costs, and where it falls short.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.

    Notes
    -----
    With r[i] the radius of station i in metres, the depth of a place p is the number of stations with d(i, p) <= r[i].
    The plan covers if every place has a depth of k[p] or more.
    """
    options = _options(Options, locals())
    columns = [radius_field, *options.station_fields, *(name for name in DISK_FIELDS if name in stations)]
    plan, wanted = _layer(stations, "stations", columns), _layer(demand, "demand", options.demand_fields)
    with opened_dem(dem) as raster:
        run = CheckRun(plan, radius_field, wanted, options, _Warner(), raster)
    results, layers = run.solve(), _Layers(demand, stations, None, dem)
    return Verdict(short=_output(run, "short", layers), **results, _run=run, _layers=layers)


def place_stations(
    demand: gpd.GeoDataFrame,
    radius: float | None = None,
    count: int | None = None,
    sites: gpd.GeoDataFrame | None = None,
    existing: gpd.GeoDataFrame | None = None,
    dem: Any = None,
    *,
    existing_radius_field: str | None = None,
    min_spacing: float = 0,
    k: int = 1,
    k_field: str | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    skip_unreachable: bool = False,
    length_unit: int = 0,
    metric_crs: object = None,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
) -> Placement:
    """Say where stations of one radius should go.

    It finds the fewest stations for a `radius`, the least radius for a `count`, or with both the most value.

    Parameters
    ----------
    demand : GeoDataFrame
        What to cover: points, lines or polygons, in any CRS.
    radius : float, optional
        How far each new station reaches, in `length_unit`.
    count : int, optional
        How many new stations there may be.
    sites : GeoDataFrame, optional
        Points to choose among, each once, or lines or polygons to stand on. Without them, stations go anywhere.
    existing : GeoDataFrame, optional
        Stations that stay, as points or as DiskMC's disks. They do not count among the new ones.
    dem : path or rasterio dataset, optional
        Heights of the ground, which need rasterio. A station then covers only what it sees.
    existing_radius_field : str, optional
        Column of `existing` with their radii: in `length_unit`, unless DiskMC wrote it. Without it, or for an empty
        value, they have the new stations' radius.
    min_spacing : float, default 0
        The least distance from a new station to any other, in `length_unit`.
    k : int, default 1
        How many disks of different stations each place needs. 0 asks for nothing.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover. Not with both `radius` and `count`.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k disks.
    length_unit : int, default 0
        Of the radii and spacings given: 0 m, 1 km, 2 ft, 3 miles, 4 nautical miles. Results stay in metres.
    metric_crs : CRS, str or int, optional
        A projected CRS to measure in, as anything that pyproj reads. Without it, distances are geodesics on WGS 84.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground, with a `dem`.
    station_height_field : str, optional
        Column of `sites` and `existing` that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground, with a `dem`.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one, with a `dem`: 4/3 for radio, about 1.15 for sight.
    time_limit : float, default 30
        Seconds for the search, reading and lines of sight aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.

    Returns
    -------
    Placement
        The verified stations, with a bound that no allowed layout beats.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no layout is found that covers what was asked.

    Notes
    -----
    A place p is covered if at least k[p] stations, new or existing, have it within their radius. For n new stations of
    radius r, on the sites and `min_spacing` apart::

        radius           minimise n, so that every place is covered           (set covering)
        count            minimise r, so that every place is covered           (p-centre)
        radius, count    maximise the value of the places that are covered    (maximal covering)

    With `cover_share`, the first two cover only places that hold that share of the value.
    """
    options = _options(PlacementOptions, locals())
    wanted, staying = _layer(demand, "demand", options.demand_fields), None
    allowed = None if sites is None else _layer(sites, "sites", options.station_fields)
    if existing is not None:
        optional = [name for name in (*DISK_FIELDS, *options.station_fields) if name in existing]
        staying = _layer(existing, "existing", [*options.existing_fields, *optional])
    with opened_dem(dem) as raster:
        run = PlaceRun(wanted, allowed, staying, options, _Warner(), raster)
    results, layers = run.solve(), _Layers(demand, sites, existing, dem)
    disks, points = (_output(run, name, layers).reset_index(drop=True) for name in ("disks", "points"))
    return Placement(disks, points, **results, _run=run, _layers=layers)


class _Warner(Monitor):
    def warn(self, message: str) -> None:
        warnings.warn(message, DiskMCWarning, stacklevel=2)


def _options(kind: type[_AnyOptions], arguments: dict[str, Any]) -> _AnyOptions:
    return kind(**{option.name: arguments[option.name] for option in fields(kind) if option.name in arguments})


def _cover(stations: gpd.GeoDataFrame, demand: gpd.GeoDataFrame, kind: Kind, dem: Any, options: Options) -> Result:
    role = ("demand", "lines", "area")[kind]
    sites, wanted = _layer(stations, "stations", options.station_fields), _layer(demand, role, options.demand_fields)
    with opened_dem(dem) as raster:
        run = CoverRun(sites, wanted, kind, options, _Warner(), raster)
    results, layers = run.solve(), _Layers(demand, stations, None, dem)
    return Result(_output(run, "disks", layers), **results, _run=run, _study=run.study, _layers=layers)


def _layer(frame: gpd.GeoDataFrame, name: str, needed: list[str]) -> Layer:
    if not isinstance(frame, gpd.GeoDataFrame):
        raise TypeError(f"{name} must be a GeoDataFrame, not {type(frame).__name__}")
    for missing in set(needed).difference(frame.columns):
        raise missing_field(name, missing, frame.columns)
    columns = {key: frame[key].astype(object).where(pd.notna(frame[key]), None).tolist() for key in needed}
    if frame.empty:
        return Layer(name, None, [], [], columns)
    geometries, names = frame.geometry.to_wkb().tolist(), list(map(str, frame.columns))
    return Layer(
        name, None if frame.crs is None else frame.crs.to_wkt(), frame.index.tolist(), geometries, columns, None, names
    )


def _output(run: Run, name: str, layers: _Layers) -> gpd.GeoDataFrame:
    """Make an output, and join it to the input rows that it belongs to, keeping their index."""
    output = run.outputs()[name]
    found, original = output.make(), layers.carried(output.carries)
    table = pd.DataFrame(index=range(len(found.geometries)))
    if found.rows is not None and len(original):
        table = pd.DataFrame(original.drop(columns=original.geometry.name)).iloc[found.rows].copy()
        if (found.rows < 0).any() and table.shape[1]:
            table = table.mask(np.broadcast_to(found.rows[:, None] < 0, table.shape))
        table.columns = found.input_names(map(str, table.columns), ["geometry"])
        if output.carries is Carries.ALL_STATIONS and isinstance(run, PlaceRun):
            table = table.reset_index(drop=True)
    geometry = gpd.GeoSeries.from_wkb(list(found.geometries)).values
    crs = found.source.chart.crs if original.crs is None else original.crs
    return gpd.GeoDataFrame(table.assign(**found.columns), geometry=geometry, crs=crs)
