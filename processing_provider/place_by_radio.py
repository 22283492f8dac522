"""diskmc:placebyradio"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterRasterLayer

from ..diskmc_core.messages import InputError, tr
from . import outputs, parameters, placing_by_costs
from .parameters import LINES, POINTS, POLYGONS, explained, number
from .placing_by_costs import PlacingByCosts

if TYPE_CHECKING:
    from .job import Job


class PlaceByRadio(PlacingByCosts):
    """Say where radio stations should go, so that the path loss keeps within a link budget."""

    def name(self) -> str:
        return "placebyradio"

    def displayName(self) -> str:
        return tr("Place Stations by Radio")

    def shortDescription(self) -> str:
        return tr("Says where gateways or repeaters should go, so that the signal gets over the hills to each place.")

    def shortHelpString(self) -> str:
        caveat = tr(
            "The plan and its bound are for this model, which knows no trees, buildings, antenna patterns or "
            "interference. Only the margin allows for them."
        )
        return f"{super().shortHelpString()}\n{caveat}"

    def own_tags(self) -> str:
        return tr("lora,mesh,gateway,repeater,link budget,path loss,propagation,diffraction,p.1812")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        terrain = {parameter.name(): parameter for parameter in parameters.terrain("SITES")[1:]}
        self.declare(
            parameters.any_demand(),
            explained(
                QgsProcessingParameterRasterLayer("DEM", tr("Terrain (DEM)")),
                tr("Heights of the ground, in any CRS. Signals bend over its ridges, at a loss."),
            ),
            explained(
                number("LIMIT", tr("Link budget (dB)"), None, decimals=1),
                tr("The power sent and the antennas' gains, less the receiver's sensitivity. Unset finds the least."),
            ),
            placing_by_costs.count(),
            parameters.sites(
                tr("Points, lines or polygons. Without them, high points of the DEM are tried."),
                POINTS,
                LINES,
                POLYGONS,
            ),
            parameters.existing(),
            explained(number("FREQUENCY", tr("Frequency (MHz)"), 868, decimals=1), tr("From 30 to 6,000.")),
            explained(
                number("MARGIN", tr("Margin for trees, buildings and fading (dB)"), 20, decimals=1),
                tr("It is added to every loss, so the costs in the outputs include it."),
            ),
            terrain.pop("STATION_HEIGHT"),
            terrain.pop("DEMAND_HEIGHT"),
            parameters.cover_share(),
            parameters.value_field("DEMAND"),
            parameters.skip_unreachable(),
            *parameters.advanced(
                explained(
                    QgsProcessingParameterBoolean("LEAST_POWER", tr("Find the least power in all"), False, True),
                    tr("With a link budget alone. Each station gets the setting that it needs, and pays for that."),
                ),
                explained(
                    number("MAX_RADIUS", tr("Try no link longer than (m)"), None),
                    tr("It saves time on a large DEM."),
                ),
                parameters.k(),
                *placing_by_costs.goals(),
                placing_by_costs.spacing(),
                *terrain.values(),
                parameters.time_limit(),
                *parameters.stopping(),
            ),
            placing_by_costs.stations(),
            explained(
                outputs.coverage_map(),
                tr("A raster of how many stations cover each cell, the best of them, and its dB to spare."),
            ),
            *placing_by_costs.other_outputs(),
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.listed.options import RadioOptions
        from ..diskmc_core.runs.listed import RadioRun

        options, dem = job.options(RadioOptions), job.snapshot.dem
        if dem is None:
            raise InputError(self.invalidRasterError(job.parameters, "DEM"))
        demand, sites, existing = self.read_places(job, options)
        choices = job.chosen_operations(*filter(None, (sites, existing, demand)))
        layers = demand.layer, dem, sites and sites.layer, existing and existing.layer
        return self.finish(job, job.compute(RadioRun, *layers, options, job.monitor, choices), demand, sites, existing)
