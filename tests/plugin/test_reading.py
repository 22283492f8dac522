"""Nothing is misread silently, and tables are read as points."""

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer
from support.layers import Log, layer, rows, run, saved
from support.masts import COST, HOMES, MASTS, geojson, solved


def warnings_of(folder, **parameters):
    log = Log()
    return solved(folder, log, **parameters)["COST"], "\n".join(log.warnings)


def test_the_log_counts_what_was_read_and_plain_input_has_no_warning(tmp_path):
    log = Log()
    assert solved(tmp_path, log)["COST"] == pytest.approx(COST)
    assert [line for line in log.lines if line.startswith("Features read")] == [
        f'Features read from layer "{name}": 2.' for name in ("masts", "homes")
    ]
    assert not log.warnings


def test_a_field_that_mixes_numbers_and_text(tmp_path):
    homes = geojson(tmp_path / "mixed.geojson", HOMES, k=[2, ""])
    assert solved(tmp_path, DEMAND=homes, K_FIELD="k")["COST"] == pytest.approx(53_393_217, abs=1)


def test_a_field_that_is_empty_throughout(tmp_path):
    homes = geojson(tmp_path / "empty.geojson", HOMES, k=[None, None])
    assert 'field "k" is empty throughout' in warnings_of(tmp_path, DEMAND=homes, K_FIELD="k")[1]


def test_other_layers_in_the_file_are_named_unless_one_was_chosen(tmp_path):
    folders = "".join(
        f"<Folder><name>{name}</name><Placemark><Point><coordinates>{x},{y}</coordinates></Point></Placemark></Folder>"
        for name, (x, y) in zip(("West", "East"), HOMES)
    )
    path = tmp_path / "homes.kml"
    path.write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>')
    assert 'only the first, "West", is read. The others are East.' in warnings_of(tmp_path, DEMAND=str(path))[1]
    assert warnings_of(tmp_path, DEMAND=f"{path}|layername=East") == (pytest.approx(4e6), "")


def test_rows_that_the_provider_dropped(tmp_path):
    path = tmp_path / "homes.csv"
    path.write_text("lon,lat\n10.0,50.0089904489\n10.1,50.0179808839 N\n")
    homes = QgsVectorLayer(f"{path.as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326", "homes", "delimitedtext")
    assert "left out 1 of the 2 rows" in warnings_of(tmp_path, DEMAND=homes)[1]
    assert warnings_of(tmp_path, DEMAND=str(path)) == (pytest.approx(COST), "")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("MAX_RADIUS", "2,500"),
        ("MAX_RADIUS", "2500m"),
        ("OPEN_COST", "1 000"),
        ("LENGTH_UNIT", "km"),
        ("SKIP_UNREACHABLE", "nein"),
    ],
)
def test_values_that_do_not_parse_are_refused_by_name(name, value, tmp_path):
    with pytest.raises(QgsProcessingException, match=name):
        solved(tmp_path, **{name: value})


def test_the_dialog_takes_any_cost():
    from qgis.core import QgsProcessingContext
    from qgis.gui import QgsGui, QgsProcessingGui

    definition = (
        QgsApplication.processingRegistry().algorithmById("diskmc:pointmulticover").parameterDefinition("OPEN_COST")
    )
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        definition, QgsProcessingGui.WidgetType.Standard
    )
    widget = wrapper.createWrappedWidget(QgsProcessingContext())
    for cost in (5e9, 1e50):
        widget.lineEdit().setText(f"{cost:.0f}")
        widget.interpretText()
        assert wrapper.parameterValue() == cost


