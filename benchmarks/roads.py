"""Place by road on a real city and on generated ones, beside HiGHS and QGIS's network analysis; print Markdown."""

from __future__ import annotations

import argparse
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
from osgeo import ogr, osr
from scipy import sparse

from diskmc_core.frames import place_by_road
from diskmc_core.frames.conversion import as_layer
from diskmc_core.inputs.layer import Layer
from diskmc_core.inputs.listed.options import RoadOptions
from diskmc_core.inputs.listed.roads import read_roads
from diskmc_core.monitor import Monitor

from .qgis_runs import Profile
from .tables import by_highs

WALKING = {"limit": 1000, "limit_unit": 1}
DRIVING = {"limit": 4, "speed_field": "speed", "direction_field": "oneway"}
ALL = {"skip_unreachable": True}
QUESTIONS: dict[str, dict[str, Any]] = {
    "walking, the fewest": WALKING | ALL,
    "walking, the fewest, k=2": WALKING | ALL | {"k": 2},
    "walking, 95 %": WALKING | {"cover_share": 95},
    "walking, 20 stations": WALKING | {"count": 20},
    "walking, 10 beside the clinics": WALKING | {"count": 10},
    "driving, the fewest": DRIVING | ALL,
    "driving to the station, the fewest": DRIVING | ALL | {"travel": 1},
    "driving, 90 %": DRIVING | {"cover_share": 90},
    "driving, 5 stations": DRIVING | {"count": 5},
    "driving to the station, 5 stations": DRIVING | {"count": 5, "travel": 1},
}


def main() -> None:
    """Run the parts that are named, or all but the largest city."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds roads.gpkg and people.gpkg")
    parser.add_argument("--part", action="append", choices=["questions", "routing", "cities"])
    parser.add_argument("--segments", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--alone", action="store_true", help="leave out HiGHS")
    arguments = parser.parse_args()
    parts = arguments.part or ["questions", "routing", "cities"]
    warnings.simplefilter("ignore")
    if "questions" in parts:
        _questions(arguments.folder, arguments.alone)
    if "routing" in parts:
        _routing(arguments.folder)
    if "cities" in parts:
        print("| Segments | Places | Value | Gap % | Seconds | MB |\n|" + "---|" * 6)
        for segments in arguments.segments:
            _city(segments)


def _questions(folder: Path, is_alone: bool) -> None:
    roads, people = (gpd.read_file(folder / f"{name}.gpkg") for name in ("roads", "people"))
    layers = as_layer(people, "people", []), as_layer(roads, "roads", ["speed", "oneway"])
    print("| Question | Found | Bound | Seconds | HiGHS |\n|" + "---|" * 5)
    for name, options in QUESTIONS.items():
        existing, began = people[people["healthcare"] > 0] if "clinics" in name else None, time.perf_counter()
        plan = place_by_road(
            people, roads, sites=people, existing=existing, value_field="population", target_gap=0, **options
        )
        seconds, rival = time.perf_counter() - began, ""
        if not is_alone:
            covers, needs = _covers(*layers, options), np.full(len(people), options.get("k", 1))
            if existing is not None:
                needs -= covers[:, (people["healthcare"] > 0).to_numpy()].sum(axis=1).A1.astype(int)
            rival = by_highs(covers, needs, people["population"].to_numpy(), options)
        found, bound = (plan.cost, plan.lower_bound) if plan.upper_bound is None else (plan.value, plan.upper_bound)
        print(f"| {name} | {found:.0f} | {bound:.0f} | {seconds:.1f} | {rival} |", flush=True)


def _covers(places: Layer, roads: Layer, options: dict[str, Any]) -> sparse.csr_matrix:
    """Return who reaches whom, as places by sites."""
    study, read = read_roads(places, roads, places, None, RoadOptions(**options), Monitor())
    pairs = read.costs.pairs(study.limits, Monitor())
    return sparse.csr_matrix((np.ones(len(pairs.cost)), (pairs.point, pairs.station)), (len(places.ids),) * 2)


def _routing(folder: Path) -> None:
    """Time both from QGIS's layer of roads to all pairs within a walk of a kilometre."""
    from qgis import analysis, core

    application = core.QgsApplication([], False)
    application.initQgis()
    people, roads = (core.QgsVectorLayer(str(folder / f"{name}.gpkg")) for name in ("people", "roads"))

    def plain(layer: Any) -> Layer:
        geometries = [bytes(feature.geometry().asWkb()) for feature in layer.getFeatures()]
        return Layer(layer.name(), layer.crs().toWkt(), range(len(geometries)), geometries)

    began, count = time.perf_counter(), _covers(plain(people), plain(roads), WALKING).nnz
    print(f"DiskMC: {count} pairs in {time.perf_counter() - began:.2f} s")

    began = time.perf_counter()
    director = analysis.QgsVectorLayerDirector(roads, -1, "", "", "", analysis.QgsVectorLayerDirector.DirectionBoth)
    director.addStrategy(analysis.QgsNetworkDistanceStrategy())
    builder = analysis.QgsGraphBuilder(roads.crs())
    tied = director.makeGraph(builder, [feature.geometry().asPoint() for feature in people.getFeatures()])
    graph = builder.graph()
    vertices, count = [graph.findVertex(point) for point in tied], 0
    for vertex in vertices:
        costs = analysis.QgsGraphAnalyzer.dijkstra(graph, vertex, 0)[1]
        count += sum(costs[other] <= WALKING["limit"] for other in vertices)
    print(f"QGIS, without the legs to the road: {count} pairs in {time.perf_counter() - began:.1f} s", flush=True)


