"""The parameters that several algorithms have. Their names and enum positions are a contract."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ..diskmc_core.limits import MOST_COST
from ..diskmc_core.messages import tr

Parameter = TypeVar("Parameter", bound=QgsProcessingParameterDefinition)

SKIPPED = {"optional": True, "createByDefault": False}
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry


def explained(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    """Give a parameter its help, and perhaps move it among the advanced ones."""
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def source(name: str, label: str, *types: QgsProcessing.SourceType) -> QgsProcessingParameterFeatureSource:
    """Return an input layer."""
    return QgsProcessingParameterFeatureSource(name, label, list(types))


def field(name: str, label: str, layer: str) -> QgsProcessingParameterField:
    """Return an optional field of any type, since numbers are often stored as text."""
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True)


def number(name: str, label: str, default: float | None, whole: bool = False) -> QgsProcessingParameterNumber:
    """Return a number with no range: QGIS would refuse a value outside it without saying why."""
    types = QgsProcessingParameterNumber.Type
    return QgsProcessingParameterNumber(name, label, types.Integer if whole else types.Double, default, default is None)


def stations() -> QgsProcessingParameterDefinition:
    """Return the solvers' stations."""
    return explained(
        source("STATIONS", tr("Stations"), POINTS, POLYGONS),
        tr(
            "The sites that may get a disk, in any CRS. Each part of a multipoint is a station, and a polygon "
            "stands at its centroid. A table with columns of longitude and latitude will do."
        ),
    )


def needs(demand: str) -> list[QgsProcessingParameterDefinition]:
    """Return how many disks each place needs."""
    return [
        explained(
            number("K", tr("Disks needed (k)"), 1, whole=True),
            tr("How many different stations must reach each place. With 2, any one station may fail."),
        ),
        explained(
            field("K_FIELD", tr("Disks needed, from a field"), demand),
            tr(
                "Wins over k. An empty value falls back to k, 0 asks for nothing, and where polygons overlap "
                "the largest holds."
            ),
        ),
    ]


def requirement(demand: str) -> list[QgsProcessingParameterDefinition]:
    """Return what is needed, and what it costs."""
    return [
        *needs(demand),
        explained(
            field("WEIGHT_FIELD", tr("Station weight (w), from a field"), "STATIONS"),
            tr("Multiplies the cost of a station's disk. Without a field, or for an empty value, the weight is 1."),
        ),
        explained(
            number("ALPHA", tr("Cost exponent (alpha)"), 2),
            tr(
                "A disk costs w * radius ^ alpha. 1 counts length, 2 counts area or free-space power, 3 to 4 "
                "suit built-up land."
            ),
        ),
    ]


def metric_crs() -> QgsProcessingParameterDefinition:
    """Return the optional plane to measure in."""
    return explained(
        QgsProcessingParameterCrs("METRIC_CRS", tr("Measure in this projected CRS"), optional=True),
        tr(
            "Leave unset to measure on the ground. If set, lengths are taken in this plane and converted to "
            "metres, and a layer without a CRS is taken to be in it."
        ),
        advanced=True,
    )


def epsilon() -> QgsProcessingParameterDefinition:
    """Return the step of the published algorithm on lines and polygons."""
    return explained(
        number("EPSILON", tr("Ladder step (epsilon), for the published algorithm"), 0.5),
        tr("Its radii rise in steps of 1 + epsilon. Smaller steps give a better guarantee, and take much longer."),
        advanced=True,
    )


def length_unit() -> QgsProcessingParameterDefinition:
    """Return the unit of the radii that are given."""
    units = [tr("Metres"), tr("Kilometres"), tr("Feet"), tr("Miles"), tr("Nautical miles")]
    return explained(
        QgsProcessingParameterEnum("LENGTH_UNIT", tr("Unit of length"), units, defaultValue=0),
        tr("Of every radius and spacing that is given, as a number or in a field. Outputs and costs stay in metres."),
        advanced=True,
    )


def skip_unreachable() -> QgsProcessingParameterDefinition:
    """Return whether to cover only what can be."""
    return explained(
        QgsProcessingParameterBoolean("SKIP_UNREACHABLE", tr("Skip demand that is out of reach"), False, True),
        tr(
            "Leaves out the demand that no plan can give its k disks, instead of stopping. A warning says how "
            "much, the coverage output shows where, and the lower bound is for the rest."
        ),
        advanced=True,
    )


def limits() -> list[QgsProcessingParameterDefinition]:
    """Return the stations' ranges of radii and their opening costs."""
    opening_cost = number("OPEN_COST", tr("Opening cost"), 0)
    # Without a maximum the dialog stops at 999,999,999. One above the limit leaves the refusal to DiskMC.
    opening_cost.setMaximum(1000 * MOST_COST)
    return [
        explained(
            number("MAX_RADIUS", tr("Longest reach"), None),
            tr("No radius may be longer than this. It is in metres, unless another unit of length is chosen."),
        ),
        length_unit(),
        explained(
            field("MAX_RADIUS_FIELD", tr("Longest reach, from a field"), "STATIONS"),
            tr("Wins over the longest reach above. An empty value falls back to it."),
            advanced=True,
        ),
        skip_unreachable(),
        explained(
            field("MIN_RADIUS_FIELD", tr("Existing radius, from a field"), "STATIONS"),
            tr(
                "A station with a value is already on, with at least that radius. If it equals the longest "
                "reach, the radius is fixed."
            ),
            advanced=True,
        ),
        explained(
            opening_cost,
            tr("Added to the cost of each station that is on."),
            advanced=True,
        ),
        explained(
            field("OPEN_COST_FIELD", tr("Opening cost, from a field"), "STATIONS"),
            tr("Wins over the opening cost above. An empty value falls back to it."),
            advanced=True,
        ),
    ]


