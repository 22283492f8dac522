"""The layers of Place Stations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..inputs.geometry import points_as_wkb
from ..inputs.placement import PlacementStudy
from ..monitor import Monitor
from ..placement.problem import Layout
from ..study import Source, Study
from . import features
from .features import Features


def disks_and_points(study: Study, radii: Floats, has_sites: bool, monitor: Monitor) -> tuple[Features, Features]:
    """Return the disks and their centres. Those on a site carry its attributes."""
    disks = features.disks(study, radii, monitor)
    columns = {name: disks.columns[name] for name in ("radius", "center_x", "center_y")}
    columns["existing"] = (study.problem.stations.min_radii >= 0).astype(int)
    disks = replace(disks, columns=columns, rows=disks.rows if has_sites else None)
    return disks, replace(disks, geometry_type="Point", geometries=points_as_wkb(study.stations.xy))


def specimens(read: PlacementStudy) -> tuple[Features, Features, Features]:
    """Return a row like those of the disks, of their centres and of the coverage."""
    siting, sites = read.problem, read.sites
    xy, rows = (sites.xy[:1], sites.rows[:1]) if sites else (np.zeros((1, 2)), np.zeros(1, dtype=int))
    source = Source(read.demand.name, siting.sites.chart, xy, rows)
    study = Study(siting.as_problem(Layout(np.zeros((0, 3)), 0)), source, read.demand)
    disk = replace(features.disks_specimen(study), rows=rows if sites else None)
    return disk, replace(disk, geometry_type="Point", geometries=points_as_wkb(xy)), features.coverage_specimen(study)
