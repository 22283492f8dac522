"""Where stations should go, by road, by radio and by table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..inputs.layer import Layer, missing_field
from ..inputs.listed.cost_rows import BATCH, Batch, read_cost_rows
from ..inputs.listed.options import ListedOptions, RadioOptions, RoadOptions, TableOptions
from ..messages import InputError, tr
from ..rasters import opened_dem
from ..runs.listed import ListedRun, RadioRun, RoadRun, TableRun
from .conversion import Layers, Warner, as_layer, cells, options_from, output_frame
from .results import Allocation


def place_by_road(
    demand: gpd.GeoDataFrame,
    roads: gpd.GeoDataFrame,
    limit: float | None = None,
    count: int | None = None,
    sites: gpd.GeoDataFrame | None = None,
    existing: gpd.GeoDataFrame | None = None,
    *,
    limit_unit: int = 0,
    speed: float = 50,
    speed_field: str | None = None,
    speed_unit: int = 0,
    direction_field: str | None = None,
    travel: int = 0,
    off_road_speed: float = 5,
    tolerance: float = 0,
    spacing: float | None = None,
    budget: float | None = None,
    limit_field: str | None = None,
    site_cost_field: str | None = None,
    k: int = 1,
    k_field: str | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    skip_unreachable: bool = False,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
) -> Allocation:
    """Say where stations should go, so that trips by road keep within a limit.

    It finds the fewest or cheapest stations for a `limit`, the least limit for a `count`, or with a `limit` and a
    `count` or `budget` the most value. A `count` of 0 says what the `existing` stations reach.

    Parameters
    ----------
    demand : GeoDataFrame
        What to cover: points, or lines or polygons for which points stand. In any CRS.
    roads : GeoDataFrame
        Lines. They join where they share a vertex, and not where they only cross.
    limit : float, optional
        The longest trip, in `limit_unit`.
    count : int, optional
        How many new stations there may be.
    sites : GeoDataFrame, optional
        Points to choose among, each once, or lines or polygons for which points stand. Without them, up to 5,000
        junctions.
    existing : GeoDataFrame, optional
        Stations that stay. They do not count among the new ones.
    limit_unit : int, default 0
        Of limits and of costs in the outputs: 0 minutes, 1 m, 2 km, 3 ft, 4 miles.
    speed : float, default 50
        On roads without a speed of their own, in `speed_unit`.
    speed_field : str, optional
        Column of `roads` with their speeds. Text such as "30 mph" says its own unit, and 0 closes a road.
    speed_unit : int, default 0
        0 km/h, 1 mph.
    direction_field : str, optional
        Column of `roads`. Along the line: yes, true, 1, F, FT. Against it: -1, reverse, T, TF. Both ways: no, false,
        0, B, or empty.
    travel : int, default 0
        0 from the station, as a fire engine goes; 1 to it, as a patient does.
    off_road_speed : float, default 5
        Km/h on the straight legs between the road and the station or place.
    tolerance : float, default 0
        Metres within which the end of a line joins another line.
    spacing : float, optional
        Metres between the points that stand for lines and polygons. Without it, about 10,000 stand for the demand.
    budget : float, optional
        The most that the new stations may cost, with a `limit` and in place of a `count`.
    limit_field : str, optional
        Column of `sites`, and of `existing` if that has it, with each station's own limit. An empty value falls back
        to `limit`.
    site_cost_field : str, optional
        Column of `sites` with the price of a station there. Without it, or for an empty value, that is 1.
    k : int, default 1
        How many different stations each place needs. 0 asks for nothing.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover. Not where the most value is sought.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k stations.
    time_limit : float, default 30
        Seconds for the search, reading and routing aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.

    Returns
    -------
    Allocation
        The verified stations, with a bound that no choice of the sites beats.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no choice of the sites covers what was asked.

    Notes
    -----
    A station j covers a place p if the trip between them costs c[p, j] <= L, and p is covered if k[p] stations do::

        limit                     minimise the new stations' prices, so that every place is covered   (set covering)
        count                     minimise L, so that every place is covered                          (p-centre)
        limit, count or budget    maximise the value of the places that are covered                   (maximal covering)
    """
    options = options_from(RoadOptions, locals())
    wanted, network = as_layer(demand, "demand", options.demand_fields), as_layer(roads, "roads", options.road_fields)
    run = RoadRun(wanted, network, *_stations(sites, existing, options), options, Warner())
    return _solved(run, Layers(demand, sites, existing, roads=roads))


def place_by_radio(
    demand: gpd.GeoDataFrame,
    dem: Any,
    limit: float | None = None,
    count: int | None = None,
    sites: gpd.GeoDataFrame | None = None,
    existing: gpd.GeoDataFrame | None = None,
    *,
    frequency: float = 868,
    margin: float = 20,
    max_radius: float | None = None,
    least_power: bool = False,
    dem_unit: int = 0,
    sea_level: float | None = None,
    station_height: float = 30,
    station_height_field: str | None = None,
    demand_height: float = 2,
    earth_factor: float = 4 / 3,
    spacing: float | None = None,
    budget: float | None = None,
    limit_field: str | None = None,
    site_cost_field: str | None = None,
    k: int = 1,
    k_field: str | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    skip_unreachable: bool = False,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
) -> Allocation:
    """Say where radio stations should go, so that the path loss and a margin keep within a link budget.

    It answers the questions of `place_by_road`. The loss is free space plus the delta-Bullington diffraction of
    ITU-R P.1812. It knows no trees, buildings, antenna patterns or interference.

    Parameters
    ----------
    demand : GeoDataFrame
        What to cover: points, or lines or polygons for which points stand. In any CRS.
    dem : path or rasterio dataset
        Heights of the ground, which need rasterio.
    limit : float, optional
        The link budget in dB: the power sent and the antennas' gains, less the receiver's sensitivity.
    count : int, optional
        How many new stations there may be.
    sites : GeoDataFrame, optional
        Points to choose among, each once, or lines or polygons for which points stand. Without them, high points.
    existing : GeoDataFrame, optional
        Stations that stay. They do not count among the new ones.
    frequency : float, default 868
        MHz, from 30 to 6,000.
    margin : float, default 20
        The dB kept for trees, buildings and fading. Costs and limits include it.
    max_radius : float, optional
        Metres beyond which no pair is tried.
    least_power : bool, default False
        With a `limit` alone: a new station costs its price times 10 ** ((setting - limit) / 10), and `stations` gains
        `setting`, the link budget that it needs.
    dem_unit : int, default 0
        Of the DEM's heights: 0 what the file declares, or else metres; 1 metres; 2 feet.
    sea_level : float, optional
        Metres. Ground of the DEM below this height is water at this height.
    station_height : float, default 30
        Metres above the ground.
    station_height_field : str, optional
        Column of `sites` and `existing` that wins over `station_height`, in metres.
    demand_height : float, default 2
        Metres above the ground.
    earth_factor : float, default 4 / 3
        The Earth's effective radius over its true one: 4/3 for radio, about 1.15 for sight.
    spacing : float, optional
        Metres between the points that stand for lines and polygons. Without it, about 10,000 stand for the demand.
    budget : float, optional
        The most that the new stations may cost, with a `limit` and in place of a `count`.
    limit_field : str, optional
        Column of `sites`, and of `existing` if that has it, with each station's own limit. An empty value falls back
        to `limit`.
    site_cost_field : str, optional
        Column of `sites` with the price of a station there. Without it, or for an empty value, that is 1.
    k : int, default 1
        How many different stations each place needs. 0 asks for nothing.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover. Not where the most value is sought.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k stations.
    time_limit : float, default 30
        Seconds for the search, reading and path losses aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.

    Returns
    -------
    Allocation
        The verified stations, with a bound that no choice of the sites beats.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no choice of the sites covers what was asked.
    """
    options = options_from(RadioOptions, locals())
    with opened_dem(dem) as raster:
        if raster is None:
            raise TypeError("dem must be a path or a rasterio dataset, not None")
        wanted = as_layer(demand, "demand", options.demand_fields)
        run = RadioRun(wanted, raster, *_stations(sites, existing, options), options, Warner())
    return _solved(run, Layers(demand, sites, existing, dem))


def place_by_table(
    demand: pd.DataFrame | None,
    costs: Any,
    limit: float | None = None,
    count: int | None = None,
    sites: pd.DataFrame | None = None,
    existing: pd.DataFrame | None = None,
    *,
    costs_site_field: str | None = None,
    costs_demand_field: str | None = None,
    costs_field: str | None = None,
    site_id_field: str | None = None,
    demand_id_field: str | None = None,
    budget: float | None = None,
    limit_field: str | None = None,
    site_cost_field: str | None = None,
    k: int = 1,
    k_field: str | None = None,
    value_field: str | None = None,
    cover_share: float = 100,
    skip_unreachable: bool = False,
    time_limit: float = 30,
    target_gap: float = 0.1,
    seed: int = 0,
) -> Allocation:
    """Choose among sites, where the cost of each pair of a site and a place is given.

    It answers the questions of `place_by_road`. Costs need not be symmetric, nor obey the triangle inequality.

    Parameters
    ----------
    demand : DataFrame, GeoDataFrame or None
        A row for each place. Its geometry is only drawn. With a matrix, None numbers the places from 0 in `id`.
    costs : DataFrame or array_like
        A row for each pair, with the five fields below. Without those, a matrix with a row for each place, and a
        column for each site and then each existing station. A missing pair, NaN or infinity is out of reach.
    limit : float, optional
        The highest cost at which a station covers a place.
    count : int, optional
        How many new stations there may be.
    sites : DataFrame or GeoDataFrame, optional
        A row for each site. With a matrix, leaving them out numbers its columns from 0 in `id`.
    existing : DataFrame or GeoDataFrame, optional
        Stations that stay. One that has the id of a site takes that site.
    costs_site_field : str, optional
        Column of `costs` with the id of the site or existing station.
    costs_demand_field : str, optional
        Column of `costs` with the id of the place.
    costs_field : str, optional
        Column of `costs` with the cost. Of repeated pairs the least counts.
    site_id_field : str, optional
        Column of `sites` and `existing` with their ids. 7, 7.0 and "007" match where one side holds numbers.
    demand_id_field : str, optional
        Column of `demand` with its ids.
    budget : float, optional
        The most that the new stations may cost, with a `limit` and in place of a `count`.
    limit_field : str, optional
        Column of `sites`, and of `existing` if that has it, with each station's own limit. An empty value falls back
        to `limit`.
    site_cost_field : str, optional
        Column of `sites` with the price of a station there. Without it, or for an empty value, that is 1.
    k : int, default 1
        How many different stations each place needs. 0 asks for nothing.
    k_field : str, optional
        Column of the demand that wins over `k`. An empty value falls back to `k`.
    value_field : str, optional
        Column of the demand with what each feature is worth. Without it, a point, a metre of line or a square metre is
        worth 1.
    cover_share : float, default 100
        Per cent of the value to cover. Not where the most value is sought.
    skip_unreachable : bool, default False
        Leave out, with a warning, the demand that no plan can give its k stations.
    time_limit : float, default 30
        Seconds for the search, reading and routing aside. The first plan is finished even if it takes longer.
    target_gap : float, default 0.1
        Per cent between the plan and its bound at which to stop. 0 asks for the optimum.
    seed : int, default 0
        Seeds the search. A run that ends before its time limit gives the same plan for the same seed.

    Returns
    -------
    Allocation
        The verified stations, with a bound that no choice of the sites beats.

    Raises
    ------
    InputError
        If a layer or an option cannot be used.
    NoCoverError
        If no choice of the sites covers what was asked.
    """
    options, monitor = options_from(TableOptions, locals()), Warner()
    if any(getattr(options, name) for name in options.FIELDS[:3]):
        if not isinstance(costs, pd.DataFrame):
            raise TypeError(f"costs with fields must be a DataFrame, not {type(costs).__name__}")
        table: Any = read_cost_rows("costs", options.table_fields(), _batches(costs, options.table_fields()), monitor)
    else:
        table = _matrix(costs)
        demand = pd.DataFrame({"id": range(len(table))}) if demand is None else demand
        if sites is None and (spare := table.shape[1] - (0 if existing is None else len(existing))) > 0:
            sites = pd.DataFrame({"id": range(spare)})
    demand, sites, existing = (_with_geometry(each) for each in (demand, sites, existing))
    wanted = as_layer(demand, "demand", options.demand_fields)
    run = TableRun(wanted, table, *_stations(sites, existing, options), options, monitor)
    return _solved(run, Layers(demand, sites, existing))


def _stations(sites: Any, existing: Any, options: ListedOptions) -> tuple[Layer | None, Layer | None]:
    allowed = None if sites is None else as_layer(sites, "sites", options.station_fields)
    if existing is None:
        return allowed, None
    optional = [name for name in options.optional_fields if name in existing]
    return allowed, as_layer(existing, "existing", [*options.existing_fields, *optional])


def _solved(run: ListedRun, layers: Layers) -> Allocation:
    results = run.solve()
    return Allocation(output_frame(run, "stations", layers), **results, _run=run, _layers=layers)


def _batches(costs: pd.DataFrame, names: Sequence[str]) -> Iterator[Batch]:
    for missing in (name for name in names if name not in costs):
        raise missing_field("costs", missing, costs.columns)
    for start in range(0, len(costs), BATCH):
        yield [cells(costs[name].iloc[start : start + BATCH]) for name in names]


def _matrix(costs: Any) -> np.ndarray:
    try:
        matrix = np.ma.filled(np.ma.asarray(costs, dtype=float), np.nan)
    except (TypeError, ValueError):
        matrix = np.zeros(0)
    if matrix.ndim != 2:
        raise InputError(
            tr("The costs are not a matrix of numbers. For a table with a row for each pair, name its five fields.")
        )
    return np.asarray(matrix)


def _with_geometry(frame: Any) -> Any:
    if not isinstance(frame, pd.DataFrame) or isinstance(frame, gpd.GeoDataFrame):
        return frame
    return gpd.GeoDataFrame(frame.rename(columns={"geometry": "geometry_1"}), geometry=[None] * len(frame))
