"""The options of placing by road, by radio and by table."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from ... import limits
from ...messages import InputError, NoCoverError, figure, tr
from ..options import LENGTH_UNITS, TERRAIN_NAMES, Options, require

#: Kilometres an hour in one of each SPEED_UNIT.
SPEED_UNITS = 1.0, 1.609344
FASTEST = 1000
_SHARED = (
    *("limit", "count", "budget", "limit_field", "site_cost_field", "k", "k_field", "value_field", "cover_share"),
    *("skip_unreachable", "time_limit", "target_gap", "seed"),
)


@dataclass(frozen=True)
class ListedOptions(Options):
    """What the questions on listed costs share. Each kind takes only the options in its NAMES."""

    NAMES: ClassVar[tuple[str, ...]] = _SHARED

    limit: float | None = None
    count: int | None = None
    limit_field: str | None = None
    site_cost_field: str | None = None
    spacing: float | None = None
    least_power: bool = False

    def __post_init__(self) -> None:
        super().__post_init__()
        require("LIMIT", 0 if self.limit is None else self.limit, 0, limits.MOST_METRES)
        require("COUNT", 0 if self.count is None else self.count, 0, limits.MOST_STATIONS, whole=True)
        require("SPACING", 1 if self.spacing is None else self.spacing, 0.01, limits.MOST_METRES)
        if self.count is not None and self.budget is not None:
            raise InputError(tr("COUNT and BUDGET both limit the new stations. Clear one of them."))
        if self.limit is None and not self.limit_field and not self.count:
            raise InputError(
                tr(
                    "Set LIMIT to find the fewest stations, COUNT to find the least limit, or LIMIT with COUNT or "
                    "BUDGET to cover the most. LIMIT with a COUNT of 0 shows what the existing stations reach."
                )
            )
        if self.limit is not None:
            self.refuse_share_of_most()

    def refuse_share_of_most(self) -> None:
        """Raise InputError if a share is asked for where every station has a limit, and their number is given."""
        if self.count is not None and self.cover_share < 100:
            raise InputError(
                tr("With both LIMIT and COUNT, the share is what is found. Clear one, or set COVER_SHARE back to 100.")
            )

    def refuse_limit_without_pairs(self, message: str) -> None:
        """Raise NoCoverError with this message, if a limit that reaches nothing is most likely a slip."""

    @property
    def unit(self) -> str:
        """The unit of costs, as it follows a number."""
        return ""

    def with_unit(self, cost: str) -> str:
        """Return a written cost with its unit, if it has one."""
        return f"{cost} {self.unit}".strip()

    @property
    def is_priced(self) -> bool:
        """Whether the cost of a plan is other than its number of new stations."""
        return bool(self.site_cost_field or self.least_power)

    @property
    def most_cost(self) -> float | None:
        """The count or the budget."""
        return self.budget if self.count is None else self.count

    @property
    def station_fields(self) -> list[str]:
        """The fields that the sites must have."""
        return [*self.optional_fields, *filter(None, [self.site_cost_field])]

    @property
    def optional_fields(self) -> list[str]:
        """The fields that are read from the existing stations if they have them."""
        return [name for name in (self.limit_field, self.station_height_field) if name]

    @property
    def existing_fields(self) -> list[str]:
        """The fields that the existing stations must have."""
        return []


@dataclass(frozen=True)
class RoadOptions(ListedOptions):
    """Those of placing by road. `spacing` and `tolerance` are metres, and `off_road_speed` is km/h."""

    NAMES: ClassVar = (
        *_SHARED,
        *("limit_unit", "speed", "speed_field", "speed_unit", "direction_field", "travel", "off_road_speed"),
        *("tolerance", "spacing"),
    )

    limit_unit: int = 0
    speed: float = 50.0
    speed_field: str | None = None
    speed_unit: int = 0
    direction_field: str | None = None
    travel: int = 0
    off_road_speed: float = 5.0
    tolerance: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        require("LIMIT_UNIT", self.limit_unit, 0, 4, whole=True)
        require("SPEED", self.speed, 0, FASTEST)
        require("SPEED_UNIT", self.speed_unit, 0, 1, whole=True)
        require("TRAVEL", self.travel, 0, 1, whole=True)
        require("OFF_ROAD_SPEED", self.off_road_speed, 0.01, math.inf)
        require("TOLERANCE", self.tolerance, 0, 1000)

    @property
    def is_timed(self) -> bool:
        """Whether costs are minutes, and not lengths."""
        return self.limit_unit == 0

    @property
    def unit(self) -> str:
        return (tr("minutes"), "m", "km", tr("ft"), tr("miles"))[int(self.limit_unit)]

    @property
    def length_pace(self) -> float:
        """The cost of a metre, where costs are lengths."""
        return 1 / LENGTH_UNITS[int(self.limit_unit) - 1]

    @property
    def road_fields(self) -> list[str]:
        return [name for name in (self.speed_field, self.direction_field) if name]


@dataclass(frozen=True)
class RadioOptions(ListedOptions):
    """Those of placing by radio. `limit` and `margin` are dB, `frequency` is MHz, and lengths are metres."""

    NAMES: ClassVar = (*_SHARED, "frequency", "margin", "max_radius", "least_power", "spacing", *TERRAIN_NAMES)

    frequency: float = 868.0
    margin: float = 20.0

    def __post_init__(self) -> None:
        if isinstance(self.limit, (int, float)) and self.limit < 0:
            raise InputError(
                tr(
                    "LIMIT is {limit}, which looks like a receiver's sensitivity in dBm. It is the link budget in dB: "
                    "the power sent and the antennas' gains, less that sensitivity. For 14 dBm it is {budget}.",
                    limit=figure(self.limit),
                    budget=figure(14 - self.limit),
                )
            )
        if isinstance(self.frequency, (int, float)) and 0.03 <= self.frequency <= 6:
            raise InputError(
                tr(
                    "FREQUENCY is {frequency}, which looks like GHz. It is in MHz, so set it to {megahertz}.",
                    frequency=figure(self.frequency),
                    megahertz=figure(1000 * self.frequency),
                )
            )
        super().__post_init__()
        require("FREQUENCY", self.frequency, 30, 6000)
        require("MARGIN", self.margin, 0, 200)
        require("LEAST_POWER", self.least_power, 0, 1, whole=True)
        if self.least_power and (self.limit is None or self.most_cost is not None):
            raise InputError(tr("LEAST_POWER goes with LIMIT alone. Set LIMIT, and clear COUNT and BUDGET."))

    def refuse_limit_without_pairs(self, message: str) -> None:
        """By radio, it is most likely the power sent."""
        if self.count != 0:
            advice = tr("LIMIT is the whole link budget, MARGIN included. See also MAX_RADIUS.")
            raise NoCoverError(f"{message} {advice}")

    @property
    def unit(self) -> str:
        return "dB"


@dataclass(frozen=True)
class TableOptions(ListedOptions):
    """Those of placing by a table of costs. A matrix needs none of the fields."""

    FIELDS: ClassVar = "costs_site_field", "costs_demand_field", "costs_field", "site_id_field", "demand_id_field"
    NAMES: ClassVar = (*_SHARED, *FIELDS)

    costs_site_field: str | None = None
    costs_demand_field: str | None = None
    costs_field: str | None = None
    site_id_field: str | None = None
    demand_id_field: str | None = None

    def table_fields(self) -> list[str]:
        """Return the table's fields of site, place and cost. Refuse unless all five are set, and these differ."""
        if unset := [name.upper() for name in self.FIELDS if not getattr(self, name)]:
            raise InputError(tr("A table of costs needs these fields too: {names}.", names=", ".join(unset)))
        names = [str(getattr(self, name)) for name in self.FIELDS[:3]]
        if len(set(names)) < 3:
            raise InputError(tr("COSTS_SITE_FIELD, COSTS_DEMAND_FIELD and COSTS_FIELD must be three different fields."))
        return names

    @property
    def station_fields(self) -> list[str]:
        return [*super().station_fields, *self.existing_fields]

    @property
    def existing_fields(self) -> list[str]:
        return [self.site_id_field] if self.site_id_field else []

    @property
    def demand_fields(self) -> list[str]:
        return [*super().demand_fields, *([self.demand_id_field] if self.demand_id_field else [])]
