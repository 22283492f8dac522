"""Run Place Stations beside spopt, which chooses among given points with CBC; print a Markdown table."""

from __future__ import annotations

import argparse
import resource
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pyproj
from shapely.geometry import Point, box

from diskmc_core.frames import place_stations

SECONDS, FLAT = 30, 32631
#: The least radii of equal circles over the unit square (Nurmela and Östergård 2000) and the unit disk.
SQUARE_RECORDS = {5: 0.326161, 6: 0.298727, 10: 0.218234, 30: 0.122037}
DISK_RECORDS = {5: 0.609382, 7: 0.5, 8: 0.445041, 10: 0.394930}
#: spopt builds its models pair by pair in Python, and its p-center has a variable for each pair.
SPOPT_PAIRS, SPOPT_CENTER_PAIRS = 10_000_000, 50_000


class Case(NamedTuple):
    """With a `site_step`, every so many of the demand's points are the sites."""

    name: str
    demand: Callable[[], gpd.GeoDataFrame]
    options: dict[str, Any]
    site_step: int = 0
    best_known: float | None = None


def cases(data: Path | None) -> list[Case]:
    """Return the generated cases, and those on files if `data` is given."""
    found = [
        Case(
            f"{name}, {count} anywhere",
            partial(_shape, name),
            {"count": count, "metric_crs": FLAT},
            0,
            1000 * record,
        )
        for name, records in (("square", SQUARE_RECORDS), ("disk", DISK_RECORDS))
        for count, record in records.items()
    ]
    for points, count in ((200, 10), (1000, 10), (1000, 30), (2000, 50), (2000, 100)):
        options = {"count": count, "metric_crs": FLAT}
        found.append(Case(f"{count} of {points} random points", partial(_scattered, points), options, 1))
    if data is None:
        return found
    blocks = partial(gpd.read_file, data / "manhattan" / "demand.gpkg")
    people = {"radius": 400, "value_field": "population"}
    for count, best in ((50, 1_155_361), (70, 1_397_066), (100, 1_574_354)):
        found.append(Case(f"manhattan, {count} of its points, 400 m", blocks, {**people, "count": count}, 1, best))
    commune, addresses, towns = (
        partial(gpd.read_file, data / name)
        for name in ("montpellier/area.gpkg", "montpellier/demand.gpkg", "europe/demand.gpkg")
    )
    return [
        *found,
        Case("manhattan, 50 anywhere, 400 m", blocks, {**people, "count": 50}),
        Case("manhattan, the fewest of its points, 400 m", blocks, {"radius": 400}, 1),
        Case("montpellier area, anywhere, 700 m", commune, {"radius": 700}),
        Case("conus area, anywhere, 100 km", partial(gpd.read_file, data / "conus" / "area.gpkg"), {"radius": 100_000}),
        Case("europe, anywhere, 100 km", towns, {"radius": 100_000}),
        Case("montpellier, 100 anywhere", addresses, {"count": 100}),
        Case("montpellier area, anywhere, 200 m, 90 %", commune, {"radius": 200, "cover_share": 90}),
        Case("europe, anywhere, 50 km, 95 %", towns, {"radius": 50_000, "cover_share": 95}),
        Case("europe, anywhere, 50 km, 95 %, at 10 s", towns, {"radius": 50_000, "cover_share": 95, "time_limit": 10}),
        Case("europe, 200 anywhere, 50 km", towns, {"radius": 50_000, "count": 200}),
        Case("montpellier, 50 of every 12th, 90 %", addresses, {"count": 50, "cover_share": 90}, 12),
        Case("montpellier, 50 anywhere, 90 %, at 15 s", addresses, {"count": 50, "cover_share": 90, "time_limit": 15}),
        Case("montpellier, anywhere, 100 m, 95 %", addresses, {"radius": 100, "cover_share": 95}),
        Case("montpellier, every 12th, 400 m, k=2, 90 %", addresses, {"radius": 400, "k": 2, "cover_share": 90}, 12),
        Case("3 anywhere, 80 % of 100 random points", partial(_scattered, 100), {"count": 3, "cover_share": 80}),
        Case("10 anywhere, 80 % of 1000 random points", partial(_scattered, 1000), {"count": 10, "cover_share": 80}),
    ]


