"""DiskMC without QGIS: GeoDataFrames in, GeoDataFrames out.

Keywords are the QGIS parameters in lower case. Radii in results are metres on the WGS 84 ellipsoid,
whatever the frames' CRS, unless `metric_crs` names a plane.
Bad input raises InputError, and rows that are skipped or repaired give a DiskMCWarning.
"""

from ..coverage_map import CoverageMap
from ..messages import InputError, NoCoverError
from .conversion import DiskMCWarning
from .covering import check_cover, cover_lines, cover_points, cover_polygons
from .listed import place_by_radio, place_by_road, place_by_table
from .placing import place_stations
from .results import Allocation, Placement, Result, Verdict

__all__ = [
    "Allocation",
    "CoverageMap",
    "DiskMCWarning",
    "InputError",
    "NoCoverError",
    "Placement",
    "Result",
    "Verdict",
    "check_cover",
    "cover_lines",
    "cover_points",
    "cover_polygons",
    "place_by_radio",
    "place_by_road",
    "place_by_table",
    "place_stations",
]
