"""Places on the ground, and geodesics straight from pyproj."""

import geopandas as gpd
import numpy as np
import pyproj

GEOD = pyproj.Geod(ellps="WGS84")


def scatter(longitude, latitude, metres, count, seed=0):
    """Return longitudes and latitudes spread evenly over a disk."""
    rng = np.random.default_rng(seed)
    start = np.full(count, longitude), np.full(count, latitude)
    return np.column_stack(GEOD.fwd(*start, rng.uniform(0, 360, count), metres * np.sqrt(rng.random(count)))[:2])


def rim(longitude, latitude, metres, count=997):
    start = np.full(count, longitude), np.full(count, latitude)
    return np.column_stack(GEOD.fwd(*start, np.arange(count) * 360 / count, np.full(count, metres))[:2])


def geodesics(origins, targets):
    starts, ends = np.repeat(origins, len(targets), axis=0), np.tile(targets, (len(origins), 1))
    return np.reshape(GEOD.inv(*starts.T.tolist(), *ends.T.tolist())[2], (len(origins), len(targets)))


def convert(xy, source, target):
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return np.column_stack(transformer.transform(*np.asarray(xy).T.tolist()))


def point_frame(xy, crs=4326, **columns):
    return gpd.GeoDataFrame(columns, geometry=gpd.points_from_xy(*np.asarray(xy, dtype=float).T), crs=crs)


def shape_frame(geometries, crs=4326, **columns):
    return gpd.GeoDataFrame(columns, geometry=gpd.GeoSeries(geometries), crs=crs)


def depths(disks, lonlat):
    """Count the disks over each place, from a result's own fields."""
    centres = convert(disks[["center_x", "center_y"]].to_numpy(), disks.crs, 4326)
    return (geodesics(centres, lonlat) <= disks["radius"].to_numpy()[:, None] + 1e-5).sum(axis=0)
