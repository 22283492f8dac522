"""What the functions return."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import cast

import geopandas as gpd
import pandas as pd

from ..coverage_map import CoverageMap
from ..inputs.dem.raster import Raster
from ..rasters import opened_dem
from ..runs import Carries, Run
from ..runs.check import CheckRun
from ..runs.cover import CoverRun
from ..runs.listed import ListedRun, RoadRun
from ..runs.place import PlaceRun
from ..study import Study
from .conversion import Layers, output_frame


class LazyOutputs:
    """The outputs that every plan has. Each is made when it is first asked for."""

    _run: Run
    _layers: Layers

    @cached_property
    def coverage(self) -> gpd.GeoDataFrame:
        """The demand, with the number of disks that it `needed` and its `depth` of cover."""
        return output_frame(self._run, "coverage", self._layers)

    @cached_property
    def loads(self) -> gpd.GeoDataFrame:
        """A point for each station that is on, in the order of the disks, with its columns and these.

        `station` is its number from 1, and `existing` 1 or 0. `served` is the value of the covered places to which it
        is the nearest that covers, and `sole` the value lost without it.
        """
        return output_frame(self._run, "loads", self._layers)

    @cached_property
    def links(self) -> gpd.GeoDataFrame:
        """Lines from each point to its k nearest covering stations, with `station`, `rank` and `distance` (m)."""
        self._run.ask_for(["links"])
        return output_frame(self._run, "links", self._layers)

    @cached_property
    def coverage_map(self) -> CoverageMap:
        """With a DEM, which is read again: how many stations cover each cell, and which is the nearest."""
        self._run.ask_for(["coverage_map"])
        with opened_dem(self._layers.dem) as raster:
            return self._run.coverage_map(cast(Raster, raster))


class Reported(LazyOutputs):
    @cached_property
    def report(self) -> str:
        """The report, as a page of HTML that needs no other file."""
        stations = self._layers.carried(Carries.ALL_STATIONS)
        table = pd.DataFrame(stations.drop(columns=stations.geometry.name))
        rows = table.astype(object).where(table.notna(), "").astype(str).to_numpy().tolist()
        with opened_dem(self._layers.dem) as raster:
            return self._run.report(list(map(str, table.columns)), rows, raster)


@dataclass(frozen=True, eq=False)
class Result(Reported):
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
    _layers: Layers = field(repr=False)

    @cached_property
    def drivers(self) -> gpd.GeoDataFrame:
        """The places whose prices prove the bound, dearest first: `needed`, `price`, and `share` in per cent."""
        return output_frame(self._run, "drivers", self._layers)

    @cached_property
    def tradeoff(self) -> pd.DataFrame:
        """Verified plans from half cover to full. Finding them takes up to twice the time limit."""
        return pd.DataFrame(self._run.outputs()["tradeoff"].make().columns)

    def __str__(self) -> str:
        return str(self._run.plan)


@dataclass(frozen=True, eq=False)
class Verdict(LazyOutputs):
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
    _layers: Layers = field(default=cast(Layers, None), repr=False)


@dataclass(frozen=True, eq=False)
class Placement(Reported):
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
    _layers: Layers = field(repr=False)

    def __str__(self) -> str:
        return str(self._run.placement)


@dataclass(frozen=True, eq=False)
class Allocation(Reported):
    """Verified stations, chosen by road, by radio or by table. Costs of pairs are in the unit of the limit.

    `coverage`, `links`, `loads`, `reached`, `coverage_map` and `report` are made when asked for. `coverage` also has
    the `station` and `cost` of each place's best station, even past the limit, and `links` has `cost` for `distance`.

    Attributes
    ----------
    stations : GeoDataFrame
        A point for each new and existing station, with the columns of `loads` and `worst`, the greatest cost among
        its links. In the CRS of the sites, or else the demand's.
    station_count : int
        How many new stations there are.
    limit : float
        The limit that was given or found. If every station has its own, the highest of those.
    cost : float
        The sum of the new stations' prices.
    value : float
        The value of the demand that has all its stations.
    share : float
        That value, in per cent of all the demand.
    lower_bound : float or None
        Given a limit alone, the least cost of any choice. Given a count alone, its least limit.
    upper_bound : float or None
        Given a limit and a count or a budget, the most value that any choice covers.
    gap : float
        Per cent by which the larger of the plan's figure and its bound exceeds the smaller.
    status : str
        Why the run ended: "optimal", "target_gap", "time_limit" or "precision_limit".
    value_before : float
        The value that the existing stations cover within the limit.
    share_before : float
        That value, in per cent of all the demand.
    """

    stations: gpd.GeoDataFrame = field(repr=False)
    station_count: int
    limit: float
    cost: float
    value: float
    share: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float
    status: str
    value_before: float = field(repr=False)
    share_before: float = field(repr=False)
    _run: ListedRun = field(repr=False)
    _layers: Layers = field(repr=False)

    @property
    def output(self) -> gpd.GeoDataFrame:
        """The `stations`, under the name that they have in QGIS."""
        return self.stations

    @cached_property
    def reached(self) -> gpd.GeoDataFrame:
        """By road: the roads with their columns, cut where their `depth` changes, which is how many stations reach."""
        if not isinstance(self._run, RoadRun):
            raise AttributeError("only a plan by road has reached roads")
        return output_frame(self._run, "reached", self._layers)

    def __str__(self) -> str:
        return str(self._run.allocation)
