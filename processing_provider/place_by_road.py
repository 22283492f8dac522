"""diskmc:placebyroad"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition

from ..diskmc_core.messages import tr
from . import outputs, parameters, placing_by_costs
from .parameters import LINES, POINTS, POLYGONS, choice, explained, field, number
from .placing_by_costs import PlacingByCosts

if TYPE_CHECKING:
    from .job import Job


class PlaceByRoad(PlacingByCosts):
    """Say where stations should go, so that trips by road keep within a limit."""

    def name(self) -> str:
        return "placebyroad"

    def displayName(self) -> str:
        return tr("Place Stations by Road")

    def shortDescription(self) -> str:
        return tr("Says where stations should go, so that trips along the roads keep within a time or a distance.")

    def own_tags(self) -> str:
        return tr("location-allocation,network,street,drive time,walking,isochrone,response time,ambulance,fire,clinic")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        units = [tr("Minutes"), tr("Metres"), tr("Kilometres"), tr("Feet"), tr("Miles")]
        self.declare(
            parameters.any_demand(),
            explained(
                parameters.source("ROADS", tr("Roads"), LINES),
                tr("Lines in any CRS. They join where they share a vertex, and not where they only cross."),
            ),
            explained(number("LIMIT", tr("Longest trip"), None, decimals=2), tr("Leave it unset to find the least.")),
            explained(
                choice("LIMIT_UNIT", tr("Unit of the longest trip"), units),
                tr("Costs in the outputs are in this unit too."),
            ),
            placing_by_costs.count(),
            parameters.sites(
                tr("Points, lines or polygons. Without them, up to 5,000 junctions are tried, spread evenly."),
                POINTS,
                LINES,
                POLYGONS,
            ),
            parameters.existing(),
            explained(
                number("SPEED", tr("Speed (km/h, or the unit chosen)"), 50, decimals=1),
                tr("On roads that have no speed of their own. Walking is about 5 km/h."),
            ),
            explained(
                field("SPEED_FIELD", tr("Speed of each road, from a field"), "ROADS"),
                tr('Text such as "30 mph" says its own unit. 0 closes the road, and an empty value falls back.'),
            ),
            explained(
                field("DIRECTION_FIELD", tr("One-way streets, from a field"), "ROADS"),
                tr(
                    "Along the line: yes, true, 1, F, FT. Against it: -1, reverse, T, TF. Both ways: no, false, 0, B, "
                    "or empty."
                ),
            ),
            parameters.cover_share(),
            parameters.value_field("DEMAND"),
            parameters.skip_unreachable(),
            *parameters.advanced(
                *_trips(), parameters.k(), *placing_by_costs.goals(), parameters.time_limit(), *parameters.stopping()
            ),
            placing_by_costs.stations(),
            outputs.layer(
                "REACHED",
                tr("Roads reached"),
                LINES,
                tr("The roads, cut where the number of stations that reach them (depth) changes."),
            ),
            *placing_by_costs.other_outputs(),
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.listed.options import RoadOptions
        from ..diskmc_core.limits import MOST_SEGMENTS
        from ..diskmc_core.runs.listed import RoadRun

        options = job.options(RoadOptions)
        demand, sites, existing = self.read_places(job, options)
        roads = job.read("ROADS", options.road_fields, MOST_SEGMENTS, keep_attributes=job.wants("REACHED"))
        choices = job.chosen_operations(*filter(None, (roads, sites, existing, demand)))
        layers = demand.layer, roads.layer, sites and sites.layer, existing and existing.layer
        return self.finish(
            job, job.compute(RoadRun, *layers, options, job.monitor, choices), demand, sites, existing, roads
        )


def _trips() -> list[QgsProcessingParameterDefinition]:
    return [
        explained(
            choice("TRAVEL", tr("Direction of the trip"), [tr("From the station"), tr("To the station")]),
            tr("A fire engine goes from the station, and a patient to it. It matters on one-way streets."),
        ),
        explained(
            choice("SPEED_UNIT", tr("Unit of the speeds"), [tr("Kilometres an hour"), tr("Miles an hour")]),
            tr("Of the speed and of its field."),
        ),
        explained(
            number("OFF_ROAD_SPEED", tr("Speed to and from the road (km/h)"), 5, decimals=1),
            tr("On the straight legs between the road and the station or place. Those legs count in lengths too."),
        ),
        explained(
            number("TOLERANCE", tr("Join lines that stop short by up to (m)"), 0, decimals=2),
            tr("The end of a line joins every other line within this distance."),
        ),
        placing_by_costs.spacing(),
    ]
