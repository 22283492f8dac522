"""The steps of each question, from layers to outputs. Both doors take them in this order.

1. Making a `Run` reads its layers.
2. `ask_for` refuses outputs that these layers cannot have. Each output's `specimen` may then be tried in its
   destination, so that a bad one is refused before the wait.
3. `solve` resolves the goal, solves, verifies, and returns the results.
4. Each output that is wanted is made, and then the report.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np

from ..allocation import Allocation
from ..arrays import Bools, Floats, Ints
from ..coverage_map import CoverageMap, map_of_sight
from ..findings import findings
from ..inputs.dem.raster import Raster
from ..inputs.options import Options
from ..messages import InputError, figure, tr
from ..monitor import Monitor, Quiet
from ..outputs import features
from ..outputs.features import Features
from ..outputs.report import Account, Findings, Outcome, report
from ..outputs.service import links, links_specimen, loads, loads_specimen
from ..placement.problem import Objective, Placement
from ..plan import Plan
from ..problem import Points
from ..reach.base import Reach
from ..reach.masked import Masked
from ..service import Service
from ..study import Study
from ..verification.value import covered_value


class Carries(Enum):
    """Whose attributes the rows of an output have, and whose CRS."""

    DEMAND = auto()
    STATIONS = auto()
    #: The rows of the sites, and after them those of the existing stations.
    ALL_STATIONS = auto()
    ROADS = auto()


class Output(NamedTuple):
    """How to `make` a layer once the run is solved, and a `specimen` row of it before."""

    make: Callable[[], Features]
    specimen: Callable[[], Features]
    carries: Carries = Carries.DEMAND


class Run:
    """One question about one set of layers. Subclasses read a `study`, and give `_solve` and `_account`."""

    study: Study
    #: Once solved: a level for each station of the study, or OFF.
    radii: Floats
    #: What the links call a level.
    LEVEL_NAME = "distance"

    def __init__(self, options: Options, monitor: Monitor) -> None:
        self.options, self.monitor = options, _Remembering(monitor)
        self._are_numbered = False
        self._map: CoverageMap | None = None

    def _solve(self) -> dict[str, Any]:
        """Set `radii`, and return the verified results."""
        raise NotImplementedError

    def _account(self, outcome: Outcome) -> Account:
        """Return what the report says of this question."""
        raise NotImplementedError

    @property
    def radii_before(self) -> Floats:
        """The levels of the existing stations as they are, and OFF for the others."""
        return self.study.problem.stations.min_radii

    @property
    def is_existing(self) -> Bools:
        return self.radii_before >= 0

    @property
    def station_rows(self) -> Ints:
        """For each station, its row among `Carries.ALL_STATIONS`, or -1."""
        return self.study.stations.rows

    def ask_for(self, names: Collection[str]) -> None:
        """Say which outputs are wanted, by their names in `frames`. The disks then get the numbers that those use."""
        demand = self.study.whole_demand
        if "links" in names and (self.study.demand.stands_in or not isinstance(demand, Points)):
            raise InputError(
                tr(
                    'LINKS joins points to their stations, but layer "{layer}" has lines or polygons. Ask for LOADS '
                    "and COVERAGE instead, or turn the layer into points.",
                    layer=self.study.demand.name,
                )
            )
        if "coverage_map" in names and not self._has_terrain:
            raise InputError(
                tr(
                    "COVERAGE_MAP is a raster on the grid of a DEM, and there is none. Choose a DEM. Without one, "
                    "the disks show what is covered, and COVERAGE how many stations each place has."
                )
            )
        self._are_numbered |= not {"loads", "links", "coverage_map"}.isdisjoint(names)

    def solve(self) -> dict[str, Any]:
        """Return the verified results, under the lower-case names of the QGIS results. None is one that is unset."""
        results, study = self._solve(), self.study
        self.value = self.value_before = results["value"]
        if not self.is_existing.any():
            self.value_before = min(study.whole_demand.free_value, self.value)
        elif not np.array_equal(self.radii_before, self.radii):
            before = covered_value(study.whole_demand, study.problem.stations.places, self.radii_before, self.monitor)
            self.value_before = min(before, self.value)
        shares = {"share": study.share(self.value), "share_before": study.share(self.value_before)}
        results = {**results, **shares, "value_before": self.value_before}
        # qgis_process prints numpy's own numbers as empty text.
        return {name: value.item() if isinstance(value, np.generic) else value for name, value in results.items()}

    @cached_property
    def service(self) -> Service:
        """Who serves whom, once solved."""
        return Service.of(self.study, self.radii, self.monitor)

    def outputs(self) -> dict[str, Output]:
        """Return the layers on offer, under their names in `frames`. Those listed here are every question's."""
        return {
            "coverage": Output(
                lambda: features.coverage(self.study, self.radii, self.monitor),
                lambda: features.coverage_specimen(self.study),
            ),
            "loads": Output(self._loads, lambda: loads_specimen(self.study, self.station_rows), Carries.ALL_STATIONS),
            "links": Output(
                lambda: links(self.study, self.radii, self.service, self.LEVEL_NAME),
                lambda: links_specimen(self.study),
            ),
        }

    def coverage_map(self, raster: Raster) -> CoverageMap:
        """Return the raster of the ground that is covered. `raster` is the DEM that the run has read."""
        self._map = self._map or self._make_map(raster, self.monitor)
        return self._map

    def report(self, fields: Sequence[str], attributes: Sequence[Sequence[str]], raster: Raster | None) -> str:
        """Return the HTML page. `attributes` has a row of `fields` for each row of `Carries.ALL_STATIONS`."""
        if raster is not None and self._map is None:
            with suppress(InputError):  # a map that is too large leaves the report's without it
                self._map = self._make_map(raster, Quiet(self.monitor))
        rows = [attributes[row] if row >= 0 else [""] * len(fields) for row in self.station_rows]
        plan = self.study, self.radii, self.radii_before, self.value, self.value_before, self.service
        outcome = Outcome(*plan, self._map, fields, rows, self.options, self.monitor.warnings)
        return report(outcome, self._account(outcome), self.monitor)

    @property
    def _has_terrain(self) -> bool:
        return isinstance(self._reach, Masked)

    @property
    def _reach(self) -> Reach | None:
        demand = self.study.whole_demand
        return demand.reach if isinstance(demand, Points) else None

    def _make_map(self, raster: Raster, monitor: Monitor) -> CoverageMap:
        return map_of_sight(cast(Masked, self._reach), self.radii, raster, self.options, monitor)

    def _findings(self, tradeoff: Sequence[Plan] = (), compares: bool = False) -> Findings:
        return findings(self.study, self.radii, self.value, tradeoff, self.monitor, compares, self.service)

    def _numbered(self, stations: Features) -> Features:
        """Give a layer with a row for each station that is on its number, if another output uses it."""
        numbers = {"station": np.arange(1, len(stations.geometries) + 1)} if self._are_numbered else {}
        return replace(stations, columns={**stations.columns, **numbers})

    def _loads(self) -> Features:
        if self.service.cell_metres:
            message = tr(
                "Loads are counted on cells about {metres} m across, each of which goes whole to one station. "
                "They add up to {total}, where the verified value is {value}.",
                metres=self.service.cell_width,
                total=figure(self.service.served.sum() + self.study.whole_demand.free_value),
                value=figure(self.value),
            )
            self.monitor.info(message)
        return loads(self.study, self.radii, self.service, self.is_existing, self.station_rows)


def value_and_proof(found: Placement | Allocation) -> dict[str, Any]:
    """Return the results that all ways of placing stations share."""
    seeks_value = found.objective is Objective.VALUE
    return {
        "value": found.value,
        "lower_bound": None if seeks_value else found.bound,
        "upper_bound": found.bound if seeks_value else None,
        "gap": found.gap,
        "status": found.status.value,
    }


class _Remembering(Monitor):
    """Passes everything on, and keeps the warnings for the report."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        self._monitor.info(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        self._monitor.warn(message)

    def progress(self, fraction: float) -> None:
        self._monitor.progress(fraction)

    def cancelled(self) -> bool:
        return self._monitor.cancelled()
