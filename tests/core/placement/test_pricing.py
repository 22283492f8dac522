"""The pricing problem, against brute force over positions."""

import numpy as np
import pyproj
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, box
from support.placing import best_disks, placement_problem, places, point_demand

from diskmc_core.earth.chart import Chart
from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.partial.cells import Cells
from diskmc_core.placement.bound.pricing import DualWeights, solve_pricing_problem
from diskmc_core.placement.sites import Sites
from diskmc_core.problem import Points

RADIUS = 220


def random_weights(seed, extent=0.0):
    rng = np.random.default_rng(seed)
    xy, weights = rng.uniform(0, 1000, (14, 2)), rng.integers(0, 9, 14) / 100
    return xy, weights, DualWeights(Cells(point_demand(xy), np.full(14, extent)), weights, RADIUS)


def most_collected(dual, sites, most_squares):
    """Return the bound that holds for the weights as they are."""
    most, factors, _ = solve_pricing_problem(dual, sites, most_squares, Monitor())
    return most / factors.min()


def sites_of(where):
    return placement_problem(None, where).sites


@pytest.mark.parametrize(("extent", "widening"), [(0, 0), (30, 0), (30, 45)])
def test_a_disk_collects_each_cell_whose_ball_it_touches(extent, widening):
    xy, weights, dual = random_weights(0, extent)
    centres = np.random.default_rng(1).uniform(-200, 1200, (2000, 2))
    expected = (cdist(centres, xy) <= RADIUS + extent + widening) @ weights
    assert dual.collected(places(centres), widening, Monitor()) == pytest.approx(expected)


@pytest.mark.parametrize("extent", [0, 40])
@pytest.mark.parametrize("seed", range(6))
def test_anywhere_the_bound_is_what_the_best_disk_collects(seed, extent):
    xy, weights, dual = random_weights(seed, extent)
    most = (best_disks(xy, RADIUS + extent) @ weights).max()
    assert most <= most_collected(dual, sites_of(None), 100_000) <= most * (1 + 1e-6)


@pytest.mark.parametrize("most_squares", [1, 100, 20_000])
@pytest.mark.parametrize("scale", [1, 6, 50])
@pytest.mark.parametrize("seed", range(6))
def test_no_disk_collects_more_than_the_bound_of_the_scaled_weights(seed, scale, most_squares):
    xy, weights, _ = random_weights(seed)
    dual = DualWeights(Cells(point_demand(xy), np.zeros(14)), scale * weights, RADIUS)
    most, factors, _ = solve_pricing_problem(dual, sites_of(None), most_squares, Monitor())
    assert (best_disks(xy, RADIUS) @ (scale * weights * factors)).max() <= most and (factors > 0).all()


def test_weights_are_scaled_down_only_where_a_disk_collects_too_much():
    dual = DualWeights(Cells(point_demand([(0, 0), (100, 0), (5000, 0)]), np.zeros(3)), np.ones(3), RADIUS)
    most, factors, keen = solve_pricing_problem(dual, sites_of(None), 1000, Monitor())
    assert factors == pytest.approx([most / 2, most / 2, 1]) and np.abs(keen).max() < 300


ALONG = np.linspace(0, 1, 400)


@pytest.mark.parametrize(
    ("where", "positions"),
    [
        (LineString([(0, 0), (1000, 500)]), np.outer(ALONG, (1000, 500))),
        (box(0, 0, 300, 1000), np.stack(np.meshgrid(300 * ALONG[::3], 1000 * ALONG), axis=-1).reshape(-1, 2)),
    ],
)
@pytest.mark.parametrize("seed", range(3))
def test_on_sites_the_bound_is_for_the_allowed_positions(seed, where, positions):
    xy, weights, dual = random_weights(seed)
    least, most = (((cdist(positions, xy) <= RADIUS + more) @ weights).max() for more in (0, 4))
    assert least <= most_collected(dual, sites_of(where), 20_000) <= most + 1e-6


@pytest.mark.parametrize("latitude", [0, 55, 89])
def test_on_the_ellipsoid_a_disk_that_just_holds_a_ring_is_found(latitude):
    sites = Sites(Chart(pyproj.CRS(4326)))
    middle = sites.surface.locate(np.array([[179.9, latitude]])).repeat(5, axis=0)
    ring = sites.surface.travel(middle, np.arange(5) * 72.0, np.full(5, 400_000.0))
    cells = Cells(Points(sites.surface, ring, np.ones(5, dtype=int)), np.zeros(5))
    found = [
        10 * most_collected(DualWeights(cells, np.full(5, 0.1), radius), sites, 20_000) for radius in (400_000, 395_000)
    ]
    assert found == pytest.approx([5, 3])


@pytest.mark.parametrize("seed", range(3))
def test_the_squares_reach_all_round_the_earth(seed):
    rng, sites = np.random.default_rng(seed), Sites(Chart(pyproj.CRS(4326)))
    towns, tried = (sites.surface.dropped(rng.normal(size=(count, 3))) for count in (60, 3000))
    cells = Cells(Points(sites.surface, towns, np.ones(60, dtype=int)), np.zeros(60))
    most, factors, _ = solve_pricing_problem(DualWeights(cells, np.ones(60), 2e6), sites, 5000, Monitor())
    assert 0.9 * most < ((sites.surface.distance(tried[:, None], towns) <= 2e6) @ factors).max() <= most