def value_field(demand: str) -> QgsProcessingParameterDefinition:
    """Return what the demand is worth."""
    return explained(
        field("VALUE_FIELD", tr("Value, such as people, from a field"), demand),
        tr(
            "What each feature is worth, spread evenly over its parts, area or length. An empty value counts as 0. "
            "Without a field, each point, square metre or metre is worth 1."
        ),
    )


def cover_share() -> QgsProcessingParameterDefinition:
    """Return the part of the value to cover."""
    share = number("COVER_SHARE", tr("Share to cover (%)"), 100)
    share.setMetadata({"widget_wrapper": {"decimals": 3}})
    return explained(share, tr("Per cent of the value that must be covered. A place counts only with all its k disks."))


def goals(demand: str) -> list[QgsProcessingParameterDefinition]:
    """Return the questions other than the cheapest cover of everything."""
    budget = number("BUDGET", tr("Budget"), None)
    budget.setMaximum(1000 * MOST_COST)
    headers = [tr("Name"), tr("Radius"), tr("Price")]
    return [
        value_field(demand),
        cover_share(),
        explained(
            budget,
            tr("The most that the plan may cost, existing stations included. It then covers the most value."),
            advanced=True,
        ),
        explained(
            QgsProcessingParameterMatrix("EQUIPMENT", tr("Equipment"), 1, False, headers, optional=True),
            tr(
                "A price list. A station takes one row or stays off, and costs w * price plus its opening cost. "
                "An existing one may stay as it is, at no price. Alpha is not used."
            ),
            advanced=True,
        ),
    ]


def terrain(stations: str) -> list[QgsProcessingParameterDefinition]:
    """Return the DEM, and the heights of the stations in the named layer and of the demand."""
    units = [tr("As the file declares, or else metres"), tr("Metres"), tr("Feet")]
    return [
        explained(parameter, help_text, advanced=True)
        for parameter, help_text in (
            (
                QgsProcessingParameterRasterLayer("DEM", tr("Terrain (DEM)"), optional=True),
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
                number("SEA_LEVEL", tr("Sea level (m)"), None),
                tr("Ground below this height is water at this height. Set it to 0 if the DEM holds the sea bed."),
            ),
            (number("STATION_HEIGHT", tr("Station height (m)"), 30), tr("Above the ground. It is used with a DEM.")),
            (
                field("STATION_HEIGHT_FIELD", tr("Station height, from a field"), stations),
                tr("Wins over the station height above. An empty value falls back to it."),
            ),
            (number("DEMAND_HEIGHT", tr("Demand height (m)"), 2), tr("Above the ground. It is used with a DEM.")),
            (
                number("EARTH_FACTOR", tr("Earth radius factor"), 4 / 3),
                tr("Allows for rays that bend: 4/3 for radio, about 1.15 for sight. It is used with a DEM."),
            ),
        )
    ]


def stopping() -> list[QgsProcessingParameterDefinition]:
    """Return when the optimiser stops."""
    return [
        explained(
            number("TIME_LIMIT", tr("Time limit (s)"), 30),
            tr("The optimiser returns its best cover after this long, reading and writing aside."),
        ),
        explained(
            number("TARGET_GAP", tr("Target gap (%)"), 0.1),
            tr("The optimiser stops once the cost is proved to be within this of the optimum. 0 asks for the optimum."),
            advanced=True,
        ),
        explained(
            number("SEED", tr("Random seed"), 0, whole=True),
            tr("A run that ends before its time limit gives the same plan for the same seed."),
            advanced=True,
        ),
    ]


def method() -> QgsProcessingParameterDefinition:
    """Return the solvers' method."""
    methods = [tr("Optimise"), tr("Published approximation algorithm, unimproved")]
    return explained(
        QgsProcessingParameterEnum("METHOD", tr("Method"), methods, defaultValue=0),
        tr(
            "The published algorithm is a baseline: it has a worst-case guarantee, but its plans cost "
            "several times more, and it takes no limits or opening costs."
        ),
        advanced=True,
    )


def coverage(coverage_type: QgsProcessing.SourceType) -> QgsProcessingParameterDefinition:
    """Return the optional output of who gets how many disks."""
    return explained(
        QgsProcessingParameterFeatureSink("COVERAGE", tr("Coverage"), coverage_type, **SKIPPED),
        tr("The demand, with the number of disks that it needs (needed) and gets (depth)."),
    )


def report() -> QgsProcessingParameterDefinition:
    """Return the optional report."""
    return explained(
        QgsProcessingParameterFileDestination("REPORT", tr("Report"), tr("HTML files (*.html)"), **SKIPPED),
        tr("One HTML file with a map, the cost and bound over time, the disks and the settings."),
    )


def destinations(coverage_type: QgsProcessing.SourceType) -> list[QgsProcessingParameterDefinition]:
    """Return the solvers' outputs."""
    return [
        explained(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Disks"), POLYGONS),
            tr(
                "One disk for each station that is on, with the station's attributes and radius (m), weight "
                "(the disk's cost), center_x and center_y."
            ),
        ),
        coverage(coverage_type),
        explained(
            QgsProcessingParameterFeatureSink("DRIVERS", tr("Cost drivers"), POINTS, **SKIPPED),
            tr("The places whose prices prove the lower bound, dearest first. They show where the cost comes from."),
        ),
        report(),
        explained(
            QgsProcessingParameterFeatureSink("TRADEOFF", tr("Trade-off table"), TABLE, **SKIPPED),
            tr(
                "What other shares cost: about eight verified plans from half cover to full, which the report draws. "
                "Each takes up to a quarter of the time limit."
            ),
        ),
    ]
