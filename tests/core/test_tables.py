"""Coordinates in tables are read as people type them, or the cause is named."""

import pytest
from shapely import wkb
from support.notes import Notes

from diskmc_core.inputs.tables.coordinates import read_coordinates
from diskmc_core.inputs.tables.delimited import text_rows
from diskmc_core.messages import InputError


def read(*lines):
    notes = Notes()
    _, geometries = read_coordinates("masts", text_rows("masts", "\n".join(lines).encode(), notes), notes)
    return [data and wkb.loads(data) for data in geometries], "\n".join(notes.warnings)


def assert_read(lines, x, y, warning=""):
    shapes, warnings = read(*lines.split("\n"))
    assert (shapes[0].x, shapes[0].y) == pytest.approx((x, y), abs=1e-12)
    assert warning in warnings and bool(warning) == bool(warnings)


@pytest.mark.parametrize(
    ("lat", "lon"),
    [
        ("47°15'36\"N", "0°30'00\"W"),
        ("47° 15′ 36″ N", "0º 30’ 0'' w"),  # noqa: RUF001
        ("47 15 36", "-0 30 00"),
        ("+47:15:36", "\N{MINUS SIGN}0:30"),
        ("N47°15,6'", "W 000° 30.000"),
        ("47-15-36N", "000-30-00W"),
        ("47d15m36s", "0d30mW"),
        ("47 deg 15' 36.00\" N", "0 deg 30' 0.00\" W"),
        ("47,26° Nord", "0,5° Ouest"),
        ("47.260 000", "-0.5 W"),
        ("47°15'36", "'-0°29'60\""),
    ],
)
def test_one_column_for_each_axis(lat, lon):
    assert_read(f"name;lat;lon\nA;{lat};{lon}", -0.5, 47.26)


@pytest.mark.parametrize(
    "lines",
    [
        "name,Lat,Lat Min,Lat Sec,Lon,Lon Min,Lon Sec\nA,-47,15,36,-0,30,0",
        "LAT_DEG,LAT_MIN,LAT_SEC,LAT_DIR,LON_DEG,LON_MIN,LON_SEC,LON_DIR\n47,15,36,S,0,30,,W",
        "latd,latm,lats,latNS,longd,longm,longs,longEW\n47,15,36,S,0,30,0,W",
        "Lat;Min;Sec;Lon;Min;Sec\n-47;15;36;0;-30;0",
        "Lat;Minutes;Lon;Minutes_1\n-47;15,6;-0;30",
        "Latitude (°);Latitude (');Longitude (°);Longitude (')\n47 S;15.6;0;30 W",
        "Breite Grad;Breite Min;Breite Sek;Länge Grad;Länge Min;Länge Sek\n47 S;15;36;0 W;30;0",
        "name,Latitude,N/S,Longitude,E/W\nA,47.26,S,0.5,W",
        "E/W,name,Lat,Lon,North/South\nWest,A,47.26,0.5,South",
        "a,Lat,b,Lon\nS,47.26,W,0.5",
        "Lat,,Lon,\n47.26,S,0.5,W",
        "latitud,hemisferio,longitud,hemisferio\n47.26,Sur,0.5,O",
        "Latitude,N/S,Longitude,E/O\n47.26,S,0.5,O",
        "Latitude (S),Longitude (W)\n47.26,0.5",
        "Lat (°S),Lon (°W)\n47.26,0.5",
        "stop_lat,stop_lat_min,stop_lon,stop_lon_min\n-47,15.6,-0,30",
        "lat,lon,lat_deg,lat_min,lon_deg,lon_min\n-47.26,-0.5,47,15.6,0,30",
        "lat,lon,lat_min,lat_max,lon_min,lon_max\n-47.26,-0.5,-48,-47,-1,0",
        'name,"lat, lon"\nA,"-47.26, -0.5"',
        "name;lon/lat\nA;-0,5 -47,26",
        'LatLng\n"(-47.26,-0.5)"',
        "name;lat lon\nA;-47 15 36 -0 30 00",
        "name;Coordinates\nA;47°15'36\"S 0°30'W",
        "name;GPS\nA;W 0 30, S 47 15.6",
        "name;Position\nA;47°15.6'S0°30'W",
        "name,geom\nA,SRID=4326;POINT(-0.5 -47.26)",
        "Geographische Breite;Geographische Länge\n-47,26;-0,5",
        "X,Y,Länge,lat,lon,location\n500000,4400000,12,-47.26,-0.5,High Street",
        "south_lat,north_lat,west_lon,east_lon,lat,lon\n-48,-47,-1,0,-47.26,-0.5",
        "lat,lon,minutes\n-47.26,-0.5,12",
        "Masts by lat and lon\n\nlat;lon\n-47,26;-0,5",
    ],
)
def test_other_layouts(lines):
    assert_read(lines, -0.5, -47.26)


