"""The example: an invented town by a lake. It needs no QGIS, and runs as a script that takes a folder."""

from __future__ import annotations

import itertools
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import ogr, osr
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

Floats = NDArray[Any]
EPSG, MIDDLE = 32631, np.array([500_000, 5_200_000])
FRAME = MIDDLE + np.array([(-8000, -6000), (9000, 6000)])


def make_town(folder: Path) -> None:
    """Write town, addresses, masts, streets and clinics as GeoPackages, and two rasters: people.asc and hill.asc."""
    rng = np.random.default_rng(7)
    lake = _blob(rng, (-1500, -700), 750)
    town = _blob(rng, (0, 0), 4200, stretch=1.35).difference(lake).union(_blob(rng, (6900, 2700), 600))
    quarters = rng.normal(0, (2600, 1700), (14, 2))
    homes = MIDDLE + np.vstack(
        [rng.normal(quarter, rng.uniform(150, 650), (130, 2)) for quarter in [*quarters, (6900, 2700)]]
    )
    homes = homes[_inside(town, homes)]
    sites = MIDDLE + rng.uniform((-6500, -4500), (7500, 4500), (200, 2))
    sites = np.vstack([sites[_inside(town.buffer(300), sites)][:35], MIDDLE + np.array([7000, 2500])])

    folder.mkdir(parents=True, exist_ok=True)
    masts = {
        "name": [f"Mast {number + 1}" for number in range(len(sites))],
        "tariff": rng.choice([1.0, 1.0, 1.5, 2.0], len(sites)),
        "today_m": np.where(np.arange(len(sites)) < 6, 1500.0, np.nan),
        "build": np.where(np.arange(len(sites)) < 6, 0.0, 1e6),
    }
    people = np.where(np.hypot(*(homes - MIDDLE).T) < 2500, 6, 1) + rng.poisson(1.5, len(homes))
    addresses = {"masts": np.where(np.arange(len(homes)) % 100 == 0, 3, 2), "people": people}
    _write_raster(folder / "people.asc", 200, _people_by_cell(homes, people, 200))
    _write_raster(folder / "hill.asc", 50, _heights(50))
    _write_layer(folder / "town.gpkg", [town], {"name": ["Lakeside"]})
    _write_layer(folder / "addresses.gpkg", [Point(xy) for xy in homes], addresses)
    _write_layer(folder / "masts.gpkg", [Point(xy) for xy in sites], masts)
    streets, signs = _streets(rng, town, lake, homes)
    _write_layer(folder / "streets.gpkg", streets, signs)
    clinics = [Point(homes[cKDTree(homes).query(MIDDLE + xy)[1]]) for xy in np.array([(-2500, 1000), (1500, -500)])]
    _write_layer(folder / "clinics.gpkg", clinics, {"name": ["West Clinic", "East Clinic"]})


def _streets(rng: np.random.Generator, town: BaseGeometry, lake: Polygon, homes: Floats) -> tuple[list[Any], dict]:
    """Return a bent grid of streets near the homes, with main roads across the town, and their OpenStreetMap tags."""
    corners = np.moveaxis(np.mgrid[-30:35, -22:23], 0, 2)
    xy = MIDDLE + 250 * corners + 130 * np.sin(corners[..., ::-1] / 4) + rng.normal(0, 25, corners.shape)
    is_built = cKDTree(homes).query(xy)[0] < 300
    land = prep(town.buffer(250).union(LineString(MIDDLE + np.array([(0, 2000), (6900, 2200)])).buffer(500)))
    water = prep(lake)
    lines, speeds, ways = [], [], []
    for start, step in itertools.product(np.ndindex(len(xy) - 1, xy.shape[1] - 1), ((1, 0), (0, 1))):
        stop, rank = tuple(np.add(start, step)), corners[start] @ step[::-1]
        line, is_main = LineString([xy[start], xy[stop]]), rank % 4 == 0
        is_wanted = (is_built[start] and is_built[stop]) or (is_main and land.contains(line))
        if is_wanted and not water.intersects(line):
            is_central = not is_main and np.abs(corners[start]).max() < 4
            lines.append(line)
            speeds.append("50" if is_main else "30")
            ways.append(("yes", "-1")[rank % 2] if is_central else "no")
    return lines, {"maxspeed": speeds, "oneway": ways}


def _inside(shape: BaseGeometry, xy: Floats) -> list[bool]:
    prepared = prep(shape)
    return [prepared.contains(Point(each)) for each in xy]


def _crs() -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    return crs


def _write_layer(path: Path, shapes: list[BaseGeometry], columns: dict[str, Any]) -> None:
    """Write a GeoPackage. NaN is an empty value."""
    path.unlink(missing_ok=True)
    geometries = [ogr.CreateGeometryFromWkb(shape.wkb) for shape in shapes]
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    if file is None:
        raise OSError(f"cannot write {path}")
    layer = file.CreateLayer(path.stem, _crs(), geometries[0].GetGeometryType())
    arrays = {name: np.asarray(values) for name, values in columns.items()}
    for name, values in arrays.items():
        layer.CreateField(
            ogr.FieldDefn(name, {"U": ogr.OFTString, "i": ogr.OFTInteger, "f": ogr.OFTReal}[values.dtype.kind])
        )
    layer.StartTransaction()
    for row, geometry in enumerate(geometries):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        for name, values in arrays.items():
            if values.dtype.kind != "f" or not np.isnan(values[row]):
                feature.SetField(name, values[row].item())
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def _people_by_cell(homes: Floats, people: Floats, step: int) -> Floats:
    edges = [np.arange(low, high + 1, step) for low, high in zip(*FRAME)]
    return np.histogramdd(homes, edges, weights=people)[0].T[::-1]


def _heights(step: int) -> Floats:
    """A plain, with a long hill east of the middle and a round one in the north-west."""
    x, y = np.meshgrid(*(np.arange(low + step / 2, high, step) for low, high in zip(*(FRAME - MIDDLE))))
    long_hill = 190 * np.exp(-(((x - 1900 - 0.3 * y) / 800) ** 2) - ((y + 300) / 2400) ** 2)
    round_hill = 110 * np.exp(-(((x + 2600) / 900) ** 2) - ((y - 1500) / 800) ** 2)
    return (40 + long_hill + round_hill + 6 * np.sin(x / 420) * np.cos(y / 510))[::-1]


def _write_raster(path: Path, step: int, rows: Floats) -> None:
    """Write an ASCII grid over the frame, in which 0 is no data."""
    head = {"ncols": rows.shape[1], "nrows": len(rows), "xllcorner": FRAME[0, 0], "yllcorner": FRAME[0, 1]}
    lines = [f"{key} {value}" for key, value in {**head, "cellsize": step, "NODATA_value": 0}.items()]
    np.savetxt(path, rows, "%.4g", header="\n".join(lines), comments="")
    path.with_suffix(".prj").write_text(_crs().ExportToWkt(["FORMAT=WKT1_ESRI"]))


def _blob(rng: np.random.Generator, centre: tuple[float, float], radius: float, stretch: float = 1.0) -> Polygon:
    angles = np.linspace(0, 2 * np.pi, 160, endpoint=False)
    wobble: Floats = np.sum([0.22 / wave * np.sin(wave * angles + rng.uniform(0, 7)) for wave in range(2, 12)], axis=0)
    outline = radius * (1 + wobble[:, None]) * np.column_stack([stretch * np.cos(angles), np.sin(angles)])
    return Polygon(MIDDLE + centre + outline)


if __name__ == "__main__":
    make_town(Path(sys.argv[1]))
