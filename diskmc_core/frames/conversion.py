"""From GeoDataFrames to the core's layers and options, and from its outputs back."""

from __future__ import annotations

import warnings
from dataclasses import fields
from typing import Any, NamedTuple, TypeVar

import geopandas as gpd
import numpy as np
import pandas as pd

from ..inputs.layer import Layer, missing_field
from ..inputs.options import Options
from ..monitor import Monitor
from ..runs import Carries, Run
from ..runs.listed import ListedRun
from ..runs.place import PlaceRun

_AnyOptions = TypeVar("_AnyOptions", bound=Options)


class DiskMCWarning(UserWarning):
    """Something in the input was skipped, repaired or assumed."""


class Layers(NamedTuple):
    """What a run's outputs take their attributes from, and its DEM."""

    demand: gpd.GeoDataFrame
    stations: gpd.GeoDataFrame | None
    existing: gpd.GeoDataFrame | None = None
    dem: Any = None
    roads: gpd.GeoDataFrame | None = None

    def carried(self, carries: Carries) -> gpd.GeoDataFrame:
        """Return the frame whose rows and CRS an output has. Stations that have no layer have the demand's CRS."""
        if carries in (Carries.DEMAND, Carries.ROADS):
            return self.demand if carries is Carries.DEMAND else self.roads
        stations = self.demand[[self.demand.geometry.name]].iloc[:0] if self.stations is None else self.stations
        if carries is Carries.STATIONS or self.existing is None:
            return stations
        tables = [pd.DataFrame(each.drop(columns=each.geometry.name)) for each in (stations, self.existing)]
        table = pd.concat([each for each in tables if len(each)] or tables, ignore_index=True)
        return gpd.GeoDataFrame(
            table.rename(columns={"geometry": "geometry_1"}), geometry=[None] * len(table), crs=stations.crs
        )


class Warner(Monitor):
    def warn(self, message: str) -> None:
        warnings.warn(message, DiskMCWarning, stacklevel=2)


def options_from(kind: type[_AnyOptions], arguments: dict[str, Any]) -> _AnyOptions:
    return kind(**{option.name: arguments[option.name] for option in fields(kind) if option.name in arguments})


def cells(column: pd.Series) -> list[Any]:
    """Return a column's values, with None for the empty ones."""
    return list(column.astype(object).where(column.notna(), None))


def as_layer(frame: gpd.GeoDataFrame, name: str, needed: list[str]) -> Layer:
    if not isinstance(frame, gpd.GeoDataFrame):
        raise TypeError(f"{name} must be a GeoDataFrame, not {type(frame).__name__}")
    for missing in set(needed).difference(frame.columns):
        raise missing_field(name, missing, frame.columns)
    columns = {key: cells(frame[key]) for key in needed}
    if frame.empty:
        return Layer(name, None, [], [], columns)
    geometries, names = frame.geometry.to_wkb().tolist(), list(map(str, frame.columns))
    return Layer(
        name, None if frame.crs is None else frame.crs.to_wkt(), frame.index.tolist(), geometries, columns, None, names
    )


def output_frame(run: Run, name: str, layers: Layers) -> gpd.GeoDataFrame:
    """Make an output, and join it to the input rows that it belongs to, keeping their index."""
    output = run.outputs()[name]
    found, original = output.make(), layers.carried(output.carries)
    table = pd.DataFrame(index=range(len(found.geometries)))
    if found.rows is not None and len(original):
        table = pd.DataFrame(original.drop(columns=original.geometry.name)).iloc[found.rows].copy()
        if (found.rows < 0).any() and table.shape[1]:
            table = table.mask(np.broadcast_to(found.rows[:, None] < 0, table.shape))
        table.columns = found.input_names(map(str, table.columns), ["geometry"])
        if output.carries is Carries.ALL_STATIONS and isinstance(run, (PlaceRun, ListedRun)):
            table = table.reset_index(drop=True)
    geometry = gpd.GeoSeries.from_wkb([data or None for data in found.geometries]).values
    has_own_crs = original.crs is not None or found.geometry_type == "None"
    crs = original.crs if has_own_crs else found.source.chart.crs
    return gpd.GeoDataFrame(table.assign(**found.columns), geometry=geometry, crs=crs)
