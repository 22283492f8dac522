"""Where should stations of one radius go?"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Ints
from ..earth.operations import Choice
from ..inputs.dem.raster import Raster
from ..inputs.geometry import points_as_wkb
from ..inputs.layer import Layer
from ..inputs.options import PlacementOptions
from ..inputs.placement import read_placement
from ..monitor import Monitor
from ..outputs import features
from ..outputs.features import Features
from ..outputs.report import Account, Outcome
from ..outputs.report.placement import placement_account
from ..place import place
from ..placement.problem import Layout
from ..study import Source, Study
from . import Carries, Output, Run, value_and_proof


class PlaceRun(Run):
    """Places new stations beside the `existing` ones: on the `sites`, or without them anywhere."""

    options: PlacementOptions

    def __init__(
        self,
        demand: Layer,
        sites: Layer | None,
        existing: Layer | None,
        options: PlacementOptions,
        monitor: Monitor,
        raster: Raster | None,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        self._layers = {"sites": sites, "existing": existing}
        read = self._read = read_placement(demand, sites, existing, options, self.monitor, choices, raster)
        # Until stations are placed, the study has one made-up row for the specimens.
        xy, rows = (read.sites.xy[:1], read.sites.rows[:1]) if read.sites else (np.zeros((1, 2)), np.full(1, -1))
        source = Source(read.demand.name, read.problem.sites.chart, xy, rows)
        self.study = Study(read.problem.as_problem(Layout(np.zeros((0, 3)), 0)), source, read.demand)

    @property
    def station_rows(self) -> Ints:
        sites, rows, old_rows = self._layers["sites"], self.study.stations.rows.copy(), self._read.existing_rows
        if len(old_rows) <= len(rows) and len(old_rows):
            rows[-len(old_rows) :] = old_rows + (len(sites.ids) if sites else 0)
        return rows

    def _solve(self) -> dict[str, Any]:
        placed = place(self._read, self.options, self.monitor)
        self.placement, self.study, self.radii = placed.placement, placed.study, placed.radii
        layout = self.placement.layout
        return {"disk_count": len(layout.centres), "radius": layout.radius, **value_and_proof(self.placement)}

    def outputs(self) -> dict[str, Output]:
        return {
            "disks": Output(lambda: self._disks, self._specimen, Carries.STATIONS),
            "points": Output(lambda: _centres(self._disks), lambda: _centres(self._specimen()), Carries.STATIONS),
            **super().outputs(),
        }

    def _account(self, outcome: Outcome) -> Account:
        return placement_account(outcome, self.placement, self._findings(), self._layers)

    @cached_property
    def _disks(self) -> Features:
        disks = features.disks(self.study, self.radii, self.monitor)
        columns = {name: disks.columns[name] for name in ("radius", "center_x", "center_y")}
        columns["existing"] = self.is_existing.astype(int)
        return self._numbered(replace(disks, columns=columns, rows=disks.rows if self._read.sites else None))

    def _specimen(self) -> Features:
        disk = features.disks_specimen(self.study)
        return disk if self._read.sites else replace(disk, rows=None)


def _centres(disks: Features) -> Features:
    return replace(disks, geometry_type="Point", geometries=points_as_wkb(disks.source.xy))
