"""The parameters that several algorithms have. Their names and enum positions are a contract."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ..diskmc_core.limits import MOST_COST
from ..diskmc_core.messages import tr

Parameter = TypeVar("Parameter", bound=QgsProcessingParameterDefinition)

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry


def explained(parameter: Parameter, help_text: str) -> Parameter:
    """Give a parameter its help."""
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: QgsProcessingParameterDefinition) -> list[QgsProcessingParameterDefinition]:
    """Move parameters among the advanced ones."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def source(name: str, label: str, *types: QgsProcessing.SourceType) -> QgsProcessingParameterFeatureSource:
    """Return an input layer."""
    return QgsProcessingParameterFeatureSource(name, label, list(types))


def field(name: str, label: str, layer: str) -> QgsProcessingParameterField:
    """Return an optional field of any type, since numbers are often stored as text."""
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True)


def number(
    name: str, label: str, default: float | None, whole: bool = False, decimals: int = 0
) -> QgsProcessingParameterNumber:
    """Return a number with no range: QGIS would refuse a value outside it without saying why."""
    types = QgsProcessingParameterNumber.Type
    made = QgsProcessingParameterNumber(name, label, types.Integer if whole else types.Double, default, default is None)
    if decimals:
        made.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return made


def choice(name: str, label: str, options: list[str]) -> QgsProcessingParameterEnum:
    """Return one of some options, the first by default."""
    return QgsProcessingParameterEnum(name, label, options, defaultValue=0)


def stations() -> QgsProcessingParameterDefinition:
    """Return the solvers' stations."""
    return explained(
        source("STATIONS", tr("Stations to choose from"), POINTS, POLYGONS),
        tr(
            "The sites that may get a disk, in any CRS. Each part of a multipoint is a station, and a polygon "
            "stands at its centroid. A table with columns of longitude and latitude will do."
        ),
    )


def any_demand() -> QgsProcessingParameterDefinition:
    """Return demand of any kind."""
    return explained(
        source("DEMAND", tr("Demand to cover"), POINTS, LINES, POLYGONS),
        tr("What should be covered: points, lines or polygons, in any CRS."),
    )


def count() -> QgsProcessingParameterDefinition:
    """Return how many stations to place."""
    return explained(
        number("COUNT", tr("Number of new stations"), None, whole=True), tr("Leave it unset to find the fewest.")
    )


def sites(help_text: str, *types: QgsProcessing.SourceType) -> QgsProcessingParameterDefinition:
    """Return where new stations may stand."""
    label = tr("Sites where they may stand")
    return explained(QgsProcessingParameterFeatureSource("SITES", label, list(types), optional=True), help_text)


def existing(*types: QgsProcessing.SourceType) -> QgsProcessingParameterDefinition:
    """Return the stations that stay."""
    label = tr("Stations that exist today")
    return explained(
        QgsProcessingParameterFeatureSource("EXISTING", label, list(types or (POINTS, POLYGONS)), optional=True),
        tr("Stations that stay where they are. They do not count among the new ones."),
    )


def k() -> QgsProcessingParameterDefinition:
    """Return how many stations each place needs."""
    return explained(
        number("K", tr("Stations that must reach each place (k)"), 1, whole=True),
        tr("How many different stations must reach each place. With 2, any one station may fail."),
    )


def k_field(demand: str) -> QgsProcessingParameterDefinition:
    """Return the field that wins over k."""
    return explained(
        field("K_FIELD", tr("Stations that must reach each place, from a field"), demand),
        tr(
            "Wins over k. An empty value falls back to k, 0 asks for nothing, and where polygons overlap "
            "the largest holds."
        ),
    )


def disk_costs() -> list[QgsProcessingParameterDefinition]:
    """Return what a disk costs."""
    return [
        explained(
            number("ALPHA", tr("How steeply cost rises with the radius (alpha)"), 2),
            tr(
                "A disk costs w * radius ^ alpha. 1 counts length, 2 counts area or free-space power, 3 to 4 "
                "suit built-up land."
            ),
        ),
        explained(
            field("WEIGHT_FIELD", tr("Factor on a station's cost (w), from a field"), "STATIONS"),
            tr("Multiplies the cost of a station's disk. Without a field, or for an empty value, the weight is 1."),
        ),
    ]


