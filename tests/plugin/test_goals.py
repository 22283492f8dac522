"""Values, shares, budgets, equipment and the trade-off, through Processing."""

import pytest
from qgis.core import QgsProcessingException
from support.layers import UTM, Log, at, layer, points, rows, run, square

CATALOGUE = "small,150,10,large,1000,70"


def village(algorithm="pointmulticover", log=None, people=(50, 30, 15, 5), **parameters):
    """One mast, with homes 100, 200, 300 and 1,000 m away."""
    homes = points([(100, 0), (0, 200), (-300, 0), (0, -1000)], name="homes", people=list(people))
    defaults = {"STATIONS": points([(0, 0)], name="masts", today=[120], equipment=["old"]), "VALUE_FIELD": "people"}
    return run(algorithm, log, **{**defaults, "DEMAND": homes, "METRIC_CRS": UTM, **parameters})


def test_a_share_leaves_out_the_last_farm():
    results = village(COVER_SHARE=95, COVERAGE="TEMPORARY_OUTPUT")
    assert [results[key] for key in ("COST", "VALUE", "SHARE", "STATUS")] == [90_000, 95, 95, "optimal"]
    assert [row["depth"] for row in rows(results["COVERAGE"])] == [1, 1, 1, 0]
    assert "UPPER_BOUND" not in results and rows(results["OUTPUT"])[0]["equipment"] == "old"


def test_a_budget_gives_an_upper_bound_and_spends_no_more_than_it_must():
    results = village(BUDGET=89_999)
    assert [results[key] for key in ("COST", "VALUE", "UPPER_BOUND", "GAP")] == [40_000, 80, 80, 0]
    assert 0 < results["LOWER_BOUND"] <= 40_000


def test_a_budget_that_buys_nothing_gives_no_disks():
    results = village(BUDGET=5)
    assert (results["VALUE"], results["GAP"], rows(results["OUTPUT"])) == (0, 0, [])


def test_with_skipping_a_share_is_of_what_is_left_and_the_result_of_all():
    log = Log()
    results = village(log=log, COVER_SHARE=82, MAX_RADIUS=500, SKIP_UNREACHABLE=True)
    assert (results["COST"], results["SHARE"]) == (40_000, 80) and "1 of 4 points" in log.warnings[0]
    assert village(MAX_RADIUS=500, SKIP_UNREACHABLE=True)["SHARE"] == 95


@pytest.mark.parametrize(
    "table", [CATALOGUE, ["small", 150, 10, "large", "1000", "70", "", "", ""], [["large", 1000, 70]]]
)
def test_equipment_is_named_and_priced(table, tmp_path):
    results = village(EQUIPMENT=table, OPEN_COST=5, OUTPUT=str(tmp_path / "disks.gpkg"))
    (row,) = rows(results["OUTPUT"])
    assert (row["equipment"], row["equipment_1"], row["radius"], row["weight"]) == ("large", "old", 1000, 75)


@pytest.mark.parametrize("blank", [[], [""], ["", "", ""], ""])
def test_a_blank_table_is_no_equipment(blank):
    assert village(EQUIPMENT=blank)["COST"] == 1e6


def test_an_existing_station_may_stay_as_it_is_and_radii_are_in_the_unit():
    results = village(EQUIPMENT=CATALOGUE, MIN_RADIUS_FIELD="today", COVER_SHARE=50)
    assert [(row["equipment"], row["radius"], row["weight"]) for row in rows(results["OUTPUT"])] == [(None, 120, 0)]
    assert rows(village(EQUIPMENT="a,1,3", LENGTH_UNIT=1)["OUTPUT"])[0]["radius"] == 1000


