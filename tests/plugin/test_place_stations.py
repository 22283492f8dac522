"""Place Stations, through Processing."""

import processing
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from support.layers import EAST, NORTH, UTM, layer, points, rows, run, square


def town():
    return layer("Polygon", [f"POLYGON({square(500)})"], name="town")


def place(**parameters):
    return run("placestations", **{"DEMAND": town(), "POINTS": "TEMPORARY_OUTPUT", "TIME_LIMIT": 1, **parameters})


@pytest.mark.parametrize(
    ("question", "bound", "expected"),
    [
        (
            {"RADIUS": 0.36, "LENGTH_UNIT": 1},
            "LOWER_BOUND",
            {"DISK_COUNT": 4, "RADIUS": 360, "SHARE": 100},
        ),
        ({"COUNT": 1}, "LOWER_BOUND", {"DISK_COUNT": 1, "RADIUS": 707.107, "SHARE": 100}),
        ({"COUNT": 1, "RADIUS": 100}, "UPPER_BOUND", {"DISK_COUNT": 1, "RADIUS": 100, "VALUE": 31_416}),
    ],
)
def test_the_three_questions(question, bound, expected):
    results = place(METRIC_CRS=UTM, TIME_LIMIT=300, **question)
    assert {key: results[key] for key in expected} == pytest.approx(expected, rel=2e-4)
    shares = "VALUE", "SHARE", "VALUE_BEFORE", "SHARE_BEFORE"
    assert set(results) == {"OUTPUT", "POINTS", "DISK_COUNT", "RADIUS", *shares, bound, "GAP", "STATUS"}
    assert list(rows(results["OUTPUT"])[0]) == ["radius", "center_x", "center_y", "existing"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_its_files_feed_the_check_and_the_solvers(suffix, tmp_path):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "POINTS")}
    results = place(COUNT=3, **files)
    assert all(run("checkcoverage", STATIONS=file, DEMAND=town())["COVERED"] for file in files.values())
    trimmed = run("polygonmulticover", STATIONS=files["POINTS"], AREA=town(), MAX_RADIUS_FIELD="radius", TIME_LIMIT=1)
    assert trimmed["COST"] <= 3 * results["RADIUS"] ** 2 * (1 + 1e-9)
    for file in files.values():
        assert place(RADIUS=9, EXISTING=file, EXISTING_RADIUS_FIELD="radius")["DISK_COUNT"] == 0


def test_sites_give_their_attributes_and_their_crs(tmp_path):
    in_degrees = processing.run(
        "native:reprojectlayer",
        {"INPUT": points([(300, 0), (9000, 0)], site=["near", "far"]), "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"},
    )["OUTPUT"]
    report = tmp_path / "report.html"
    results = place(
        RADIUS=600,
        SITES=in_degrees,
        EXISTING=points([(-300, 0)]),
        OUTPUT=str(tmp_path / "disks.gpkg"),
        REPORT=str(report),
        COVERAGE="TEMPORARY_OUTPUT",
    )
    assert [(row["site"], row["existing"]) for row in rows(results["OUTPUT"])] == [("near", 0), (None, 1)]
    assert QgsVectorLayer(results["OUTPUT"]).crs().authid() == results["POINTS"].crs().authid() == "EPSG:4326"
    assert (results["DISK_COUNT"], results["LOWER_BOUND"], results["STATUS"]) == (1, 1, "optimal")
    assert {row["depth"] for row in rows(results["COVERAGE"])} == {1, 2}
    page = report.read_text(encoding="utf-8")
    assert (
        "No layout does it with fewer new stations than 1." in page
        and '<g class="existing badge"><rect' in page
        and "<b>near</b>" in page
    )


def test_one_point_takes_one_station_on_it():
    results = place(DEMAND=points([(5, 7)]), COUNT=1)
    (row,) = rows(results["POINTS"])
    assert (row["center_x"], row["center_y"], row["radius"]) == pytest.approx((EAST + 5, NORTH + 7, 0), abs=1e-5)


def test_with_no_question_it_says_what_to_set():
    with pytest.raises(QgsProcessingException, match="Set RADIUS to find the fewest stations, COUNT"):
        place()


def test_results_are_plain_numbers_whatever_the_bound_came_as(monkeypatch):
    import numpy as np

    from diskmc.diskmc_core.placement.problem import Placement

    monkeypatch.setattr(Placement, "gap", np.float64(1.5))
    assert type(run("placestations", DEMAND=points([(0, 0)]), RADIUS=9)["GAP"]) is float
