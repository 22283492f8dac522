"""The output layers, as plain geometries and columns that either door can write."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from shapely.geometry import MultiLineString, MultiPolygon, Point

from ..arrays import Floats, Ints, run_starts
from ..earth.drawing import DiskDrawer
from ..inputs.geometry import points_as_wkb
from ..messages import tr
from ..monitor import Monitor
from ..plan import Plan
from ..problem import Points
from ..study import Source, Study
from ..verification.pieces import depth_pieces
from ..verification.points import TOLERANCE, count_depths

#: Drivers are listed until they hold this part of all prices.
DRIVERS_PART = 0.999


@dataclass(frozen=True, eq=False)
class Features:
    """Rows in the CRS of `source`. With `rows`, each also carries the attributes of that input row, if not -1."""

    source: Source
    #: Point, MultiLineString, MultiPolygon, or None for a table, whose geometries are empty.
    geometry_type: str
    geometries: Sequence[bytes]
    #: A masked entry is an empty value.
    columns: dict[str, NDArray[Any]]
    rows: Ints | None = None

    def input_names(self, names: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
        """Give a suffix to input fields that clash with the columns, with `taken` or with each other.

        Letter case is ignored, as most formats ignore it.
        """
        names = list(names)
        used = {name.lower() for name in (*self.columns, *taken)}
        originals = {name.lower() for name in names}
        renamed = []
        for name in names:
            new, suffix = name, 0
            while new.lower() in used or (suffix and new.lower() in originals):
                suffix += 1
                new = f"{name}_{suffix}"
            used.add(new.lower())
            renamed.append(new)
        return renamed


def disks(study: Study, radii: Floats, monitor: Monitor) -> Features:
    """Return a polygon that contains the true disk of each station that is on. `radii` are metres, or OFF."""
    stations, source = study.problem.stations, study.stations
    on = np.flatnonzero(radii >= 0)
    drawer, geometries = DiskDrawer(source.chart, source.xy), []
    for station in on:
        monitor.check()
        geometries.append(drawer.draw(stations.places[station], radii[station]).wkb)
    if drawer.cut_off:
        message = tr(
            'Disks that reach beyond what the CRS of layer "{layer}" can show are drawn cut off ({count}). '
            "Their radii are right; reproject the stations to degrees to see them whole.",
            layer=source.name,
            count=drawer.cut_off,
        )
        monitor.warn(message)
    columns = {
        "radius": radii[on],
        "weight": stations.costs(radii[on], on),
        "center_x": source.xy[on, 0],
        "center_y": source.xy[on, 1],
    }
    if stations.equipment is not None:
        columns["equipment"] = np.array(stations.equipment.names(radii[on], on), dtype=object)
    return Features(source, "MultiPolygon", geometries, columns, source.rows[on])


def coverage(study: Study, radii: Floats, monitor: Monitor, only_short: bool = False) -> Features:
    """Return the demand with the disks it needs and gets: its points, or pieces of equal depth.

    `radii` are metres for each station, or OFF. With `only_short`, leave out what gets enough.
    """
    demand, centres, source = study.whole_demand, study.problem.stations.places, study.demand
    if isinstance(demand, Points):
        depths = count_depths(demand, centres, radii, monitor, TOLERANCE)
        kept = depths < demand.needs if only_short else slice(None)
        columns = {"needed": demand.needs[kept], "depth": depths[kept]}
        return Features(
            source, "Point", points_as_wkb(source.xy[kept]), columns, None if source.stands_in else source.rows[kept]
        )
    pieces = depth_pieces(demand, centres, radii, monitor, only_short)
    multi = MultiLineString if demand.boundary_only else MultiPolygon
    columns = {
        "needed": np.array([piece.need for piece in pieces], dtype=int),
        "depth": np.array([piece.depth for piece in pieces], dtype=int),
        "length" if demand.boundary_only else "area": np.array([piece.size for piece in pieces], dtype=float),
    }
    return Features(source, multi.__name__, [multi([piece.shape]).wkb for piece in pieces], columns)


def disks_specimen(study: Study) -> Features:
    """Return a row like those of `disks`, to try an output with before there is a plan."""
    source = study.stations
    square = MultiPolygon([Point(source.xy[0]).buffer(1e-4, 1)])
    return Features(source, "MultiPolygon", [square.wkb], {"radius": np.ones(1)}, source.rows[:1])


def coverage_specimen(study: Study) -> Features:
    """Return a row like those of `coverage`, to try an output with before there is a plan."""
    source, demand, columns = study.demand, study.whole_demand, {"needed": np.ones(1, dtype=int)}
    if isinstance(demand, Points):
        return Features(
            source, "Point", points_as_wkb(source.xy[:1]), columns, None if source.stands_in else source.rows[:1]
        )
    square = Point(next((region.paths[0][0] for region in demand.regions.values()), (0, 0))).buffer(1e-4, 1)
    shape = MultiLineString([square.exterior.coords]) if demand.boundary_only else MultiPolygon([square])
    return Features(source, shape.geom_type, [shape.wkb], columns)


def drivers_specimen(study: Study) -> Features:
    """Return a row like those of `drivers`, to try an output with before there is a plan."""
    xy = study.demand.chart.plot(study.problem.stations.places[:1])
    return Features(study.demand, "Point", points_as_wkb(np.nan_to_num(xy)), {"price": np.ones(1)})


def drivers(study: Study, plan: Plan) -> Features:
    """Return the priced places behind the bound, dearest first, with their per cent of all prices."""
    places, needs, prices = plan.drivers
    # Duplicate points split one price between them.
    order = np.lexsort((needs, *places.T))
    starts = np.flatnonzero(np.logical_or.reduce([run_starts(column[order]) for column in (needs, *places.T)]))
    places, needs, prices = places[order[starts]], needs[order[starts]], np.add.reduceat(prices[order], starts)
    worth = needs * prices
    order = np.argsort(-worth, kind="stable")
    order = order[np.cumsum(worth[order]) - worth[order] < DRIVERS_PART * worth.sum()]
    columns = {"needed": needs[order], "price": prices[order], "share": 100 * worth[order] / worth.sum()}
    return Features(study.demand, "Point", points_as_wkb(study.demand.chart.plot(places[order])), columns)


def tradeoff(study: Study, plans: Sequence[Plan]) -> Features:
    """Return a table with a row for each plan."""
    columns = {
        "share": np.array([study.share(plan.value) for plan in plans]),
        "cost": np.array([plan.cost for plan in plans], dtype=float),
        "lower_bound": np.array([plan.lower_bound for plan in plans], dtype=float),
        "disk_count": np.array([plan.disk_count for plan in plans], dtype=int),
    }
    return Features(study.demand, "None", [b""] * len(plans), columns)


def tradeoff_specimen(study: Study) -> Features:
    """Return a row like those of `tradeoff`, to try an output with before there is a plan."""
    return Features(study.demand, "None", [b""], {"share": np.ones(1)})
