"""What placing by road, by radio and by table share: the question, the outputs and the steps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
)

from ..diskmc_core.limits import MOST_COST, MOST_POINTS, MOST_STATIONS
from ..diskmc_core.messages import tr
from . import outputs, parameters
from .algorithm import DiskMCAlgorithm
from .parameters import POINTS, explained

if TYPE_CHECKING:
    from ..diskmc_core.inputs.listed.options import ListedOptions
    from ..diskmc_core.runs.listed import ListedRun
    from .job import Job
    from .reading import Input


class PlacingByCosts(DiskMCAlgorithm):
    """Subclasses add where the costs come from."""

    def shortHelpString(self) -> str:
        return "\n".join(
            [
                self.shortDescription(),
                tr(
                    "Give a limit to find the fewest stations, a number of stations to find the least limit, or both "
                    "to cover the most. A limit and 0 new stations show what today's stations reach."
                ),
                tr("Every plan is verified before it is written, and comes with a bound that no allowed layout beats."),
            ]
        )

    def read_places(
        self, job: Job, options: ListedOptions, needs_geometry: bool = True
    ) -> tuple[Input, Input | None, Input | None]:
        """Return the demand, the sites and the existing stations."""
        keeps, sites, existing = job.wants("COVERAGE", "LINKS"), None, None
        demand = job.read("DEMAND", options.demand_fields, MOST_POINTS, keeps, (), needs_geometry)
        if job.wants("SITES"):
            sites = job.read("SITES", options.station_fields, MOST_STATIONS, True, (), needs_geometry)
        if job.wants("EXISTING"):
            optional = options.optional_fields
            existing = job.read("EXISTING", options.existing_fields, MOST_STATIONS, True, optional, needs_geometry)
        return demand, sites, existing

    def finish(self, job: Job, run: ListedRun, demand: Input, *others: Input | None) -> dict[str, Any]:
        """Solve, write and log. The `others` are the sites, the existing stations and any roads."""
        results = job.complete(run, demand, *others)
        job.log_share(results)
        job.monitor.info(str(run.allocation))
        return results


def count() -> QgsProcessingParameterDefinition:
    return explained(
        parameters.count(), tr("Leave it unset to find the fewest. Set it to 0 to see what today's stations reach.")
    )


def goals() -> list[QgsProcessingParameterDefinition]:
    """Return the rarer parts of the question."""
    budget = parameters.number("BUDGET", tr("Budget: cover the most for this cost"), None)
    budget.setMaximum(1000 * MOST_COST)
    return [
        explained(
            parameters.field("LIMIT_FIELD", tr("Limit of each station, from a field"), "SITES"),
            tr("Wins over the limit, also for existing stations that have the field. An empty value falls back to it."),
        ),
        explained(
            parameters.field("SITE_COST_FIELD", tr("Price of a station at each site, from a field"), "SITES"),
            tr("The cheapest stations are then found, and not the fewest. An empty value counts as 1."),
        ),
        explained(budget, tr("The most that the new stations may cost, in place of a number of them.")),
        parameters.k_field("DEMAND"),
    ]


def spacing() -> QgsProcessingParameterDefinition:
    return explained(
        parameters.number(
            "SPACING", tr("Spacing of the points that stand for lines and polygons (m)"), None, decimals=1
        ),
        tr("Leave it unset for about 10,000 points of demand. The plan and its bound are for those points."),
    )


def stations() -> QgsProcessingParameterDefinition:
    return explained(
        QgsProcessingParameterFeatureSink("OUTPUT", tr("Stations"), POINTS),
        tr(
            "A point for each new and existing station, with its attributes, station, existing, served, sole, and the "
            "greatest cost among its links (worst)."
        ),
    )


def other_outputs() -> list[QgsProcessingParameterDefinition | QgsProcessingOutputDefinition]:
    """Return the optional outputs and the results. OUTPUT has all that LOADS has, so that is only for scripts."""
    return [
        explained(
            outputs.coverage(POINTS),
            tr("The demand's points, with needed, depth, and the best station and its cost, even past the limit."),
        ),
        outputs.links(),
        outputs.hidden(outputs.loads()),
        outputs.report(),
        QgsProcessingOutputNumber("STATION_COUNT", tr("Number of new stations")),
        QgsProcessingOutputNumber("LIMIT", tr("Limit")),
        *outputs.results("COST", "LOWER_BOUND", "UPPER_BOUND", "GAP", "STATUS"),
    ]