def _city(segments: int) -> None:
    """Run qgis_process on a crooked grid with gaps, one-way streets and three speeds, each segment a feature.

    A place goes with every 10 segments, a site with every 200, and a station with every 28 sites. A site reaches about
    500 places.
    """
    rng, size = np.random.default_rng(0), int((segments / 1.8) ** 0.5) + 1
    corners = 100.0 * np.moveaxis(np.mgrid[:size, :size], 0, 2) + rng.normal(0, 15, (size, size, 2)) + (4e5, 5e6)
    ends = np.vstack([np.stack([each[:-1], each[1:]], 2).reshape(-1, 4) for each in (corners, corners.swapaxes(0, 1))])
    ends = ends[np.sort(rng.permutation(len(ends))[:segments])]
    signs = {"speed": rng.choice([20, 30, 50], len(ends)), "oneway": rng.choice([0] * 18 + [1, -1], len(ends))}
    places, sites = (rng.uniform(0, 100 * (size - 1), (segments // each, 2)) + corners[0, 0] for each in (10, 200))
    with tempfile.TemporaryDirectory() as name:
        _write(Path(name, "roads.gpkg"), "LINESTRING({} {},{} {})", ends, signs)
        _write(Path(name, "places.gpkg"), "POINT({} {})", places, {"people": rng.integers(1, 100, len(places))})
        _write(Path(name, "sites.gpkg"), "POINT({} {})", sites[:20_000], {})
        layers = {"ROADS": "roads.gpkg", "DEMAND": "places.gpkg", "SITES": "sites.gpkg", "OUTPUT": "stations.gpkg"}
        question = {"LIMIT": 7.5, "COUNT": round(len(sites) * 0.036), "VALUE_FIELD": "people"}
        run = Profile(Path(name)).run(
            "placebyroad", **layers, **question, SPEED_FIELD="speed", DIRECTION_FIELD="oneway"
        )
    if run.results is None:
        raise SystemExit(run.log)
    figures = f"{run.results['VALUE']:.0f} | {run.results['GAP']:.2f} | {run.seconds:.0f} | {run.megabytes:.0f}"
    print(f"| {len(ends)} | {len(places)} | {figures} |", flush=True)


def _write(path: Path, shape: str, coordinates: np.ndarray, columns: dict[str, Any]) -> None:
    file, crs = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    layer = file.CreateLayer(
        path.stem, crs, ogr.wkbPoint if "POINT" in shape else ogr.wkbLineString, ["SPATIAL_INDEX=NO"]
    )
    layer.CreateFields([ogr.FieldDefn(name, ogr.OFTInteger) for name in columns])
    layer.StartTransaction()
    feature = ogr.Feature(layer.GetLayerDefn())
    for xy, *values in zip(coordinates, *(column.tolist() for column in columns.values())):
        feature.SetFID(-1)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(shape.format(*xy.tolist())))
        for position, value in enumerate(values):
            feature.SetFieldInteger64(position, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()


if __name__ == "__main__":
    main()
