"""What the report is made from, and the words that its algorithms share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...arrays import Floats
from ...coverage_map import CoverageMap
from ...inputs.options import Options
from ...messages import figure, readable, tr
from ...plan import Milestone, Plan, Status
from ...problem import Points
from ...reach.masked import Masked
from ...roads.network import Network
from ...service import Service
from ...study import Study
from ...terrain.relief import Relief
from .markup import percent


class Findings(NamedTuple):
    """What is worked out for the report alone."""

    #: The cost of the nearest-stations rule, for a plan that covers all.
    baseline: float | None
    #: Places (n, 3) that the plan leaves short: in too few disks, or in enough but hidden.
    left_out: Floats
    hidden: Floats
    #: For each station, the value that would go short without it. Only callers of `findings` read it.
    lost_without: Floats
    tradeoff: Sequence[Plan]


@dataclass(frozen=True, eq=False)
class Outcome:
    """A verified plan, beside what the existing stations achieve. Radii are by station, and OFF for one that is off."""

    study: Study
    radii: Floats
    radii_before: Floats
    value: float
    value_before: float
    service: Service
    coverage_map: CoverageMap | None
    #: The stations' fields, and for each station its attributes as text.
    fields: Sequence[str]
    attributes: Sequence[Sequence[str]]
    options: Options
    warnings: Sequence[str]

    @property
    def share(self) -> float:
        return self.study.share(self.value)

    @property
    def existing_count(self) -> int:
        return int((self.radii_before >= 0).sum())

    @property
    def new_count(self) -> int:
        return int((self.radii >= 0).sum()) - self.existing_count

    @property
    def stations(self) -> str:
        """The stations that are on, in words."""
        new, old = self.new_count, self.existing_count
        if not old:
            return tr("1 station") if new == 1 else tr("{count} stations", count=readable(new))
        existing = tr("1 existing station") if old == 1 else tr("{count} existing stations", count=readable(old))
        if not new:
            return existing
        return tr("{new} new and {existing}", new=readable(new), existing=existing)

    @property
    def covered(self) -> str:
        """What is covered, in words."""
        name, total = f"“{self.study.demand.name}”", self.amount(self.study.whole_demand.total_value)
        if self.share == 100:
            return tr("all of {layer} ({total})", layer=name, total=total)
        amounts = {"value": readable(self.in_units(self.value)), "total": total}
        return tr("{share} % of {layer} ({value} of {total})", share=percent(self.share), layer=name, **amounts)

    @property
    def wanted(self) -> str:
        """What was to be covered, in words."""
        share, name = self.options.cover_share, f"“{self.study.demand.name}”"
        return (
            tr("all of {layer}", layer=name)
            if share == 100
            else tr("{share} % of {layer}", share=figure(share), layer=name)
        )

    def amount(self, value: float) -> str:
        """Return a value with what it counts."""
        demand, number = self.study.whole_demand, readable(self.in_units(value))
        if self.options.value_field:
            return tr('{number} by field "{field}"', number=number, field=self.options.value_field)
        if self.study.demand.stands_in:
            return tr("{number} square metres, or metres of line", number=number)
        if isinstance(demand, Points):
            return tr("1 point") if value == 1 else tr("{number} points", number=number)
        return f"{number} {'km' if self.in_units(1) < 1 else 'm'}{'' if demand.boundary_only else '²'}"

    def in_units(self, value: float) -> float:
        """Take wide areas in square kilometres, and long lines in kilometres."""
        demand = self.study.whole_demand
        if self.options.value_field or isinstance(demand, Points):
            return value
        unit = 1e3 if demand.boundary_only else 1e6
        return value / unit if demand.total_value > 10 * unit else value


@dataclass(frozen=True, eq=False)
class Account:
    """What one algorithm says about its plan. Keys of legends are styles of `markup`."""

    title: str
    answer: str
    question: str
    #: What the bound says, and the per cent between it and the plan.
    proved: str
    gap: float
    status: Status
    tiles: Mapping[str, str]
    #: Layers by their role.
    inputs: Mapping[str, str]
    #: Empty ones are left out.
    assumptions: Sequence[str]
    #: More columns for the table, by heading, each with a text for every station.
    columns: Mapping[str, Sequence[str]]
    history: Sequence[Milestone]
    history_key: Mapping[str, str]
    settings: Mapping[str, object]
    findings: Findings
    comparison: str = ""
    #: HTML for after the table of stations.
    tradeoff: Sequence[str] = ()
    #: Places (n, 3) to pick out on the map, by their label; and the ground to draw under it.
    marked: Mapping[str, Floats] = field(default_factory=dict)
    relief: Relief | None = None
    roads: Network | None = None
    #: Whether every place and station has a position, without which there is no map.
    is_drawn: bool = True


def relief_under(study: Study) -> Relief | None:
    """Return the ground, if the demand was read with a DEM."""
    demand = study.whole_demand
    return demand.reach.scene.relief if isinstance(demand, Points) and isinstance(demand.reach, Masked) else None


def share_tiles(outcome: Outcome) -> dict[str, str]:
    """Return the headline figures on what is covered."""
    before = {tr("Covered today"): f"{percent(outcome.study.share(outcome.value_before))} %"}
    return {
        **(before if outcome.existing_count and (outcome.radii != outcome.radii_before).any() else {}),
        tr("Covered"): f"{percent(outcome.share)} %",
    }


def most_share(outcome: Outcome, bound: float) -> str:
    """Return a bound on the value as a share, rounded up unless the plan reaches it."""
    return percent(outcome.study.share(bound), math.ceil if bound > outcome.value else math.floor)


def mast_height(options: Options) -> str:
    """Return the stations' height, or the field that has it."""
    field = options.station_height_field
    return f'"{field}"' if field else f"{figure(options.station_height)} m"


def assumptions_on_demand(outcome: Outcome) -> list[str]:
    """Say when a place counts as covered, and what no algorithm models."""
    options, k = outcome.options, outcome.study.whole_demand.most_needed
    if options.k_field:
        needs = tr('A place counts only with as many stations as its field "{field}" asks for.', field=options.k_field)
    else:
        needs = (
            tr("A place counts only when {k} different stations cover it.", k=k)
            if k > 1
            else tr("One station is enough for a place.")
        )
    return [needs, tr("A station can serve any amount of demand: capacity and interference are not modelled.")]


def assumptions_on_disks(outcome: Outcome) -> list[str]:
    """Say what a station with a radius covers."""
    options, plane = outcome.options, outcome.study.stations.chart.metric_crs
    said = [
        tr("Distances are straight lines in {crs}.", crs=plane.name)
        if plane
        else tr("Distances are as the crow flies, on the WGS 84 ellipsoid.")
    ]
    if relief_under(outcome.study) is None:
        return [
            tr("A station covers everything within its radius. Hills, buildings and roads play no part."),
            *said,
            *assumptions_on_demand(outcome),
        ]
    sight = tr(
        "A station covers what it can see within its radius, from {mast} above the ground to {height} m above it. "
        "Trees and buildings count only if they are in the DEM.",
        mast=mast_height(options),
        height=figure(options.demand_height),
    )
    if outcome.study.demand.stands_in:
        said.append(tr("Points one cell of the DEM apart stand for the lines or polygons."))
    return [sight, *said, *assumptions_on_demand(outcome)]
