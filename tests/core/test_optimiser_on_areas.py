"""Areas with known optima, and areas checked on a fine grid."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import MultiPolygon, Point, Polygon, box
from support.monitors import Impatient
from support.problems import area_problem, brute_force, points_problem

from diskmc_core.earth import shapes
from diskmc_core.monitor import Cancelled, Monitor
from diskmc_core.plan import Status
from diskmc_core.settings import Method, Settings
from diskmc_core.solve import solve

CLOSE = Settings(time_limit=300, target_gap=0.1)
SQUARE = box(0, 0, 100, 100)
CORNERS = [(0, 0), (100, 0), (100, 100), (0, 100)]


@pytest.mark.parametrize(
    ("stations", "options", "optimum"),
    [
        ([(50, 50)], {}, 5000),
        ([(50, 50), (50, 50), (500, 0)], {"k": 2}, 10_000),
        (CORNERS, {"alpha": 4.0, "boundary": True}, 4 * 50**4),
        ([(25, 50), (75, 50), (50, 50)], {"weights": [1, 1, 2]}, 2 * (25**2 + 50**2)),
        ([(25, 50), (75, 50), (50, 50)], {"max_radii": [60, 60, 70]}, 2 * (25**2 + 50**2)),
        ([(25, 50), (75, 50), (50, 50)], {"weights": [2, 2, 2], "opening_costs": 4000}, 14_000),
        ([(25, 50), (75, 50), (50, 50)], {"min_radii": [-1, -1, 80]}, 6400),
        ([(25, 50), (75, 50), (900, 0)], {"weights": [1, 1, 0]}, 0),
        ([(25, 50), (75, 50), (50, 50), (0, 0)], {"weights": 0, "opening_costs": 1, "max_radii": 56}, 2),
    ],
)
def test_known_optima_on_a_square(stations, options, optimum):
    plan = solve(area_problem(stations, SQUARE, **options), CLOSE)
    assert plan.status in (Status.OPTIMAL, Status.TARGET_GAP)
    assert plan.lower_bound <= optimum * (1 + 1e-9)
    assert optimum * (1 - 1e-6) <= plan.cost <= optimum * 1.001


def grid_over(polygon, step):
    west, south, east, north = polygon.bounds
    grid = np.stack(np.meshgrid(np.arange(west, east, step), np.arange(south, north, step)), axis=-1).reshape(-1, 2)
    return np.vstack(
        [grid[shapes.contains(polygon, grid)], *(shapes.densified(ring, step / 10) for ring in shapes.rings(polygon))]
    )


SHAPES = {
    "holed": SQUARE.difference(Point(40, 50).buffer(25)),
    "islands": MultiPolygon([box(0, 0, 30, 30), box(70, 60, 100, 100), box(99, 0, 99.01, 0.01)]),
    "sliver": Polygon([(0, 0), (100, 100), (100, 100.0001)]),
}


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("k", [1, 2])
def test_covers_hold_on_a_fine_grid_and_bounds_agree(name, k, method):
    stations = np.random.default_rng(k).uniform(0, 100, (8, 2))
    problem = area_problem(stations, SHAPES[name], k)
    plan = solve(problem, Settings(method, time_limit=300, target_gap=3))
    assert ((cdist(stations, grid_over(SHAPES[name], 0.4)) <= plan.radii[:, None] + 1e-5).sum(axis=0) >= k).all()
    other = solve(problem, Settings(Method(1 - method), time_limit=300, target_gap=10))
    assert 0 < plan.lower_bound <= other.cost
    if method is Method.PUBLISHED:
        assert plan.guarantee == pytest.approx(9 * k * (1.5**2 + 0.5))
        assert plan.cost <= plan.guarantee * other.lower_bound


@pytest.mark.parametrize("seed", range(6))
def test_limits_on_an_area_cost_about_what_brute_force_finds_on_a_grid(seed):
    rng = np.random.default_rng(seed)
    stations = rng.uniform(0, 100, (3, 2))
    options = {"max_radii": [150, 70, 50], "min_radii": [-1, 20, -1], "opening_costs": rng.uniform(0, 1500, 3)}
    grid = np.stack(np.meshgrid(*[np.linspace(0, 100, 6)] * 2), axis=-1).reshape(-1, 2)
    on_grid = brute_force(points_problem(stations, grid, **options))
    plan = solve(area_problem(stations, SQUARE, **options), Settings(time_limit=300, target_gap=1))
    assert on_grid * (1 - 1e-6) <= plan.cost <= 1.5 * on_grid
    assert plan.gap <= 1


def test_a_cancel_while_the_outline_is_measured_leaves_the_region_usable():
    (region,) = area_problem([(0, 0)], SQUARE).demand.regions.values()
    with pytest.raises(Cancelled):
        region.edges(Impatient(3))
    edges = region.edges(Monitor())
    assert edges.sizes(edges.whole)[0].sum() == pytest.approx(400)
    assert region.edges(Monitor()) is edges