@pytest.mark.parametrize(
    ("lines", "x"),
    [
        ("Breite;Länge\n47,26 N;8,5 O", 8.5),
        ("lat;lon\n47.26;8.5 O\n47;1 W", 8.5),
        ("lat;lon\n47.26;8.5 O\n47;1 E", -8.5),
        ("lat;lon\n47.26;8.5 Ö", 8.5),
    ],
)
def test_the_letter_o_is_settled_by_its_column(lines, x):
    assert_read(lines, x, 47.26)


@pytest.mark.parametrize(
    ("lines", "x", "y", "warning"),
    [
        ("X,Y,name\n8.5,47.25,A", 8.5, 47.25, "does not say that they are degrees"),
        ("POINT_X,POINT_Y\n8.5,47.25", 8.5, 47.25, "does not say that they are degrees"),
        ("wkt_geom\tname\nPointZ (8.5 47.25 3)\tA", 8.5, 47.25, "does not say that they are degrees"),
        ("coordinates;name\n-33.9, 151.2;A", 151.2, -33.9, "does not say that they are degrees"),
        ("Breite;Länge\n47;8", 8, 47, "does not say that they are degrees"),
        ("lat,lon,direction\n47.25,8.5,W", 8.5, 47.25, '"direction" looks like a part'),
        ("lat,lon,Hemisphere\n47.25,8.5,NW", 8.5, 47.25, '"Hemisphere" looks like a part'),
        ("lat,lat_min,lon,lon_min\n47.25,15,8.5,30", 8.5, 47.25, '"lat_min" looks like a part'),
        ("lat,lat_sec,lon,lon_sec\n47,15,8,30", 8, 47, '"lon_sec" looks like a part'),
        ("lat,,lon,\n47,15,8,30", 8, 47, '"field_2" looks like a part'),
        ("lat,lon,minutes\n47,8,12", 8, 47, '"minutes" looks like a part'),
        ("lat,lon,lat_band\n35.5,8.5,S", 8.5, 35.5, '"lat_band" looks like a part'),
        ("lat,lon,lat2,lon2\n47,8,15,30", 8, 47, '"lat2" looks like a part'),
        ("lat,lon\n47.25,8.5\n47.25,8.5 W", 8.5, 47.25, "it has no hemisphere"),
        ('lat,lon,WKT\n47.25,8.5,"LINESTRING(8 47,9 47)"', 8.5, 47.25, 'WKT in column "WKT" is not used'),
    ],
)
def test_what_is_assumed_or_left_out_is_a_warning(lines, x, y, warning):
    assert_read(lines, x, y, warning)


def test_a_number_cannot_be_minus_zero():
    notes = Notes()
    read_coordinates("masts", [["lat", "lat min", "lon", "lon min"], [51, 30, 0, 7]], notes)
    assert "cannot keep the minus of -0" in notes.warnings[0]


def test_long_outlines_and_empty_cells_in_wkt():
    line = ",".join(f"8.{step:06} 47.25" for step in range(10_000))
    shapes, _ = read("name,WKT", f'A,"LINESTRING({line})"', "B,", "C,POINT EMPTY")
    assert len(shapes[0].coords) == 10_000 and shapes[1:] == [None, None]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("lat;lon\n47 75 00;8", 'row 2 has "47 75 00" in column "lat".*below 60'),
        ("lat;lon\n47.5 15;8", 'row 2 has "47.5 15"'),
        ("lat;lat min;lon;lon min\n47;75;8;0", r'"47 75" in column "lat \+ lat min"'),
        ("lat;lat min;lon;lon min\n47;-15;8;0", '"47 -15"'),
        ("lat;N/S;lon;E/W\n47 N;S;8;E", '"47 N S"'),
        ("lat;lon\n8.5 E;47.25 N", "swapped"),
        ("lat;lon\n-47.25 N;8.5", "sign and its hemisphere"),
        ("latitude;longitude\n47.25 N;8.5 O", "O is east in some languages and west in others"),
        ("name;coordinates\nA;47.25, 8.5", 'Name the column "lat, lon" or "lon, lat"'),
        ("name;lat, lon\nA;47,25", "Write two coordinates"),
        ("X,Y\n500000.5,4400000.5", r"not plain that its coordinates \(X, Y\) are degrees"),
        ("X,Y\n2.5,3.25\n40.5,18.75", "not plain"),
        ("X (m),Y (m)\n60.5,47.25", "not plain"),
        ("WKT\nPOINT (500000 4400000)", "not plain"),
        ("name,WKT\nA,SRID=4230;POINT (8.5 47.25)", "not plain"),
        ("WKT\nPOINT (8.5 47.25)\nPOINT (8.5", "row 3 .* Write it as WKT"),
        ("name,lat,lon\nA,40,8\nB,41,9\nTotal,81,17", "row 4 .* the sum of the rows above"),
        (" \n", "is empty"),
        ("Our masts\nname,location\nA,High Street", r"no one pair of its columns \(name, location\)"),
    ],
)
def test_refusals_name_the_cause(lines, message):
    with pytest.raises(InputError, match=message):
        read(lines)
