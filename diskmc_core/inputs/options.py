"""The options of a run, under the lower-case names of the QGIS parameters."""

from __future__ import annotations

import math
import numbers
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from .. import limits
from ..messages import InputError, figure, tr
from ..settings import Method, Settings

#: Metres, kilometres, international feet, miles and nautical miles, by their positions in LENGTH_UNIT.
LENGTH_UNITS = 1.0, 1000.0, 0.3048, 1609.344, 1852.0
TERRAIN_NAMES = "station_height", "station_height_field", "demand_height", "earth_factor", "dem_unit", "sea_level"


@dataclass(frozen=True)
class Options:
    """docs/parameters.md describes each. Lengths are in `length_unit`, times seconds and gaps per cent."""

    k: float = 1
    k_field: str | None = None
    weight_field: str | None = None
    alpha: float = 2.0
    method: int = 0
    time_limit: float = 30.0
    target_gap: float = 0.1
    seed: int = 0
    max_radius: float | None = None
    max_radius_field: str | None = None
    min_radius_field: str | None = None
    open_cost: float = 0.0
    open_cost_field: str | None = None
    metric_crs: object = None
    target: int = 0
    epsilon: float = 0.5
    skip_unreachable: bool = False
    length_unit: int = 0
    value_field: str | None = None
    cover_share: float = 100.0
    budget: float | None = None
    #: Name, radius and price: rows, all cells in one list, or those cells as text with commas.
    equipment: str | Sequence[Any] | None = None
    #: With a DEM. Heights are metres, whatever the unit of length.
    station_height: float = 30.0
    station_height_field: str | None = None
    demand_height: float = 2.0
    earth_factor: float = 4 / 3
    #: 0 for what the file declares, or else metres; 1 for metres; 2 for feet.
    dem_unit: int = 0
    sea_level: float | None = None

    def __post_init__(self) -> None:
        require("K", self.k, 0, limits.MOST_K, whole=True)
        require("ALPHA", self.alpha, 1, limits.MOST_ALPHA)
        require("METHOD", self.method, 0, 1, whole=True)
        require("TIME_LIMIT", self.time_limit, 0, math.inf)
        require("TARGET_GAP", self.target_gap, 0, math.inf)
        require("SEED", self.seed, 0, 2**63, whole=True)
        require("MAX_RADIUS", 0 if self.max_radius is None else self.max_radius, 0, math.inf)
        require("OPEN_COST", self.open_cost, 0, limits.MOST_COST)
        require("TARGET", self.target, 0, 1, whole=True)
        require("EPSILON", self.epsilon, 0.001, limits.MOST_EPSILON)
        require("SKIP_UNREACHABLE", self.skip_unreachable, 0, 1, whole=True)
        require("LENGTH_UNIT", self.length_unit, 0, len(LENGTH_UNITS) - 1, whole=True)
        require("COVER_SHARE", self.cover_share, 0, 100)
        require("BUDGET", 0 if self.budget is None else self.budget, 0, math.inf)
        require("STATION_HEIGHT", self.station_height, 0, limits.MOST_HEIGHT)
        require("DEMAND_HEIGHT", self.demand_height, 0, limits.MOST_HEIGHT)
        require("EARTH_FACTOR", self.earth_factor, 0.1, math.inf)
        require("DEM_UNIT", self.dem_unit, 0, 2, whole=True)
        require("SEA_LEVEL", self.sea_level or 0, -limits.MOST_HEIGHT, limits.MOST_HEIGHT)
        if self.budget is not None and self.cover_share != 100:
            raise InputError(
                tr("BUDGET and COVER_SHARE ask different questions. Clear BUDGET, or set COVER_SHARE back to 100.")
            )
        refuse_with_published(
            self.method,
            VALUE_FIELD=bool(self.value_field),
            COVER_SHARE=self.cover_share < 100,
            BUDGET=self.budget is not None,
        )

    @property
    def metres_per_length(self) -> float:
        """The size of the unit that radii are given in."""
        return LENGTH_UNITS[int(self.length_unit)]

    @property
    def settings(self) -> Settings:
        """The options that steer a method."""
        return Settings(Method(int(self.method)), self.time_limit, self.target_gap, int(self.seed), self.epsilon)

    @property
    def station_fields(self) -> list[str]:
        """The fields to read from the stations."""
        names = self.weight_field, self.max_radius_field, self.min_radius_field, self.open_cost_field
        return [name for name in (*names, self.station_height_field) if name]

    @property
    def demand_fields(self) -> list[str]:
        """The fields to read from the demand."""
        return [name for name in (self.k_field, self.value_field) if name]


@dataclass(frozen=True)
class PlacementOptions(Options):
    """Those of Place Stations, which takes only the options in NAMES."""

    NAMES: ClassVar = (
        *("radius", "count", "min_spacing", "existing_radius_field", "k", "k_field", "value_field", "cover_share"),
        *("skip_unreachable", "length_unit", "metric_crs", "time_limit", "target_gap", "seed"),
        *TERRAIN_NAMES,
    )

    radius: float | None = None
    count: int | None = None
    min_spacing: float = 0.0
    existing_radius_field: str | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        longest = limits.MOST_METRES / self.metres_per_length
        require("RADIUS", 0 if self.radius is None else self.radius, 0, longest)
        require("COUNT", 1 if self.count is None else self.count, 1, limits.MOST_STATIONS, whole=True)
        require("MIN_SPACING", self.min_spacing, 0, longest)
        if self.radius == 0:
            raise InputError(tr("RADIUS is 0. Set it above 0, or clear it to find the least radius for COUNT."))
        if self.radius is None and self.count is None:
            raise InputError(
                tr("Set RADIUS to find the fewest stations, COUNT to find the least radius, or both to cover the most.")
            )
        if self.radius is not None and self.count is not None and self.cover_share < 100:
            raise InputError(
                tr("With both RADIUS and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.")
            )

    @property
    def existing_fields(self) -> list[str]:
        """The fields to read from the existing stations."""
        return [self.existing_radius_field] if self.existing_radius_field else []


def refuse_with_published(method: int, **is_given: bool) -> None:
    """Raise InputError if the method is the published algorithm and any of these options, which it lacks, is given."""
    names = [name for name in is_given if is_given[name]]
    if names and method == Method.PUBLISHED:
        raise InputError(
            tr(
                "The published algorithm covers all the demand at w * radius ^ alpha, so it cannot honour {names}. "
                "Use the default method, or leave these unset.",
                names=", ".join(names),
            )
        )


def require(name: str, value: float, lowest: float, highest: float, whole: bool = False) -> None:
    """Raise InputError unless an option is a number in this range."""
    if isinstance(value, numbers.Real) and lowest <= value <= highest and not (whole and value % 1):
        return
    raise InputError(
        tr("{name} is {value}. Set it to {allowed}.", name=name, value=value, allowed=allowed(lowest, highest, whole))
    )


def allowed(lowest: float, highest: float, whole: bool) -> str:
    """Describe a range of numbers."""
    if whole:
        return tr("a whole number from {lowest} to {highest}", lowest=figure(lowest), highest=figure(highest))
    if math.isinf(highest):
        return tr("a number of {lowest} or more", lowest=figure(lowest))
    return tr("a number from {lowest} to {highest}", lowest=figure(lowest), highest=figure(highest))
