"""diskmc:placebytable"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterField

from ..diskmc_core.messages import tr
from . import parameters, placing_by_costs
from .parameters import TABLE, explained
from .placing_by_costs import PlacingByCosts

if TYPE_CHECKING:
    from .job import Job


class PlaceByTable(PlacingByCosts):
    """Choose among sites, where the user gives the cost of each pair."""

    def name(self) -> str:
        return "placebytable"

    def displayName(self) -> str:
        return tr("Place Stations by Table")

    def shortDescription(self) -> str:
        return tr("Says which sites should get stations, from your own table of travel times or other costs.")

    def own_tags(self) -> str:
        return tr("location-allocation,cost matrix,od matrix,origin,destination,travel time,mclp,lscp,p-center")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        drawn = tr("Each feature counts once. Its geometry is only drawn, so a plain table will do.")
        self.declare(
            explained(parameters.source("DEMAND", tr("Demand to cover"), TABLE), drawn),
            _field("DEMAND_ID_FIELD", tr("Id of each place"), "DEMAND", tr("As the table of costs has it.")),
            parameters.sites(drawn, TABLE),
            explained(
                parameters.field("SITE_ID_FIELD", tr("Id of each site and existing station"), "SITES"),
                tr('As the table of costs has it. 7, 7.0 and "007" match where one side holds numbers.'),
            ),
            explained(
                parameters.source("COSTS", tr("Table of costs"), TABLE),
                tr("A row for each pair of a site and a place. A pair that it lacks is out of reach."),
            ),
            _field(
                "COSTS_SITE_FIELD",
                tr("Its field with the site"),
                "COSTS",
                tr("The id of a site or an existing station."),
            ),
            _field(
                "COSTS_DEMAND_FIELD", tr("Its field with the place"), "COSTS", tr("The id of a place of the demand.")
            ),
            _field(
                "COSTS_FIELD",
                tr("Its field with the cost"),
                "COSTS",
                tr("In any unit. An empty cost is out of reach, and of repeated pairs the least counts."),
            ),
            explained(
                parameters.number("LIMIT", tr("Highest cost at which a station covers"), None),
                tr("Leave it unset to find the least."),
            ),
            placing_by_costs.count(),
            parameters.existing(TABLE),
            parameters.cover_share(),
            parameters.value_field("DEMAND"),
            *parameters.advanced(
                parameters.k(),
                *placing_by_costs.goals(),
                parameters.skip_unreachable(),
                parameters.time_limit(),
                *parameters.stopping(),
            ),
            placing_by_costs.stations(),
            *placing_by_costs.other_outputs(),
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.listed.options import TableOptions
        from ..diskmc_core.runs.listed import TableRun
        from .cost_tables import read_costs

        options = job.options(TableOptions)
        fields = options.table_fields()
        demand, sites, existing = self.read_places(job, options, needs_geometry=False)
        costs = read_costs(job.source("COSTS"), fields, job.monitor)
        choices = job.chosen_operations(*filter(None, (sites, existing, demand)))
        layers = demand.layer, costs, sites and sites.layer, existing and existing.layer
        return self.finish(job, job.compute(TableRun, *layers, options, job.monitor, choices), demand, sites, existing)


def _field(name: str, label: str, layer: str, help_text: str) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterField(name, label, parentLayerParameterName=layer), help_text)
