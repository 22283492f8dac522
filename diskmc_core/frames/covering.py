"""Radii for given stations, and the check of a plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd

from ..inputs.geometry import Kind
from ..inputs.options import Options
from ..inputs.plans import DISK_FIELDS
from ..rasters import opened_dem
from ..runs.check import CheckRun
from ..runs.cover import CoverRun
from .conversion import Layers, Warner, as_layer, options_from, output_frame
from .results import Result, Verdict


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
    return _cover(stations, demand, Kind.POINTS, dem, options_from(Options, locals()))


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
    return _cover(stations, area, Kind.POLYGONS, dem, options_from(Options, locals()))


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
    return _cover(stations, lines, Kind.LINES, dem, options_from(Options, locals()))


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
    options = options_from(Options, locals())
    columns = [radius_field, *options.station_fields, *(name for name in DISK_FIELDS if name in stations)]
    plan, wanted = as_layer(stations, "stations", columns), as_layer(demand, "demand", options.demand_fields)
    with opened_dem(dem) as raster:
        run = CheckRun(plan, radius_field, wanted, options, Warner(), raster)
    results, layers = run.solve(), Layers(demand, stations, None, dem)
    return Verdict(short=output_frame(run, "short", layers), **results, _run=run, _layers=layers)


def _cover(stations: gpd.GeoDataFrame, demand: gpd.GeoDataFrame, kind: Kind, dem: Any, options: Options) -> Result:
    role = ("demand", "lines", "area")[kind]
    sites = as_layer(stations, "stations", options.station_fields)
    wanted = as_layer(demand, role, options.demand_fields)
    with opened_dem(dem) as raster:
        run = CoverRun(sites, wanted, kind, options, Warner(), raster)
    results, layers = run.solve(), Layers(demand, stations, None, dem)
    return Result(output_frame(run, "disks", layers), **results, _run=run, _study=run.study, _layers=layers)