def main() -> None:
    """Run each method on each case in a new process, so that its peak memory is its own."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path)
    parser.add_argument("--only", default="", help="run the cases whose name has this in it")
    parser.add_argument("--alone", action="store_true", help="leave out spopt")
    arguments = parser.parse_args()
    print("| Case | Best known | Found | Bound | Gap % | Seconds | MB | spopt |\n|" + "---|" * 8)
    for case in (case for case in cases(arguments.data) if arguments.only in case.name):
        cells = [case.name, f"{case.best_known:.7g}" if case.best_known else ""]
        for method in (_by_diskmc, _by_spopt)[: 1 if arguments.alone else 2]:
            with ProcessPoolExecutor(1) as pool:
                cells.append(pool.submit(method, case).result())
        print(f"| {' | '.join(cells)} |", flush=True)


def answer(case: Case, **options: Any) -> tuple[float, float, float, float]:
    """Return the count, radius or value that was sought, its bound, the gap in per cent, and the seconds."""
    demand, began = case.demand(), time.perf_counter()
    sites = demand.iloc[:: case.site_step] if case.site_step else None
    result = place_stations(demand, sites=sites, **{"time_limit": SECONDS, **case.options, **options})
    seconds = time.perf_counter() - began
    if result.upper_bound is not None:
        return result.value, result.upper_bound, result.gap, seconds
    return result.radius if "count" in case.options else result.disk_count, result.lower_bound or 0, result.gap, seconds


def _by_diskmc(case: Case) -> str:
    found, bound, gap, seconds = answer(case)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return f"{found:.7g} | {bound:.7g} | {gap:.2f} | {seconds:.1f} | {megabytes:.0f}"


def _by_spopt(case: Case) -> str:
    demand, radius, count = case.demand(), case.options.get("radius"), case.options.get("count")
    if (
        case.site_step != 1
        or "cover_share" in case.options
        or len(demand) ** 2 > (SPOPT_PAIRS if radius else SPOPT_CENTER_PAIRS)
    ):
        return ""
    if find_spec("spopt") is None:
        return "not installed"
    import pulp
    from spopt.locate import LSCP, MCLP, PCenter

    x, y = np.broadcast_arrays(
        demand.geometry.x.to_numpy()[:, None], demand.geometry.y.to_numpy()[:, None], np.empty(len(demand))
    )[:2]
    distances = (
        np.hypot(x - x.T, y - y.T) if demand.crs.is_projected else pyproj.Geod(ellps="WGS84").inv(x, y, x.T, y.T)[2]
    )
    began = time.perf_counter()
    if radius is None:
        model = PCenter.from_cost_matrix(distances, count)
    elif count is None:
        model = LSCP.from_cost_matrix(distances, radius)
    else:
        model = MCLP.from_cost_matrix(distances, demand[case.options["value_field"]].to_numpy(), radius, count)
    model.problem.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=SECONDS))
    found = {1: "{:.7g}, proved", 2: "{:.7g}"}.get(model.problem.sol_status, "no plan").format(
        model.problem.objective.value()
    )
    return f"{type(model).__name__}: {found}, in {time.perf_counter() - began:.0f} s"


def _shape(name: str) -> gpd.GeoDataFrame:
    return gpd.GeoDataFrame(
        geometry=[box(0, 0, 1000, 1000) if name == "square" else Point(0, 0).buffer(1000, 720)], crs=FLAT
    )


def _scattered(count: int) -> gpd.GeoDataFrame:
    return gpd.GeoDataFrame(
        geometry=gpd.points_from_xy(*np.random.default_rng(1).uniform(0, 10_000, (count, 2)).T), crs=FLAT
    )


if __name__ == "__main__":
    main()