def test_an_empty_value_is_0_and_a_multipoint_shares_its_value():
    log, parts = Log(), [f"MULTIPOINT({at(10, 0)}, {at(900, 0)})", f"MULTIPOINT({at(0, 20)})"]
    results = village(log=log, DEMAND=layer("MultiPoint", parts, people=[8, None]), COVER_SHARE=50)
    assert (results["COST"], results["VALUE"]) == (100, 4) and "they are worth 0" in log.warnings[0]


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"people": (5, -1, 2, 3)}, 'feature 2 has "-1" in field "people"'),
        ({"people": (0, 0, 0, 0)}, 'field "people" add up to 0'),
        ({"COVER_SHARE": 96, "MAX_RADIUS": 500}, 'only 95 % of layer "homes"'),
        ({"COVER_SHARE": 50, "K": 2}, "only 0 %"),
        ({"COVER_SHARE": 101}, "COVER_SHARE is 101"),
        ({"COVER_SHARE": 90, "BUDGET": 5}, "different questions"),
        ({"BUDGET": 14_000, "MIN_RADIUS_FIELD": "today"}, 'layer "masts" already cost 14400'),
        ({"BUDGET": -1}, "BUDGET is -1"),
        ({"EQUIPMENT": "small,150,10,large,1000"}, 'Row 2 of EQUIPMENT is "large,1000"'),
        ({"EQUIPMENT": "small,,10"}, "Row 1 of EQUIPMENT"),
        ({"EQUIPMENT": "small,150,-10"}, '"small" has the price "-10"'),
        ({"EQUIPMENT": "small,far,10"}, '"small" has the radius "far"'),
        ({"EQUIPMENT": "small,150,10"}, "No cover exists: 3 of 4 points"),
        ({"METHOD": 1, "COVER_SHARE": 90}, "cannot honour VALUE_FIELD, COVER_SHARE"),
        ({"METHOD": 1, "VALUE_FIELD": None, "BUDGET": 9}, "cannot honour BUDGET"),
        ({"METHOD": 1, "VALUE_FIELD": None, "EQUIPMENT": CATALOGUE}, "cannot honour EQUIPMENT"),
        ({"METHOD": 1, "VALUE_FIELD": None, "TRADEOFF": "TEMPORARY_OUTPUT"}, "cannot honour TRADEOFF"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        village(**parameters)


@pytest.mark.parametrize("name", ["table.gpkg", "table.csv", "table.xlsx"])
def test_the_tradeoff_and_its_report(name, tmp_path):
    results = village(COVER_SHARE=90, TRADEOFF=str(tmp_path / name), REPORT=str(tmp_path / "report.html"))
    table = [(float(row["share"]), float(row["cost"]), int(row["disk_count"])) for row in rows(results["TRADEOFF"])]
    assert table == [(50, 1e4, 1), (80, 4e4, 1), (95, 9e4, 1), (100, 1e6, 1)]
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "With 1 station, this plan covers 95\xa0% of “homes” (95 of 100 by field" in page
    assert 'aria-label="Cost against share"' in page and '<path class="short" d="M' in page
    assert "Lost without it" in page and "<td>1</td><td>95</td><td>95</td>" in page


@pytest.mark.parametrize(
    ("algorithm", "name", "kind", "wkt", "radius"),
    [
        ("polygonmulticover", "AREA", "Polygon", f"POLYGON({square(100)})", (20_000 / 3.141592653589793) ** 0.5),
        ("linemulticover", "LINES", "LineString", f"LINESTRING({at(-100, 0)}, {at(100, 0)})", 50),
    ],
)
def test_the_check_counts_what_the_solver_does(algorithm, name, kind, wkt, radius, tmp_path):
    demand, options = layer(kind, [wkt], people=[800]), {"VALUE_FIELD": "people", "METRIC_CRS": UTM}
    limits = {"COVER_SHARE": 50, "TARGET_GAP": 2, "REPORT": str(tmp_path / "report.html")}
    results = run(algorithm, STATIONS=points([(0, 0)]), **{name: demand}, **limits, **options)
    assert results["LOWER_BOUND"] <= radius**2 <= results["COST"] <= 1.002 * radius**2
    checked = run("checkcoverage", STATIONS=results["OUTPUT"], DEMAND=demand, **options)
    assert not checked["COVERED"] and 50 <= checked["SHARE"] == pytest.approx(results["VALUE"] / 8)


def test_the_check_says_what_today_s_network_achieves():
    results = village("checkcoverage", RADIUS_FIELD="today")
    assert (results["COVERED"], results["VALUE"], results["SHARE"]) == (False, 50, 50)
