"""The algorithms, through Processing."""

import re

import numpy as np
import processing
import pytest
from qgis.core import QgsApplication, QgsProcessingException
from support.layers import EAST, NORTH, UTM, Log, layer, points, ring, rows, run, square

SOLVER = "K K_FIELD WEIGHT_FIELD ALPHA METHOD TIME_LIMIT TARGET_GAP SEED MAX_RADIUS MAX_RADIUS_FIELD MIN_RADIUS_FIELD"
SOLVER += " OPEN_COST OPEN_COST_FIELD METRIC_CRS OUTPUT COVERAGE DRIVERS REPORT STATIONS SKIP_UNREACHABLE LENGTH_UNIT"
SOLVER += " VALUE_FIELD COVER_SHARE BUDGET EQUIPMENT TRADEOFF"
RESULTS = "OUTPUT COVERAGE DRIVERS REPORT TRADEOFF COST LOWER_BOUND GAP DISK_COUNT STATUS VALUE SHARE UPPER_BOUND"
TERRAIN = {"DEM": None, "STATION_HEIGHT": 30, "STATION_HEIGHT_FIELD": None, "DEMAND_HEIGHT": 2, "EARTH_FACTOR": 4 / 3}
TERRAIN |= {"DEM_UNIT": 0, "SEA_LEVEL": None}
SERVICE = "LOADS", "LINKS", "COVERAGE_MAP"
DEFAULTS = {
    **TERRAIN,
    "K": 1,
    "ALPHA": 2,
    "METHOD": 0,
    "TIME_LIMIT": 30,
    "TARGET_GAP": 0.1,
    "SEED": 0,
    "LENGTH_UNIT": 0,
    "OPEN_COST": 0,
    "MIN_SPACING": 0,
    "COVER_SHARE": 100,
    "SKIP_UNREACHABLE": False,
    "TARGET": 0,
    "EPSILON": 0.5,
    "RADIUS_FIELD": "radius",
}
CORNERS = [(-100, -100), (100, -100), (100, 100), (-100, 100)]


def area(wkt=None):
    return layer("Polygon", [wkt or f"POLYGON({square(100)})"])


@pytest.mark.parametrize(
    ("name", "parameters", "results"),
    [
        ("pointmulticover", f"{SOLVER} DEMAND", RESULTS),
        ("linemulticover", f"{SOLVER} LINES EPSILON", RESULTS),
        ("polygonmulticover", f"{SOLVER} AREA TARGET EPSILON", RESULTS),
        (
            "placestations",
            "DEMAND RADIUS COUNT SITES EXISTING EXISTING_RADIUS_FIELD MIN_SPACING K K_FIELD VALUE_FIELD COVER_SHARE "
            "SKIP_UNREACHABLE LENGTH_UNIT METRIC_CRS TIME_LIMIT TARGET_GAP SEED OUTPUT POINTS COVERAGE REPORT",
            "OUTPUT POINTS COVERAGE REPORT DISK_COUNT RADIUS VALUE SHARE LOWER_BOUND UPPER_BOUND GAP STATUS",
        ),
        (
            "checkcoverage",
            "STATIONS RADIUS_FIELD DEMAND K K_FIELD WEIGHT_FIELD ALPHA METRIC_CRS OUTPUT LENGTH_UNIT VALUE_FIELD",
            "OUTPUT COVERED COST VALUE SHARE",
        ),
    ],
)
def test_the_released_interface(name, parameters, results):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"diskmc:{name}")
    assert {parameter.name() for parameter in algorithm.parameterDefinitions()} == {
        *parameters.split(),
        *TERRAIN,
        *SERVICE,
    }
    assert {output.name() for output in algorithm.outputDefinitions()} == {
        *results.split(),
        *SERVICE,
        "VALUE_BEFORE",
        "SHARE_BEFORE",
    }
    for parameter in algorithm.parameterDefinitions():
        assert parameter.help()
        assert parameter.defaultValue() == DEFAULTS.get(parameter.name())
    assert algorithm.shortHelpString()
    assert not algorithm.icon().isNull()


def test_disks_carry_their_station_and_the_log_ends_with_the_result():
    log = Log()
    stations = points([(0, 0), (100, 0), (900, 0)], site=["a", "b", "c"], w=[1, 3, 1])
    results = run(
        "pointmulticover",
        log,
        STATIONS=stations,
        DEMAND=points([(3, 4), (100, 2)]),
        WEIGHT_FIELD="w",
        OPEN_COST=10,
        METRIC_CRS=UTM,
    )
    assert rows(results.pop("OUTPUT")) == [
        {"site": "a", "w": 1, "radius": 5, "weight": 35, "center_x": EAST, "center_y": NORTH},
        {"site": "b", "w": 3, "radius": 2, "weight": 22, "center_x": EAST + 100, "center_y": NORTH},
    ]
    assert results == {
        "COST": 57,
        "LOWER_BOUND": pytest.approx(57),
        "GAP": pytest.approx(0, abs=1e-5),
        "DISK_COUNT": 2,
        "STATUS": "optimal",
        "VALUE": 2,
        "SHARE": 100,
        "VALUE_BEFORE": 0,
        "SHARE_BEFORE": 0,
    }
    assert (
        log.lines[-2] == "Disks: 2. Cost 57, lower bound 57, gap 0.000 %. Stopped because the plan is proved optimal."
    )