def metric_crs() -> QgsProcessingParameterDefinition:
    """Return the optional plane to measure in."""
    return explained(
        QgsProcessingParameterCrs(
            "METRIC_CRS", tr("Measure in this projected CRS, and not on the ground"), optional=True
        ),
        tr(
            "Leave unset to measure on the ground. If set, lengths are taken in this plane and converted to "
            "metres, and a layer without a CRS is taken to be in it."
        ),
    )


def epsilon() -> QgsProcessingParameterDefinition:
    """Return the step of the published algorithm on lines and polygons."""
    return explained(
        number("EPSILON", tr("Ladder step (epsilon), for the published algorithm"), 0.5),
        tr("Its radii rise in steps of 1 + epsilon. Smaller steps give a better guarantee, and take much longer."),
    )


def length_unit() -> QgsProcessingParameterDefinition:
    """Return the unit of the radii that are given."""
    units = [tr("Metres"), tr("Kilometres"), tr("Feet"), tr("Miles"), tr("Nautical miles")]
    return explained(
        choice("LENGTH_UNIT", tr("Unit of the radii and spacings given"), units),
        tr("Of every radius and spacing that is given, as a number or in a field. Outputs and costs stay in metres."),
    )


def skip_unreachable() -> QgsProcessingParameterDefinition:
    """Return whether to cover only what can be."""
    return explained(
        QgsProcessingParameterBoolean(
            "SKIP_UNREACHABLE", tr("Skip demand that is out of reach, instead of stopping"), False, True
        ),
        tr(
            "Leaves out the demand that no plan can give its k disks, instead of stopping. A warning says how "
            "much, the coverage output shows where, and the lower bound is for the rest."
        ),
    )


def longest_reach() -> QgsProcessingParameterDefinition:
    """Return the limit on every radius."""
    return explained(
        number("MAX_RADIUS", tr("Longest reach of a station (m, or the unit chosen)"), None),
        tr("No radius may be longer than this. It is in metres, unless another unit of length is chosen."),
    )


def limits() -> list[QgsProcessingParameterDefinition]:
    """Return the stations' own ranges of radii, and their opening costs."""
    opening_cost = number("OPEN_COST", tr("Cost of opening a station"), 0)
    # Without a maximum the dialog stops at 999,999,999. One above the limit leaves the refusal to DiskMC.
    opening_cost.setMaximum(1000 * MOST_COST)
    return [
        explained(
            field("MAX_RADIUS_FIELD", tr("Longest reach of each station, from a field"), "STATIONS"),
            tr("Wins over the longest reach. An empty value falls back to it."),
        ),
        explained(
            field("MIN_RADIUS_FIELD", tr("Radius of the stations that exist today, from a field"), "STATIONS"),
            tr(
                "A station with a value is already on, with at least that radius. If it equals the longest "
                "reach, the radius is fixed."
            ),
        ),
        explained(
            opening_cost,
            tr("Added to the cost of each station that is on."),
        ),
        explained(
            field("OPEN_COST_FIELD", tr("Cost of opening each station, from a field"), "STATIONS"),
            tr("Wins over the opening cost above. An empty value falls back to it."),
        ),
    ]


def value_field(demand: str) -> QgsProcessingParameterDefinition:
    """Return what the demand is worth."""
    return explained(
        field("VALUE_FIELD", tr("What each place is worth, such as its people"), demand),
        tr(
            "What each feature is worth, spread evenly over its parts, area or length. An empty value counts as 0. "
            "Without a field, each point, square metre or metre is worth 1."
        ),
    )


