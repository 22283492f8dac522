"""Every kind of reach answers every question as its own exact levels do."""

import numpy as np
import pytest
from support.earth import scatter
from support.reaches import Uphill

from diskmc_core.earth.surface import Ground
from diskmc_core.earth.tiles import Tiles
from diskmc_core.monitor import Monitor
from diskmc_core.problem import Points
from diskmc_core.reach.base import NEVER
from diskmc_core.reach.geodesic import Geodesic
from diskmc_core.reach.listed import Listed, Tabulated
from diskmc_core.reach.masked import Masked

GROUND, STATIONS, POINTS = Ground(), np.arange(12), np.arange(700)
ORIGINS, TARGETS = (GROUND.locate(scatter(7, 46, 300_000, count, count)) for count in (12, 700))
DISTANCES = GROUND.distance(ORIGINS[:, None], TARGETS)
SEEN = np.random.default_rng(0).random(DISTANCES.shape) < 0.3
SOME = np.where(SEEN, DISTANCES, NEVER)
KINDS = {
    "geodesic": (Geodesic(GROUND, ORIGINS, TARGETS), DISTANCES),
    "masked": (Masked(GROUND, ORIGINS, TARGETS, None, np.packbits(SEEN, axis=1), STATIONS, POINTS), SOME),
    "listed": (Listed.from_matrix(SOME), SOME),
    "tabulated": (Tabulated(SOME, False), SOME),
    "a new kind": (Uphill(np.arange(12) * 5e4, POINTS * 1e3), None),
}


@pytest.fixture(params=[(kind, part) for kind in KINDS for part in ("whole", "part")], ids=" ".join)
def case(request):
    """A reach, its levels, its points' places, and radii: off, 0, exactly at a point, and endless."""
    (reach, levels), places = KINDS[request.param[0]], TARGETS
    levels = reach.levels(STATIONS[:, None], POINTS) if levels is None else levels
    if request.param[1] == "part":
        rows, columns = np.array([9, 2, 2, 7, 0, 11, 4]), POINTS % 3 > 0
        reach, levels, places = reach.of_stations(rows).of_points(columns), levels[rows][:, columns], places[columns]
    radii = np.array([-1, 0, np.inf, *(np.sort(row)[30] for row in levels[3:])])
    return reach, levels, places, radii


def covered(levels, radii):
    return np.isfinite(levels) & (levels <= radii[:, None])


def test_levels_and_their_bounds(case):
    reach, levels, _, _ = case
    stations, points = map(np.arange, reach.shape)
    lower, is_finite = reach.lower_levels(stations, points), np.isfinite(levels)
    assert np.array_equal(reach.levels(stations[:, None], points), levels)
    assert np.array_equal(np.isfinite(lower), is_finite)
    assert reach.is_complete == is_finite.all()
    assert (lower <= levels).all()
    assert (reach.widened(lower[is_finite]) >= levels[is_finite]).all()
    nearest, farthest = reach.level_ranges()
    assert ((nearest[:, None] <= levels) & (levels <= farthest[:, None])).all()
    assert np.array_equal(covered(levels, reach.farthest), is_finite)


def test_who_covers_whom(case):
    reach, levels, _, radii = case
    stations, points = map(np.arange, reach.shape)
    truth, on = covered(levels, radii), stations[radii >= 0]
    assert np.array_equal(reach.covers(stations, radii, points), truth)
    assert np.array_equal(reach.covers(on, radii[on], points[[5, 5, 1]]), truth[on][:, [5, 5, 1]])
    listed = np.zeros_like(truth)
    for group, near in reach.blocks(stations, radii, points):
        station, point, _ = reach.pairs(group, radii[group], near)
        listed[group[station], near[point]] = True
    for found in (listed[on], reach.may_cover(on, radii[on], points)):
        assert ((truth[on] <= found) & (found <= covered(levels, radii + 9)[on])).all()


def test_tiles_leave_out_no_station(case):
    reach, levels, places, radii = case
    truth, depths = covered(levels, radii), np.full(len(places), -1)
    for members, whole, partial in reach.by_tile(Tiles(GROUND, places, 40), radii):
        depths[members] = len(whole) + truth[partial][:, members].sum(axis=0)
    assert np.array_equal(depths, truth.sum(axis=0))


def test_the_nearest_stations(case):
    reach, levels, _, _ = case
    stations, radii = reach.nearest(3, Monitor())
    expected = np.sort(levels.T)[:, :3]
    assert radii == pytest.approx(expected, abs=9)
    assert (radii >= expected).all()
    found = np.isfinite(radii)
    assert np.array_equal(levels[stations[found], np.nonzero(found)[0]], expected[found])


def test_of_repeated_pairs_the_least_counts_and_0_is_a_level():
    reach = Listed((2, 2), np.array([1, 0, 1]), np.array([0, 1, 0]), np.array([5.0, 0.0, 3.0]))
    assert reach.lower_levels(np.arange(2), np.arange(2)).tolist() == [[NEVER, 0], [3, NEVER]]


@pytest.mark.parametrize("level", [-1, np.nan, 1e10])
def test_a_level_out_of_range_is_refused(level):
    with pytest.raises(ValueError, match="levels must be"):
        Listed((1, 1), np.zeros(1, dtype=int), np.zeros(1, dtype=int), np.array([level]))


def test_a_reach_is_never_used_for_other_stations():
    points = Points(GROUND, TARGETS, np.ones(700, dtype=int), reach=KINDS["masked"][0])
    with pytest.raises(ValueError, match="other stations"):
        points.reach_from(ORIGINS[:5])
    assert points.for_stations(STATIONS[:5]).reach_from(ORIGINS[:5]).shape == (5, 700)
