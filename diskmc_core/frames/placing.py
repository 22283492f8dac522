"""Where stations of one radius should go."""

from __future__ import annotations

from typing import Any

import geopandas as gpd

from ..inputs.options import PlacementOptions
from ..inputs.plans import DISK_FIELDS
from ..rasters import opened_dem
from ..runs.place import PlaceRun
from .conversion import Layers, Warner, as_layer, options_from, output_frame
from .results import Placement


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
    options = options_from(PlacementOptions, locals())
    wanted, staying = as_layer(demand, "demand", options.demand_fields), None
    allowed = None if sites is None else as_layer(sites, "sites", options.station_fields)
    if existing is not None:
        optional = [name for name in (*DISK_FIELDS, *options.station_fields) if name in existing]
        staying = as_layer(existing, "existing", [*options.existing_fields, *optional])
    with opened_dem(dem) as raster:
        run = PlaceRun(wanted, allowed, staying, options, Warner(), raster)
    results, layers = run.solve(), Layers(demand, sites, existing, dem)
    disks, points = (output_frame(run, name, layers).reset_index(drop=True) for name in ("disks", "points"))
    return Placement(disks, points, **results, _run=run, _layers=layers)