@pytest.mark.parametrize("method", [0, 1])
def test_select_by_location_agrees_with_the_solver(method):
    rng = np.random.default_rng(0)
    stations, demand = points(rng.uniform(0, 9000, (8, 2))), points(rng.uniform(0, 9000, (80, 2)))
    results = run("pointmulticover", STATIONS=stations, DEMAND=demand, K=2, METHOD=method, COVERAGE="TEMPORARY_OUTPUT")
    disks = [disk.geometry() for disk in results["OUTPUT"].getFeatures()]
    drawn = [sum(disk.contains(point.geometry()) for disk in disks) for point in demand.getFeatures()]
    assert all(seen >= row["depth"] >= row["needed"] == 2 for seen, row in zip(drawn, rows(results["COVERAGE"])))
    assert results["COST"] == pytest.approx(sum(row["weight"] for row in rows(results["OUTPUT"])))
    assert results["GAP"] == pytest.approx(100 * (results["COST"] / results["LOWER_BOUND"] - 1))


@pytest.mark.parametrize(("target", "size", "total"), [(0, "area", 40_000), (1, "length", 800)])
@pytest.mark.parametrize("method", [0, 1])
def test_an_area_leaves_nothing_when_its_disks_are_cut_from_it(method, target, size, total):
    log, options = Log(), {"METHOD": method, "TARGET": target, "TARGET_GAP": 5, "METRIC_CRS": UTM}
    results = run(
        "polygonmulticover", log, STATIONS=points(CORNERS), AREA=area(), COVERAGE="TEMPORARY_OUTPUT", **options
    )
    demand = area() if target == 0 else layer("LineString", [f"LINESTRING{square(100)}"])
    left = processing.run(
        "native:difference", {"INPUT": demand, "OVERLAY": results["OUTPUT"], "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    assert left["OUTPUT"].featureCount() == 0
    assert sum(row[size] for row in rows(results["COVERAGE"]) if row["depth"] >= 1) == pytest.approx(total)
    assert ("Guarantee: this plan costs at most 24.75 times the optimum." in log.lines) == (method == 1)


def test_the_driver_is_the_far_point():
    demand = points([(1, 0), (0, 2), (30, 40), (30, 40)])
    results = run(
        "pointmulticover", STATIONS=points([(0, 0), (-9, 0)]), DEMAND=demand, METRIC_CRS=UTM, DRIVERS="TEMPORARY_OUTPUT"
    )
    dearest = next(results["DRIVERS"].getFeatures())
    assert dearest.geometry().asWkt() == f"Point ({EAST + 30} {NORTH + 40})"
    assert dearest["price"] >= 2400
    assert dearest["share"] > 95


def test_the_report_is_self_contained_and_escapes_users_text(tmp_path):
    nasty = '<script>alert("{x}")</script>'
    stations = points([(0, 0), (9, 0), (20, 0)], name=nasty, note=[nasty] * 3, w=[1, 9, 9])
    results = run(
        "pointmulticover",
        STATIONS=stations,
        DEMAND=points([(10, 0)]),
        WEIGHT_FIELD="w",
        METRIC_CRS=UTM,
        ALPHA=1,
        K=2,
        REPORT=str(tmp_path / "r.html"),
    )
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert results["REPORT"] == str(tmp_path / "r.html")
    assert "<script" not in page
    assert page.count("<b>&lt;script&gt;alert(&quot;{x}&quot;)&lt;/script&gt;</b>") == 2
    assert not re.search(r"src=|href=|url\(", page)
    assert page.count("<svg") == 2
    assert "<td>ALPHA</td><td>1</td>" in page
    assert re.search(r"would cost (19|99)\. This plan saves (0\.0|80\.8) %", page)


@pytest.mark.parametrize("algorithm", ["pointmulticover", "polygonmulticover"])
def test_the_check_takes_the_solvers_disks_as_they_are(algorithm):
    demand = points([(0, 0), (50, 70)]) if algorithm == "pointmulticover" else area()
    plan = run(algorithm, STATIONS=points(CORNERS), DEMAND=demand, AREA=demand, K=2, TARGET_GAP=5)
    passed, failed = (run("checkcoverage", STATIONS=plan["OUTPUT"], DEMAND=demand, K=k) for k in (2, 3))
    assert (passed["COVERED"], passed["COST"], rows(passed["OUTPUT"])) == (True, pytest.approx(plan["COST"]), [])
    assert failed["COVERED"] is False
    assert {(row["needed"], row["depth"]) for row in rows(failed["OUTPUT"])} == {(3, 2)}


def test_the_check_lists_the_points_that_are_short():
    log = Log()
    stations = points([(0, 0), (6, 0)], reach=[" 5", None], w=[2, 1])
    demand = points([(3, 4), (6, 0)], house=["in", "out"])
    results = run(
        "checkcoverage", log, STATIONS=stations, RADIUS_FIELD="reach", DEMAND=demand, WEIGHT_FIELD="w", METRIC_CRS=UTM
    )
    assert (results["COVERED"], results["COST"]) == (False, 50)
    assert rows(results["OUTPUT"]) == [{"house": "out", "needed": 1, "depth": 0}]
    assert "those stations are off" in log.warnings[0]


@pytest.mark.parametrize(("radius", "short"), [(99, 200**2 - np.pi * 99**2), (2**0.5 * 100 - 1e-4, 0)])
def test_the_check_draws_a_gap_however_small(radius, short):
    results = run("checkcoverage", STATIONS=points(CORNERS, radius=[float(radius)] * 4), DEMAND=area(), METRIC_CRS=UTM)
    (gap,) = results["OUTPUT"].getFeatures()
    assert results["COVERED"] is False
    assert gap["area"] == pytest.approx(short, rel=1e-3, abs=1e-3)
    assert gap.geometry().centroid().asPoint().distance(EAST, NORTH) < 0.01


def test_the_check_refuses_polygons_that_are_not_disks():
    with pytest.raises(QgsProcessingException, match="feature 1 has center_x and center_y but is no longer a disk"):
        run(
            "checkcoverage",
            STATIONS=layer(
                "Polygon", [f"POLYGON({ring((0, 0), (9, 0), (0, 1))})"], radius=[5], center_x=[EAST], center_y=[NORTH]
            ),
            DEMAND=area(),
        )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda: {"DEMAND": points([], name="homes")}, 'Layer "homes" is empty'),
        (lambda: {"K": 3}, 'layer "masts" has only 2'),
        (lambda: {"K": 1.5}, "K is 1.5"),
        (lambda: {"WEIGHT_FIELD": "w"}, 'feature 2 has "-1" in field "w"'),
        (lambda: {"WEIGHT_FIELD": "power"}, 'no field "power"'),
        (lambda: {"ALPHA": 0.5}, "ALPHA is 0.5. Set it to a number from 1 to 20"),
        (lambda: {"DEMAND": points([(1, 1)], crs=None, name="homes")}, 'Layer "homes" has no CRS'),
        (lambda: {"DEMAND": points([(1, 1)], crs="EPSG:4326")}, "cannot be in its CRS"),
        (lambda: {"METRIC_CRS": "EPSG:4326"}, "geographic CRS will not do"),
        (lambda: {"MAX_RADIUS": 10}, "No cover exists: 1 of 1 points"),
        (lambda: {"METHOD": 1, "OPEN_COST": 1}, "cannot honour OPEN_COST"),
    ],
)
def test_bad_input_gets_a_plain_message_and_no_output(change, message, tmp_path):
    parameters = {
        "STATIONS": points([(0, 0), (5, 5)], name="masts", w=[1, -1]),
        "DEMAND": points([(90, 0)]),
        **change(),
    }
    with pytest.raises(QgsProcessingException) as error:
        run("pointmulticover", OUTPUT=str(tmp_path / "disks.gpkg"), **parameters)
    assert message in str(error.value)
    assert "Traceback" not in str(error.value)
    assert not list(tmp_path.iterdir())


def test_demand_out_of_reach_is_skipped_and_shown(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    layers = {"STATIONS": points([(0, 0)]), "DEMAND": points([(3, 4), (90, 0)]), "COVERAGE": "TEMPORARY_OUTPUT"}
    results = run(
        "pointmulticover", log, MAX_RADIUS=10, SKIP_UNREACHABLE="true", METRIC_CRS=UTM, REPORT=str(report), **layers
    )
    assert (results["COST"], results["STATUS"]) == (25, "optimal")
    assert rows(results["COVERAGE"]) == [{"needed": 1, "depth": 1}, {"needed": 1, "depth": 0}]
    assert "1 of 2 points" in log.warnings[0]
    assert "That is without 1 of 2 points" in report.read_text(encoding="utf-8")