def test_the_three_traps(tmp_path):
    masts = geojson(tmp_path / "zero.geojson", [*MASTS, (10.0, 50.0080914047)], today=[1500, 0, 0])
    cost, warnings = warnings_of(tmp_path, STATIONS=masts, MIN_RADIUS_FIELD="today", OPEN_COST=1e6)
    assert cost == pytest.approx(9_250_000)
    assert '"today" is 0 for features 1, 2 (2)' in warnings
    masts = geojson(tmp_path / "doubled.geojson", [MASTS[0], *MASTS])
    assert "features 0, 1 (2) share their places" in warnings_of(tmp_path, STATIONS=masts, K=2)[1]
    assert not warnings_of(tmp_path, STATIONS=masts)[1]
    strays = [[*HOMES, (0, 0)], [HOMES[0], (0, 0)], [HOMES[0], HOMES[1][::-1]], [home[::-1] for home in HOMES]]
    for number, homes in enumerate(strays):
        assert "x and y swapped" in warnings_of(tmp_path, DEMAND=geojson(tmp_path / f"stray{number}.geojson", homes))[1]


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("masts.csv", "lon,lat,name\n10,50,Église\n10.1,50,b\n", "utf-8"),
        ("masts.CSV", "name;LATITUDE;Longitude\r\nÉglise;50,000;10,000\r\nb;50;10,100\r\n;;\r\n", "cp1252"),
        ("masts.csv", 'Lng,Lat,name\n"10,0",50,Église\n"10,1",50,"b, c"\n', "utf-8-sig"),
        ("masts.csv", "stop_lon\tstop_lat\tname\n10\t50\tÉglise\n10.1\t50\tb\n", "utf-16"),
        (
            "masts.txt",
            "Our masts\n\nname|long_name|decimalLatitude|decimalLongitude\nÉglise|x|50|10\nb|y|50|10.1",
            "utf-8",
        ),
        ("masts.tsv", "Longitude (°)\tLatitude (°)\tname\n10°\t50°\tÉglise\n10.1\t50\n", "utf-8"),
    ],
)
def test_delimited_text(name, text, encoding, tmp_path):
    (tmp_path / name).write_bytes(text.encode(encoding))
    log = Log()
    results = solved(tmp_path, log, STATIONS=str(tmp_path / name))
    assert results["COST"] == pytest.approx(COST)
    assert rows(results["OUTPUT"])[0]["name"] == "Église"
    assert any("are read as longitude and latitude in WGS 84" in line for line in log.lines)


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "gpkg"])
@pytest.mark.parametrize("as_text", [False, True])
def test_spreadsheets(suffix, as_text, tmp_path):
    columns = {"Lon": ["10", "10,1"], "Lat": ["50", "50"]} if as_text else {"Lon": [10.0, 10.1], "Lat": [50.0, 50.0]}
    path = saved(layer("None", [None, None], None, **columns), tmp_path / f"masts.{suffix}")
    assert solved(tmp_path, STATIONS=path)["COST"] == pytest.approx(COST)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y\n10,50\n", r"is a table with no geometry.*\(x, y\).*Create points layer from table"),
        ("from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n", "no one pair"),
        ("lon,lat\n10,1,50,2\n", "row 2 has more cells"),
        ('name,lon,lat\n"a,10,50\nb,10.1,50\n', "quotation marks"),
        ("lon,lat\n500000,5000000\n", "cannot be in its CRS"),
    ],
)
def test_other_tables_are_explained(text, message, tmp_path):
    (tmp_path / "masts.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        solved(tmp_path, STATIONS=str(tmp_path / "masts.csv"))


def test_an_export_that_mixes_points_and_outlines(tmp_path):
    x, y = MASTS[1]
    ring = [(x + east * 1e-4, y + north * 1e-4) for east, north in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))]
    masts = geojson(tmp_path / "osm.geojson", [MASTS[0], {"type": "Polygon", "coordinates": [ring]}])
    log = Log()
    assert solved(tmp_path, log, STATIONS=masts)["COST"] == pytest.approx(COST)
    assert any("polygons stand at their centroid" in line for line in log.lines)


def test_lines_in_miles(tmp_path):
    road = geojson(tmp_path / "road.geojson", [{"type": "LineString", "coordinates": MASTS}])
    masts = geojson(tmp_path / "masts.geojson", MASTS, miles=[2.3, 2.1])
    plan = run("linemulticover", STATIONS=masts, LINES=road, MAX_RADIUS=2.3, LENGTH_UNIT=3)
    assert sum(row["radius"] for row in rows(plan["OUTPUT"])) == pytest.approx(7169.6, abs=0.5)
    assert run("checkcoverage", STATIONS=plan["OUTPUT"], DEMAND=road)["COVERED"]
    short = run("checkcoverage", STATIONS=masts, DEMAND=road, RADIUS_FIELD="miles", LENGTH_UNIT=3)["OUTPUT"]
    assert [row["length"] for row in rows(short)] == pytest.approx([7169.6 - 4.4 * 1609.344], abs=0.5)
