"""One coordinate operation between two CRSs, the same forward and back.

Left to itself PROJ picks an operation for each point and direction, and two picks can be many
metres apart. Here the one that it picks for most of a layer serves for all of it.
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyproj
from pyproj.transformer import TransformerGroup

from ..arrays import Floats
from .surface import SEMI_MAJOR, pyproj_columns

#: Operations are compared at up to so many of a layer's coordinates.
SAMPLES = 200


class Choice(NamedTuple):
    """How QGIS converts between two CRSs, which are given as text. Coordinates have x before y."""

    source: str
    target: str
    #: The PROJ pipeline that the user chose, if any.
    pipeline: str = ""
    #: Or else some coordinates, and what QGIS makes of them. Its picks are not always pyproj's.
    examples: tuple[Floats, Floats] | None = None
    #: Whether to follow the examples even to an operation that was not made for where the layer lies.
    holds_anywhere: bool = True


@dataclass(frozen=True, eq=False)
class Operation:
    """Converts coordinates. What cannot be converted becomes NaN."""

    transformer: pyproj.Transformer
    is_reversed: bool = False
    #: For coordinates beyond the grid that `transformer` needs.
    fallback: pyproj.Transformer | None = None
    #: Whether it only changes the ellipsoid, since no shift between the datums is known.
    is_ballpark: bool = False
    #: Metres by which the picks for single points differ from it at most, where it was chosen.
    disagreement: float = 0.0
    #: Metres from the operation that QGIS uses, if that was passed over.
    departure: float = 0.0

    def convert(self, xy: Floats, backward: bool = False) -> Floats:
        """Convert from the source CRS to the target, or back."""
        direction = "INVERSE" if backward != self.is_reversed else "FORWARD"
        converted = _transform(self.transformer, xy, direction)
        if self.fallback is not None and (failed := np.isnan(converted[:, 0])).any():
            converted[failed] = _transform(self.fallback, xy[failed], direction)
        return converted


def operation_between(source: pyproj.CRS, target: pyproj.CRS, xy: Floats, choices: Sequence[Choice]) -> Operation:
    """Return the operation that the user chose, or that QGIS uses, or that PROJ picks for most of `xy`.

    `xy` (n, 2) are a layer's coordinates in `source`. Neither QGIS nor PROJ says which operation it picks, so every
    candidate is tried on some coordinates, and the one that most often agrees within 5 mm is taken.
    """
    examples, holds_anywhere = None, True
    for choice in choices:
        ends = pyproj.CRS(choice.source), pyproj.CRS(choice.target)
        if choice.pipeline and ends in ((source, target), (target, source)):
            return Operation(pyproj.Transformer.from_pipeline(choice.pipeline), ends[0] != source)
        if ends == (source, target):
            examples, holds_anywhere = examples or choice.examples, choice.holds_anywhere
    picking = pyproj.Transformer.from_crs(source, target, always_xy=True)
    # This is pyproj's definition for a transformer that has several operations to pick from.
    if not len(xy) or not picking.definition.startswith("unavailable"):
        return Operation(picking, is_ballpark=_is_ballpark(picking))
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Best transformation is not available")
        candidates = TransformerGroup(source, target, always_xy=True).transformers
    # A group's own transformers may be used on one thread only.
    pipelines = [pyproj.Transformer.from_pipeline(candidate.definition) for candidate in candidates]
    xy = xy[:: len(xy) // SAMPLES + 1]
    xy, picked = examples or (xy, _transform(picking, xy))
    misses = np.array([np.hypot(*(_transform(pipeline, xy) - picked).T) for pipeline in pipelines])
    misses *= metres_per_unit(target)
    agreements = (misses < 0.005).sum(axis=1)
    ranked = np.lexsort((np.median(np.nan_to_num(misses, nan=np.inf), axis=1).round(3), -agreements))
    if examples and not holds_anywhere and not _is_made_for(candidates[ranked[0]], source, xy):
        own = operation_between(source, target, xy, ())
        departure = float(np.nan_to_num(np.hypot(*(own.convert(xy) - picked).T)).max())
        return replace(own, departure=departure * metres_per_unit(target))
    gridless = [pipelines[index] for index in ranked if "grids=" not in pipelines[index].definition]
    best = pipelines[ranked[0]]
    fallback = next(iter(gridless), None) if "grids=" in best.definition else None
    disagreement = float(np.nan_to_num(misses[ranked[0]]).max())
    return Operation(best, False, fallback, _is_ballpark(candidates[ranked[0]]), disagreement)


def add_grid_folders(folders: Sequence[str]) -> None:
    """Let pyproj use the grids in these folders too. A folder with a database of its own is another PROJ's."""
    for folder in map(Path, folders):
        has_grids = folder.is_dir() and any(folder.iterdir()) and not (folder / "proj.db").exists()
        if has_grids and str(folder) not in pyproj.datadir.get_data_dir().split(os.pathsep):
            pyproj.datadir.append_data_dir(str(folder))


def metres_per_unit(crs: pyproj.CRS) -> float:
    """Return the length of a CRS's unit; for an angle, along the equator."""
    return float(crs.axis_info[0].unit_conversion_factor * (SEMI_MAJOR if crs.is_geographic else 1))


def _is_made_for(transformer: pyproj.Transformer, source: pyproj.CRS, xy: Floats) -> bool:
    """Say whether any of these coordinates lies in an operation's area of use."""
    if transformer.area_of_use is None:
        return True
    west, south, east, north = transformer.area_of_use.bounds
    longitudes, latitudes = _transform(pyproj.Transformer.from_crs(source, 4326, always_xy=True), xy).T
    width = east - west if east > west else east - west + 360
    return bool((((longitudes - west) % 360 <= width) & (south <= latitudes) & (latitudes <= north)).any())


def _is_ballpark(transformer: pyproj.Transformer) -> bool:
    return "ballpark geographic" in transformer.description.lower()


def _transform(transformer: pyproj.Transformer, xy: Floats, direction: str = "FORWARD") -> Floats:
    if not len(xy):
        return xy
    converted = np.column_stack(transformer.transform(*pyproj_columns(*xy.T), direction=direction))
    converted[~np.isfinite(converted).all(axis=1)] = np.nan
    return converted
