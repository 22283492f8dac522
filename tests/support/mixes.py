"""Random mixes of options on tiny problems, and what brute force says of them. It uses nothing of DiskMC's."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import geopandas as gpd
import numpy as np
import pyproj
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, Point, box

CRS, ORIGIN = 32633, np.array([640_000.0, 5_300_000.0])
UNITS = 1, 1000, 0.3048
#: Metres by which a verified disk may fall short, with room for the rounding of coordinates.
HAIR = 1e-5
_TO_DEGREES, _GEOD = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True), pyproj.Geod(ellps="WGS84")


def frame(geometries, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(geometries), crs=CRS)


def points(xy, **columns):
    return frame(map(Point, xy), **columns)


def pick(rng, *choices):
    return choices[rng.integers(len(choices))]


def scattered(rng, count):
    """Half the time on a coarse grid, where distances tie and places coincide."""
    return ORIGIN + pick(rng, rng.integers(0, 4, (count, 2)) * 300.0, rng.uniform(0, 1000, (count, 2)))


@dataclass
class Demand:
    """A layer with its options, cut into cells that each lie within `extent` metres of `xy`."""

    kind: str
    layer: gpd.GeoDataFrame
    options: dict
    xy: np.ndarray
    extent: float
    needs: np.ndarray
    values: np.ndarray

    @property
    def rounding(self):
        """Lines and polygons are measured on polygons in place of circles."""
        return self.values.sum() * (1e-3 if self.extent else 1e-9)

    def distances(self, origins, targets=None):
        targets = self.xy if targets is None else targets
        if "metric_crs" in self.options or not len(origins) * len(targets):
            return cdist(origins, targets)
        pairs = np.array(list(itertools.product(origins, targets)))
        ends = [axis for side in (0, 1) for axis in _TO_DEGREES.transform(*pairs[:, side].T.tolist())]
        return np.reshape(_GEOD.inv(*ends)[2], (len(origins), len(targets)))

    def surely(self, distances, radii):
        """Say which cells have all their disks throughout. Stations are on the last axis of `radii`."""
        return (distances + self.extent <= radii[..., None]).sum(axis=-2) >= self.needs

    def possibly(self, distances, radii):
        holds = (distances - self.extent <= radii[..., None] + HAIR) & (radii[..., None] >= 0)
        return holds.sum(axis=-2) >= self.needs


def random_demand(rng, kinds):
    kind, options = pick(rng, *kinds), {}
    count = int(rng.integers(1, 7 if kind == "points" else 3))
    if kind == "points":
        xy = scattered(rng, count)
        shapes, cells, sizes = list(map(Point, xy)), list(xy[:, None]), np.ones(count)
    else:
        # Each feature has its own half of the ground, so none overlap.
        lows = ORIGIN + rng.uniform(0, 200, (count, 2)) + np.arange(count)[:, None] * (520, 0)
        spans = rng.uniform(50, (300, 800), (count, 2))
        shapes, cells, sizes = zip(*(_shape(kind, low, span) for low, span in zip(lows, spans)))
    extent = 0.0
    if kind != "points":
        extent = 1.001 * np.hypot(*spans.T).max() / (24 if kind == "polygons" else 120)
    needs, columns = np.full(count, pick(rng, 1, 1, 1, 2, 2, 3)), {}
    options["k"] = int(needs[0])
    if rng.random() < 0.3:
        options["k_field"], needs = "k", rng.integers(0, 4, count)
        columns["k"] = needs
    if rng.random() < 0.4:
        options["value_field"], sizes = "v", rng.choice([0, 0, 1, 2.5, 137], count)
        sizes[rng.integers(count)] += 1
        columns["v"] = sizes
    if kind != "points" or rng.random() < 0.7:
        options["metric_crs"] = CRS
    counts = [len(own) for own in cells]
    needs, values = needs.repeat(counts), np.repeat(np.divide(sizes, counts), counts)
    return Demand(kind, frame(shapes, **columns), options, np.vstack(cells), extent, needs, values)


def _shape(kind, low, span):
    if kind == "lines":
        return LineString([low, low + span]), low + span * (np.arange(60)[:, None] + 0.5) / 60, np.hypot(*span)
    return box(*low, *(low + span)), low + span * (np.mgrid[:12, :12].reshape(2, -1).T + 0.5) / 12, span.prod()


def _steering(rng, options):
    """Add the options that all solvers have, and return the metres in a unit of length."""
    options.update(target_gap=pick(rng, 0, 0, 0.1, 5), seed=int(rng.integers(100)), length_unit=pick(rng, 0, 0, 1, 2))
    options["skip_unreachable"] = bool(rng.random() < 0.3)
    return UNITS[options["length_unit"]]


class CoverMix:
    """Stations and options for one of the three solvers. Lengths are metres, and -1 is off."""

    def __init__(self, rng):
        self.demand = demand = random_demand(rng, ("points", "points", "points", "lines", "polygons"))
        count = int(rng.integers(1, 4 if demand.extent else 5) if rng.random() < 0.2 else 3 if demand.extent else 4)
        self.xy, self.options, columns = scattered(rng, count), dict(demand.options), {"id": np.arange(count)}
        options, unit = self.options, _steering(rng, self.options)
        self.alpha = options["alpha"] = pick(rng, 1, 1.5, 2, 2, 3)
        self.weights, self.opening = np.ones(count), np.zeros(count)
        self.least, self.longest, self.items = np.full(count, -1.0), np.full(count, np.inf), []
        if rng.random() < 0.4:
            options["weight_field"] = "w"
            self.weights = columns["w"] = rng.choice([0, 0.01, 1, 3, 50], count)
        if rng.random() < 0.2:
            options["max_radius"] = pick(rng, 450, 750, 1100) / unit
            self.longest[:] = options["max_radius"] * unit
        if rng.random() < 0.25:
            options["max_radius_field"], columns["hi"] = "hi", rng.choice([np.nan, 350, 650, 1100], count) / unit
            self.longest = np.where(np.isnan(columns["hi"]), self.longest, columns["hi"] * unit)
        if rng.random() < 0.3:
            options["min_radius_field"], columns["lo"] = "lo", rng.choice([np.nan, np.nan, 0, 130, 350], count) / unit
            self.least = np.nan_to_num(columns["lo"] * unit, nan=-1)
        if rng.random() < 0.3:
            options["open_cost_field"] = "open"
            self.opening = columns["open"] = rng.integers(0, 4, count) * 200.0**self.alpha
        if rng.random() < 0.2:
            rows = [(f"r{r}", r / unit, int(rng.integers(0, 900))) for r in rng.choice([220, 520, 820, 1500], 3, False)]
            options["equipment"], self.items = rows, [(radius * unit, price) for _, radius, price in rows]
        self.stations, self.distances = points(self.xy, **columns), demand.distances(self.xy)
        self.plans = np.array(list(itertools.product(*map(self._radii_to_try, range(count)))))
        self.costs = self.cost(self.plans)
        question = rng.random()
        if question < 0.35:
            options["cover_share"] = pick(rng, 0, 2, 30, 50, 80, 95, 99.9)
        elif question < 0.7:
            options["budget"] = float(np.quantile(self.costs, rng.random() ** 2) * pick(rng, 0.02, 0.3, 1.001, 1.2))
        elif not {"max_radius", "equipment", "value_field"} & set(options) and set(columns) <= {"id", "w"}:
            options["method"] = int(rng.integers(2))

    def _radii_to_try(self, station):
        low, high = self.least[station], self.longest[station]
        if self.items:
            return [low, *(radius for radius, _ in self.items if low < radius <= high)]
        reaches = np.sort(self.distances[station] + self.demand.extent)
        if self.demand.extent:
            reaches = np.append(reaches[(np.linspace(0, 1, 14) ** 2 * (len(reaches) - 1)).astype(int)], min(high, 2e3))
        return [low, *np.unique(reaches[(low < reaches) & (reaches <= high)])]

    def cost(self, radii):
        prices = np.abs(radii) ** self.alpha
        if self.items:
            prices = np.where(np.abs(radii - self.least) < HAIR, 0, np.inf)
            for radius, price in self.items:
                prices = np.where(np.abs(radii - radius) < HAIR, np.minimum(prices, price), prices)
        return np.where(radii >= 0, self.opening + self.weights * prices, 0).sum(axis=-1)


class PlaceMix:
    """A question for Place Stations. Brute force chooses among `spots`, which are all the sites if those are points."""

    def __init__(self, rng):
        self.demand = demand = random_demand(rng, ("points", "points", "points", "lines", "polygons"))
        self.options = options = dict(demand.options)
        unit, question = _steering(rng, options), pick(rng, "count", "radius", "value")
        self.radius = self.count = self.shape = None
        if question != "radius":
            options["radius"] = pick(rng, 170, 320, 470, 820) / unit
            self.radius = options["radius"] * unit
        if question != "count":
            self.count = options["count"] = int(rng.integers(1, 5))
        if question != "value" and rng.random() < 0.5:
            options["cover_share"] = pick(rng, 0, 2, 30, 50, 80, 95)
        options["min_spacing"] = pick(rng, 0, 0, 110, 410) / unit
        self.spacing, self.sites = options["min_spacing"] * unit, pick(rng, "given", "given", "anywhere", "shape")
        if self.sites == "given":
            self.spots = scattered(rng, int(rng.integers(1, 7)))
            options["sites"] = points(self.spots)
        elif self.sites == "shape":
            ends = ORIGIN + rng.uniform(0, 1000, (2, 2))
            self.shape = pick(rng, LineString(ends), box(*ends.min(axis=0), *ends.max(axis=0)))
            self.spots = ends[0] + np.linspace(0.01, 0.99, 8)[:, None] * (ends[1] - ends[0])
            options["sites"] = frame([self.shape])
        else:
            some = demand.xy[rng.permutation(len(demand.xy))[:4]]
            pairs = itertools.combinations_with_replacement(some, 2)
            self.spots = np.vstack([*((one + other) / 2 for one, other in pairs), scattered(rng, 2)])
        self.existing, self.existing_radii = np.zeros((0, 2)), np.zeros(0)
        if rng.random() < 0.3:
            self.existing = scattered(rng, int(rng.integers(1, 3)))
            radii = rng.choice([np.nan, 130, 520], len(self.existing)) / unit
            options["existing"], self.existing_radii = points(self.existing, r=radii), radii * np.nan
            if rng.random() < 0.5:
                options["existing_radius_field"], self.existing_radii = "r", radii * unit

    def keeps_spacing(self, xy, slack=0.0):
        apart = self.demand.distances(xy, np.vstack([xy, self.existing]))
        apart[np.arange(len(xy)), np.arange(len(xy))] = np.inf
        return bool((apart >= self.spacing - slack).all())

    def asked_radii(self, distances, margin):
        """Return the radius at which each cell gets its disks from new stations at these distances from it."""
        own, fixed = self.existing_radii[:, None], self._existing_distances + margin
        fixed = np.where(np.isnan(own), fixed, np.where(fixed <= own, 0, np.inf))
        cells = np.arange(distances.shape[1])
        ranked = np.sort(np.vstack([0 * cells, distances + margin, fixed, np.full((3, len(cells)), np.inf)]).clip(0), 0)
        return ranked[self.demand.needs, cells]

    @cached_property
    def _existing_distances(self):
        return self.demand.distances(self.existing)

    def layouts(self):
        """Return the size of each layout that keeps the spacing, and the radius that each cell surely asks of it."""
        spots, distances = self.spots, self.demand.distances(self.spots)
        is_clear = (self.demand.distances(spots, self.existing) >= self.spacing).all(axis=1)
        is_apart, is_given = self.demand.distances(spots, spots) >= self.spacing, self.sites == "given"
        choose = itertools.combinations if is_given else itertools.combinations_with_replacement
        layouts = [
            list(chosen)
            for size in range(1 + (self.count or (6 if is_given else 3)))
            for chosen in choose(np.flatnonzero(is_clear), size)
            if all(is_apart[pair] for pair in itertools.combinations(chosen, 2))
        ]
        asked = [self.asked_radii(distances[chosen], self.demand.extent) for chosen in layouts]
        return np.array([len(chosen) for chosen in layouts]), np.array(asked)

    def in_reach(self):
        """Say which cells the sites surely can give their disks, and which they possibly can, whatever COUNT is."""
        everything, demand, radius = np.ones(len(self.demand.xy), dtype=bool), self.demand, self.radius or 1e4
        if self.sites == "anywhere":
            return everything, everything
        if self.sites == "given":
            spots = self.spots[(demand.distances(self.spots, self.existing) >= self.spacing).all(axis=1)]
            distances, sure, doubt = demand.distances(spots), radius, demand.extent
        else:
            distances = np.tile([self.shape.distance(Point(xy)) for xy in demand.xy], (3, 1))
            # Lines and polygons are cut at 95 % of the radius, and the map's scale is not the ground's.
            sure, doubt = 0.95 * radius, demand.extent + 1
        return self.asked_radii(distances, doubt) <= sure, self.asked_radii(distances, -doubt) <= radius