def cover_share() -> QgsProcessingParameterDefinition:
    """Return the part of the value to cover."""
    share = number("COVER_SHARE", tr("Share of the demand to cover (%)"), 100, decimals=3)
    return explained(share, tr("Per cent of the value that must be covered. A place counts only with all its k disks."))


def goals() -> list[QgsProcessingParameterDefinition]:
    """Return the budget and the price list."""
    budget = number("BUDGET", tr("Budget: cover the most for this cost"), None)
    budget.setMaximum(1000 * MOST_COST)
    headers = [tr("Name"), tr("Radius"), tr("Price")]
    return [
        explained(
            budget,
            tr("The most that the plan may cost, existing stations included. It then covers the most value."),
        ),
        explained(
            QgsProcessingParameterMatrix("EQUIPMENT", tr("Price list of equipment"), 1, False, headers, optional=True),
            tr(
                "A price list. A station takes one row or stays off, and costs w * price plus its opening cost. "
                "An existing one may stay as it is, at no price. Alpha is not used."
            ),
        ),
    ]


def terrain(stations: str) -> list[QgsProcessingParameterDefinition]:
    """Return the DEM, and the heights of the stations in the named layer and of the demand."""
    units = [tr("As the file declares, or else metres"), tr("Metres"), tr("Feet")]
    return [
        explained(parameter, help_text)
        for parameter, help_text in (
            (
                QgsProcessingParameterRasterLayer("DEM", tr("Terrain that blocks the view (DEM)"), optional=True),
                tr(
                    "Heights of the ground, in any CRS. A station then covers only what it can see: there is no "
                    "diffraction or Fresnel zone. Lines and polygons become points one cell apart."
                ),
            ),
            (
                QgsProcessingParameterEnum("DEM_UNIT", tr("Unit of the DEM's heights"), units, False, 0, True),
                tr("Choose one if the file does not declare its unit, or declares the wrong one."),
            ),
            (
                number("SEA_LEVEL", tr("Take lower ground as water at this height (m)"), None),
                tr("Ground below this height is water at this height. Set it to 0 if the DEM holds the sea bed."),
            ),
            (
                number("STATION_HEIGHT", tr("Height of a station above the ground (m)"), 30, decimals=2),
                tr("Above the ground. It is used with a DEM."),
            ),
            (
                field("STATION_HEIGHT_FIELD", tr("Height of each station (m), from a field"), stations),
                tr("Wins over the station height above. An empty value falls back to it."),
            ),
            (
                number("DEMAND_HEIGHT", tr("Height of the demand above the ground (m)"), 2, decimals=2),
                tr("Above the ground. It is used with a DEM."),
            ),
            (
                number("EARTH_FACTOR", tr("Bending of rays (factor on the Earth's radius)"), 4 / 3),
                tr("Allows for rays that bend: 4/3 for radio, about 1.15 for sight. It is used with a DEM."),
            ),
        )
    ]


def time_limit() -> QgsProcessingParameterDefinition:
    """Return how long the search may take."""
    return explained(
        number("TIME_LIMIT", tr("Time to search for a better plan (s)"), 30, decimals=1),
        tr("The optimiser returns its best cover after this long, reading and writing aside."),
    )


def stopping() -> list[QgsProcessingParameterDefinition]:
    """Return what else steers the search."""
    return [
        explained(
            number("TARGET_GAP", tr("Stop once proved this near the best (%)"), 0.1),
            tr("The optimiser stops once the cost is proved to be within this of the optimum. 0 asks for the optimum."),
        ),
        explained(
            number("SEED", tr("Random seed, to repeat or vary a run"), 0, whole=True),
            tr("A run that ends before its time limit gives the same plan for the same seed."),
        ),
    ]


def method() -> QgsProcessingParameterDefinition:
    """Return the solvers' method."""
    methods = [tr("Optimise"), tr("Published approximation algorithm, unimproved")]
    return explained(
        choice("METHOD", tr("Method"), methods),
        tr(
            "The published algorithm is a baseline: it has a worst-case guarantee, but its plans cost "
            "several times more, and it takes no limits or opening costs."
        ),
    )
