"""Problems on the layers of a data folder."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np

from diskmc_core.earth import shapes
from diskmc_core.inputs.geometry import Kind
from diskmc_core.inputs.layer import Layer
from diskmc_core.inputs.options import Options
from diskmc_core.inputs.reading import read_study
from diskmc_core.monitor import Monitor
from diskmc_core.study import Study


@dataclass(frozen=True)
class Place:
    """A folder with stations.gpkg, and the layer named `demand`. With `weight_field="zero"`, reach costs nothing."""

    folder: Path
    demand: str
    options: dict[str, Any] = field(default_factory=dict)
    #: In place of the folder's stations: every so many demand points, or for an area a grid with this step.
    station_step: int | None = None

    def study(self) -> Study:
        """Read it."""
        demand = gpd.read_file(self.folder / f"{self.demand}.gpkg")
        stations, demand = _layer("stations", self._stations(demand)), _layer(self.demand, demand)
        kind = {"demand": Kind.POINTS, "lines": Kind.LINES, "area": Kind.POLYGONS}[self.demand]
        return read_study(stations, demand, Options(**self.options), kind, Monitor())

    def _stations(self, demand: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
        step = self.station_step
        if step is None:
            return gpd.read_file(self.folder / "stations.gpkg")
        if self.demand != "area":
            return demand.iloc[::step]
        around = shapes.valid_union(list(demand.geometry)).buffer(step / 2)
        west, south, east, north = around.bounds
        grid = np.stack(np.meshgrid(np.arange(west, east, step), np.arange(south, north, step)), -1).reshape(-1, 2)
        return gpd.GeoDataFrame(geometry=gpd.points_from_xy(*grid[shapes.contains(around, grid)].T), crs=demand.crs)


def _layer(name: str, frame: gpd.GeoDataFrame) -> Layer:
    columns = {"zero": [0] * len(frame), **{field: frame[field].tolist() for field in frame.columns}}
    return Layer(name, frame.crs.to_wkt(), frame.index, frame.geometry.to_wkb().tolist(), columns)
