"""Which sites should get stations, where the cost of each pair comes from roads, from radio or from a table?"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..allocation import allocate
from ..arrays import Floats
from ..coverage_map import CoverageMap, map_of_radio
from ..earth.operations import Choice
from ..inputs.dem.raster import Raster
from ..inputs.layer import Layer
from ..inputs.listed.cost_rows import CostRows
from ..inputs.listed.options import ListedOptions, RadioOptions, RoadOptions, TableOptions
from ..inputs.listed.radio import read_radio
from ..inputs.listed.roads import read_roads
from ..inputs.listed.table import read_table
from ..messages import tr
from ..monitor import Monitor
from ..outputs import listed
from ..outputs.features import Features
from ..outputs.report import Account, Outcome
from ..outputs.report.listed import assumptions_on_radio, assumptions_on_roads, listed_account
from ..problem import Problem
from ..radio.links import RadioCosts
from ..reach.costs import Costs
from ..roads.reached import Pieces, reached
from ..stations import Stations
from ..study import ListedStudy, Study
from . import Carries, Output, Run, value_and_proof


class ListedRun(Run):
    """Subclasses read the layers and the costs, hand them to `_begin`, and say what the costs assume."""

    options: ListedOptions
    LEVEL_NAME = "cost"

    def _begin(self, read: ListedStudy, costs: Costs, layers: Mapping[str, Layer | None]) -> None:
        self._read, self._costs, self._layers = read, costs, layers
        # Until stations are chosen, the study has them all, for the specimens.
        problem = Problem(read.points.surface, Stations.at(read.places), read.points)
        self.study = Study(problem, read.stations, read.demand)

    def _assumptions(self) -> list[str]:
        raise NotImplementedError

    def _solve(self) -> dict[str, Any]:
        found = self.allocation = allocate(self._read, self._costs, self.options, self.monitor)
        self.study, self.radii = found.study, found.radii
        return {"station_count": found.count, "limit": found.limit, "cost": found.cost, **value_and_proof(found)}

    def outputs(self) -> dict[str, Output]:
        shared = super().outputs()
        loads, coverage, links = shared["loads"], shared["coverage"], shared["links"]
        return {
            "stations": self._drawn(loads._replace(make=self._stations)),
            "loads": self._drawn(loads),
            "coverage": self._drawn(coverage._replace(make=lambda: self._with_best_station(coverage.make()))),
            "links": self._drawn(links),
        }

    def _account(self, outcome: Outcome) -> Account:
        found = self._findings()
        account = listed_account(outcome, self.allocation, self.options, found, self._layers, self._assumptions())
        return replace(
            account, is_drawn=all(np.isfinite(each.xy).all() for each in (self.study.demand, self.study.stations))
        )

    def _stations(self) -> Features:
        loads = self._loads()
        return replace(loads, columns={**loads.columns, "worst": listed.worst_costs(self.service)})

    def _with_best_station(self, coverage: Features) -> Features:
        is_on = self.allocation.limits >= 0
        nearest, costs = self._costs.nearest(is_on, self.monitor)
        nearest = np.where(nearest < 0, -1, np.flatnonzero(is_on).searchsorted(nearest))
        return listed.with_best_station(coverage, self.service, nearest, costs)

    def _drawn(self, output: Output) -> Output:
        """Allow for features that have no geometry. Where some have none, each feature is one point."""
        source = self._read.demand if output.carries is Carries.DEMAND else self._read.stations
        is_known = np.isfinite(source.xy[:, 0])
        if is_known.all() or not np.array_equal(np.unique(source.rows), source.rows):
            return output

        def drawn(found: Features) -> Features:
            own = is_known[source.rows.searchsorted(np.asarray(found.rows))]
            return listed.drawn_where_known(found, own, bool(is_known.any()))

        return Output(lambda: drawn(output.make()), lambda: drawn(output.specimen()), output.carries)


class RoadRun(ListedRun):
    """Trips follow the `roads`. Without `sites`, stations go to junctions."""

    options: RoadOptions

    def __init__(
        self,
        demand: Layer,
        roads: Layer,
        sites: Layer | None,
        existing: Layer | None,
        options: RoadOptions,
        monitor: Monitor,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        read, self._roads = read_roads(demand, roads, sites, existing, options, self.monitor, choices)
        self._begin(read, self._roads.costs, {"sites": sites, "existing": existing, "roads": roads})

    def outputs(self) -> dict[str, Output]:
        network, source = self._roads.network, self._roads.source
        xy = network.xy[[network.tail[0], network.head[0]]]
        specimen = Pieces(network.line[:1], np.zeros(1, dtype=int), np.array([2]), xy)
        return {
            **super().outputs(),
            "reached": Output(self._reached, lambda: listed.reached_roads(source, specimen), Carries.ROADS),
        }

    def _assumptions(self) -> list[str]:
        return assumptions_on_roads(self.options, self._layers["sites"] is not None)

    def _account(self, outcome: Outcome) -> Account:
        return replace(super()._account(outcome), roads=self._roads.network)

    def _reached(self) -> Features:
        network, source, kept, costs = self._roads
        stretches = costs.tracer.stretches(self.allocation.limits, self.monitor)
        return listed.reached_roads(
            source, reached(network, (each._replace(segment=kept[each.segment]) for each in stretches))
        )


class RadioRun(ListedRun):
    """Signals cross the ground of a `raster`. Without `sites`, stations go to high points."""

    options: RadioOptions
    _costs: RadioCosts

    def __init__(
        self,
        demand: Layer,
        raster: Raster,
        sites: Layer | None,
        existing: Layer | None,
        options: RadioOptions,
        monitor: Monitor,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        read, costs = read_radio(demand, raster, sites, existing, options, self.monitor, choices)
        self._begin(read, costs, {"sites": sites, "existing": existing})

    def report(self, fields: Sequence[str], attributes: Sequence[Sequence[str]], raster: Raster | None) -> str:
        """The map of the ground can take longer than the plan, so the page shows it only if it was asked for."""
        return super().report(fields, attributes, None)

    @property
    def _has_terrain(self) -> bool:
        return True

    def _make_map(self, raster: Raster, monitor: Monitor) -> CoverageMap:
        return map_of_radio(self._costs, self.allocation.limits, raster, self.options, monitor)

    def _assumptions(self) -> list[str]:
        return assumptions_on_radio(self.options, self._layers["sites"] is not None)

    def _account(self, outcome: Outcome) -> Account:
        return replace(super()._account(outcome), relief=self._costs.propagation.relief)

    def _stations(self) -> Features:
        stations = super()._stations()
        return (
            replace(stations, columns={**stations.columns, "setting": self.radii})
            if self.options.least_power
            else stations
        )


class TableRun(ListedRun):
    """The `costs` are rows of a table, or a matrix of the demand by the sites and then the existing stations."""

    def __init__(
        self,
        demand: Layer,
        costs: CostRows | Floats,
        sites: Layer | None,
        existing: Layer | None,
        options: TableOptions,
        monitor: Monitor,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        self._table = costs.name if isinstance(costs, CostRows) else "costs"
        read, table = read_table(demand, costs, sites, existing, options, self.monitor, choices)
        self._begin(read, table, {"sites": sites, "existing": existing})

    def _assumptions(self) -> list[str]:
        return [
            tr(
                'The costs are those of table "{layer}", as they are. A pair that it lacks is out of reach, and where '
                "features are drawn plays no part.",
                layer=self._table,
            )
        ]
