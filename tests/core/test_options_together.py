"""Mixes of options that each work alone, with the value that each must give."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse
from shapely.geometry import LineString, box
from support.clocks import count_time_in_looks
from support.mixes import CRS, ORIGIN, frame, points

from diskmc_core import limits
from diskmc_core.frames import InputError, NoCoverError, check_cover, cover_lines, cover_points, place_stations
from diskmc_core.optimiser.partial import annealing
from diskmc_core.optimiser.search.multicover import NONE
from diskmc_core.placement import feasibility, schedule
from diskmc_core.problem import Goal

FLAT = {"metric_crs": CRS}

pytestmark = pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")


@pytest.fixture(autouse=True)
def steady_clock(monkeypatch):
    count_time_in_looks(monkeypatch)


def in_a_row(*eastings, **columns):
    return points([ORIGIN + np.array([x, 0]) for x in eastings], **columns)


def line(*vertices):
    return frame([LineString(ORIGIN + vertices)])


def square(side):
    return frame([box(*ORIGIN, *(ORIGIN + side))])


def grid(count, step, **columns):
    return points(ORIGIN + step * np.mgrid[:count, :count].reshape(2, -1).T, **columns)


@pytest.mark.parametrize("spacing", [0, 100])
def test_a_full_cover_reaches_a_point_that_is_worth_nothing(spacing):
    demand, sites = in_a_row(0, 1000, 1100, 5000, v=[1, 1, 1, 0]), in_a_row(0, 1000, 5000)
    result = place_stations(demand, count=2, sites=sites, value_field="v", min_spacing=spacing, time_limit=1, **FLAT)
    assert result.radius == pytest.approx(1000) and (result.coverage["depth"] > 0).all()


def test_points_that_are_worth_nothing_do_not_stall_the_radius():
    demand, sites = in_a_row(0, 3000, 2900, v=[0, 9, 9]), in_a_row(0, 1400, 2900)
    result = place_stations(demand, count=1, sites=sites, value_field="v", min_spacing=100, time_limit=1, **FLAT)
    assert result.radius == pytest.approx(1600)


def test_a_share_may_leave_out_the_points_that_need_more_than_count():
    demand = in_a_row(0, 100, 2000, 2100, k=[1, 1, 2, 2])
    result = place_stations(demand, count=1, k_field="k", cover_share=50, time_limit=1, **FLAT)
    assert result.radius == pytest.approx(50)
    with pytest.raises(NoCoverError, match="with a COUNT of 1 only 50 %"):
        place_stations(demand, count=1, k_field="k", cover_share=51, **FLAT)


@pytest.mark.parametrize(("share", "radius"), [(80, 100), (2, 2.5)])
def test_the_least_radius_for_a_share_of_a_line(share, radius):
    result = place_stations(line((0, 0), (1000, 0)), count=4, cover_share=share, time_limit=1.5, **FLAT)
    assert result.radius == pytest.approx(radius, rel=0.005)


@pytest.mark.parametrize(("radius", "share", "sites"), [(50, 0.1, None), (5, 0.001, square(9000))])
def test_a_small_share_of_a_large_area_never_covers_all_of_it(radius, share, sites, monkeypatch):
    sizes, greedy_cover = [0], schedule.greedy_cover

    def counted(*arguments):
        centres = greedy_cover(*arguments)
        sizes.append(len(centres))
        return centres

    monkeypatch.setattr(schedule, "greedy_cover", counted)
    monkeypatch.setattr(feasibility, "greedy_cover", counted)
    result = place_stations(square(10_000), radius, sites=sites, cover_share=share, time_limit=0.5, **FLAT)
    assert result.lower_bound == 13 <= result.disk_count <= 15 and max(sizes) < 5000


def test_more_stations_than_the_limit_are_refused_at_once():
    with pytest.raises(InputError, match="about 22\u202f000 stations"):
        place_stations(grid(150, 21), 10, **FLAT)


def test_a_layout_past_the_limit_is_refused_if_no_estimate_foresaw_it(monkeypatch):
    monkeypatch.setattr(limits, "MOST_STATIONS", 4)
    with pytest.raises(InputError, match="about 5 stations"):
        place_stations(grid(3, 21), 10, cover_share=55, time_limit=0.3, **FLAT)


@pytest.mark.parametrize(
    ("options", "count"),
    [
        ({"value_field": "v", "cover_share": 90}, 1),
        ({"sites": in_a_row(0), "skip_unreachable": True}, 1),
        ({"sites": line((0, 0), (100, 0)), "skip_unreachable": True}, 2),
        ({"existing": points([ORIGIN], r=[1250]), "existing_radius_field": "r"}, 1),
    ],
)
def test_demand_that_needs_no_new_station_does_not_count_towards_the_limit(options, count, monkeypatch):
    monkeypatch.setattr(limits, "MOST_STATIONS", 20)
    assert place_stations(grid(10, 100, v=[1e4] + [1] * 99), 10, time_limit=0.3, **options, **FLAT).disk_count == count


@pytest.mark.parametrize("time_limit", [0, 0.3])
def test_a_small_budget_buys_a_station_that_a_full_cover_leaves_off(time_limit):
    stations = points(ORIGIN + np.array([(1000, 1500), (0, 60), (2000, 1500)]), w=[1e-3, 1, 1e-3], open=[2e4, 0, 2e4])
    options = {"weight_field": "w", "open_cost_field": "open", "budget": 100**2, "time_limit": time_limit}
    result = cover_lines(stations, line((-200, 0), (2000, 0)), **options, **FLAT)
    assert result.value == pytest.approx(160, rel=1e-3)


def test_a_budget_for_one_disk_finds_the_best_station():
    stations = points(ORIGIN + np.array([(901, 527), (865, 459), (625, 481)]))
    result = cover_lines(stations, line((696, 97), (756, 349)), alpha=1, budget=190, time_limit=3, **FLAT)
    assert result.disks.index.tolist() == [1]


def test_a_loose_budget_buys_no_reach_past_the_demand():
    result = cover_lines(in_a_row(0), line((0, 100), (1000, 100)), budget=1e30, time_limit=0, **FLAT)
    assert result.share == 100 and result.disks["radius"].tolist() == pytest.approx([np.hypot(1000, 100)], rel=1e-3)


@pytest.mark.parametrize(("sites", "radius"), [(None, 300), (in_a_row(-200, 0, 200), 200)])
def test_a_spacing_leaves_room_for_the_second_disk_of_one_point(sites, radius):
    result = place_stations(in_a_row(0), count=2, sites=sites, k=2, min_spacing=300, time_limit=0.3, **FLAT)
    assert result.disk_count == 2 and 150 <= result.radius <= radius * 1.002


def test_the_plan_of_a_closed_node_is_not_lost():
    eastings = "2812 422 626 2339 1815 2010 2721 484 1514 196 2120 2546 1599 2239 1236 2018 195 2004 1341 422 2369 2803"
    northings = (
        "2490 408 1319 2856 2895 2700 2724 2219 1205 2282 1294 2462 2855 264 1869 2692 2967 415 831 1196 836 1073"
    )
    xy = [*np.array([eastings.split(), northings.split()], dtype=float).T, (1185, 2685), (2906, 1157), (2870, 2120)]
    sites = [(1917.0, 607.0), (2842.0, 2059.0), (51.0, 325.0), (757.0, 2652.0), (2330.0, 2854.0)]
    stations = points(ORIGIN + sites, lo=[400, None, 0, None, None])
    options = {"cover_share": 95, "min_radius_field": "lo", "target_gap": 0}
    result = cover_points(stations, points(ORIGIN + np.array([*xy, (1026, 2593)])), k=2, alpha=1, **options)
    assert result.status == "optimal" and result.cost == pytest.approx(5212.85, abs=0.01)


@pytest.mark.parametrize("goal", [{"cover_share": 50}, {"budget": 10}])
@pytest.mark.parametrize("surface", [FLAT, {}])
def test_a_station_of_weight_0_has_the_radius_that_it_needs(surface, goal):
    demand = line((0, 100), (1000, 100))
    result = cover_lines(in_a_row(0, 700, w=[0, 1]), demand, weight_field="w", time_limit=0.3, **goal, **surface)
    assert result.disks["radius"].tolist() == pytest.approx([np.hypot(1000, 100)], rel=1e-3)
    assert check_cover(result.disks, demand, **surface).covered


def test_a_station_of_weight_0_reaches_no_farther_than_the_second_disk():
    stations, demand = in_a_row(0, 0, w=[0, 1]), line((0, 0), (1000, 0))
    result = cover_lines(stations, demand, k=2, weight_field="w", cover_share=30, time_limit=0.3, **FLAT)
    assert result.disks["radius"].tolist() == pytest.approx([300, 300], rel=2e-3)


def test_many_moves_on_many_points_where_integers_have_32_bits(monkeypatch):
    class WindowsNumpy:
        def __getattr__(self, name):
            return getattr(np, name)

        def arange(self, count, dtype=np.int32):
            return np.arange(count, dtype=dtype)

    monkeypatch.setattr(annealing, "np", WindowsNumpy())
    count, disks, held = 200_000, np.arange(6000), np.arange(6000) * 33
    holds = sparse.csr_matrix((np.ones(6000), (disks, held)), (6000, count))
    model = SimpleNamespace(holds=holds, station=disks, spare=lambda plan: np.full(count, -1))
    search = annealing.Annealing(model, np.ones(count), np.full(6000, NONE), Goal(1), 1, np.random.default_rng(0))
    search._make(np.full(6000, NONE), disks)
    assert np.array_equal(np.flatnonzero(search._spare == 0), held) and np.array_equal(search.plan, disks)
