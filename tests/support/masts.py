"""Two masts, and two homes 1,000 m and 2,000 m from them, as files."""

import json

from .layers import run

MASTS = [(10.0, 50.0), (10.1, 50.0)]
HOMES = [(10.0, 50.0089904489), (10.1, 50.0179808839)]
COST = 5_000_000


def geojson(path, xy, **columns):
    features = [
        {
            "type": "Feature",
            "properties": {name: values[row] for name, values in columns.items()},
            "geometry": place if isinstance(place, dict) else {"type": "Point", "coordinates": place},
        }
        for row, place in enumerate(xy)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def solved(folder, log=None, **parameters):
    for name, file, xy in (("STATIONS", "masts", MASTS), ("DEMAND", "homes", HOMES)):
        if name not in parameters:
            parameters[name] = geojson(folder / f"{file}.geojson", xy, name=["a", "b"])
    return run("pointmulticover", log, **parameters)
