"""Placing by road and by table, through QGIS."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from support.layers import EAST, NORTH, Log, layer, points, rows, run, saved

TEMPORARY = dict.fromkeys(["REACHED", "LINKS", "COVERAGE"], "TEMPORARY_OUTPUT")
FIELDS = {"COSTS_SITE_FIELD": "origin", "COSTS_DEMAND_FIELD": "target", "COSTS_FIELD": "min"}
FIELDS |= {"SITE_ID_FIELD": "id", "DEMAND_ID_FIELD": "id"}
COSTS = {"origin": [7, 7, 7, 8], "target": ["a", "b", "c", "c"], "min": [1.0, 2.5, None, 3.0]}


def streets():
    path = ", ".join(f"{EAST + x} {NORTH} 5 1" for x in (0, 1000, 3000))
    return layer("MultiLineStringZM", [f"MULTILINESTRING ZM(({path}))"], maxspeed=["60"], oneway=["no"])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_by_road(suffix, tmp_path):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", *TEMPORARY)}
    results = run(
        "placebyroad",
        DEMAND=points([(0, 0), (1500, 0), (2900, 0)], people=[1, 2, 4]),
        ROADS=saved(streets(), tmp_path / "streets.gpkg"),
        SITES=points([(1400, 0), (2500, 0)], label=["Middle", "East"]),
        EXISTING=points([(100, 0)], label=["Old"]),
        **{"LIMIT": 0.5, "COUNT": 1, "SPEED_FIELD": "maxspeed", "DIRECTION_FIELD": "oneway", "VALUE_FIELD": "people"},
        REPORT=str(tmp_path / "report.html"),
        **files,
    )
    figures = [results[name] for name in ("STATION_COUNT", "LIMIT", "COST", "VALUE", "VALUE_BEFORE", "UPPER_BOUND")]
    assert figures == [1, 0.5, 1, 5, 1, 5] and results["STATUS"] == "optimal"
    found = [(row["label"], row["existing"], round(row["worst"], 2)) for row in rows(results["OUTPUT"])]
    assert found == [("East", 0, 0.4), ("Old", 1, 0.1)]
    found = [(row["depth"], row["station"], round(row["cost"], 2)) for row in rows(results["COVERAGE"])]
    assert found == [(1, 2, 0.1), (0, 1, 1.0), (1, 1, 0.4)]
    assert [(row["maxspeed"], row["depth"]) for row in rows(results["REACHED"])][:3] == [
        ("60", 1),
        ("60", 0),
        ("60", 1),
    ]
    assert "within 0.5 minutes" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_unserved_streets_stand_out():
    from diskmc.processing_provider import styles

    results = run("placebyroad", DEMAND=points([(0, 0)]), ROADS=streets(), LIMIT=2, **TEMPORARY)
    styles.reached(results["REACHED"])
    unserved, *served = results["REACHED"].renderer().rootRule().children()
    assert unserved.filterExpression() == '"depth" = 0'
    assert all(unserved.symbol().width() > 2 * rule.symbol().width() for rule in served)


@pytest.mark.parametrize("form", ["memory", "gpkg", "xlsx", "csv"])
def test_by_table(form, tmp_path):
    costs = layer("None", [None] * 4, **COSTS)
    if form == "csv":
        costs = tmp_path / "costs.csv"
        costs.write_text(
            "\ufeffORIGIN;target;min\r\n007;a;1\r\n7;b;2,5\r\n7;c\r\n\r\n8;c;3\r\n", encoding="utf-8", newline=""
        )
    elif form != "memory":
        costs = saved(costs, tmp_path / f"costs.{form}", form.upper())
    demand, sites = points([(0, 0), (1, 1), (2, 2)], id=list("abc")), points([(9, 9), (8, 8)], id=[7, 8])
    costs = costs if form == "memory" else str(costs)
    results = run("placebytable", DEMAND=demand, SITES=sites, COSTS=costs, COUNT=2, LINKS="TEMPORARY_OUTPUT", **FIELDS)
    assert (results["LIMIT"], results["LOWER_BOUND"]) == (3, 3)
    assert [(row["id"], row["cost"]) for row in rows(results["LINKS"])] == [("a", 1), ("b", 2.5), ("c", 3)]


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_plain_tables_need_no_geometry(suffix, tmp_path):
    (tmp_path / "places.csv").write_text("id,people\na,1\nb,2\nc,4\nd,8\n")
    files, log = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "COVERAGE", "LINKS")}, Log()
    layers = {"SITES": layer("None", [None] * 2, id=[7, 8]), "COSTS": layer("None", [None] * 4, **COSTS)}
    options = {"LIMIT": 3, "COUNT": 1, "VALUE_FIELD": "people", "REPORT": str(tmp_path / "report.html")}
    results = run("placebytable", log, DEMAND=str(tmp_path / "places.csv"), **layers, **options, **FIELDS, **files)
    assert results["VALUE"] == 4 and not QgsVectorLayer(results["OUTPUT"]).isSpatial()
    assert [float(row["cost"] or -1) for row in rows(results["COVERAGE"])] == [-1, -1, 3, -1]


def test_existing_stations_are_drawn_where_they_are_though_the_sites_have_no_geometry(tmp_path):
    layers = {"SITES": layer("None", [None], id=[7]), "EXISTING": points([(5, 5)], id=[8])}
    layers |= {"DEMAND": layer("None", [None] * 3, id=list("abc")), "COSTS": layer("None", [None] * 4, **COSTS)}
    found = QgsVectorLayer(
        run("placebytable", LIMIT=3, OUTPUT=str(tmp_path / "out.gpkg"), **layers, **FIELDS)["OUTPUT"]
    )
    new, old = (feature.geometry() for feature in found.getFeatures())
    assert new.isEmpty() and old.asPoint().x() == EAST + 5 and found.crs() == layers["EXISTING"].crs()


def test_a_missing_field_of_the_table_is_named(tmp_path):
    (tmp_path / "costs.csv").write_text("origin,target,km\n7,a,1\n")
    layers = {"DEMAND": points([(0, 0)], id=["a"]), "SITES": points([(0, 0)], id=[7])}
    with pytest.raises(QgsProcessingException, match=r'no field "min"\. Choose one of its fields: origin, target, km'):
        run("placebytable", COSTS=str(tmp_path / "costs.csv"), LIMIT=1, **layers, **FIELDS)
