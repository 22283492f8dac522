"""What keeps the work local changes no answer: blocks, clusters, threads, districts, rounding and sketches."""

import threading

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support.problems import is_covered, points_problem

from diskmc_core import operators, threads
from diskmc_core.arrays import lowest_per_group
from diskmc_core.earth import nearby
from diskmc_core.earth.surface import Ground, Plane
from diskmc_core.monitor import Clock, Monitor
from diskmc_core.operators import Operator
from diskmc_core.optimiser import tuning
from diskmc_core.optimiser.bound import tuning as bound_tuning
from diskmc_core.optimiser.bound.fractional import FractionalPlan
from diskmc_core.optimiser.bound.lagrangian import bound_from
from diskmc_core.optimiser.bound.large_radii import LargeRadii
from diskmc_core.optimiser.bound.pdhg import Iterate, RestrictedLp
from diskmc_core.optimiser.model.instance import Instance
from diskmc_core.optimiser.model.table import build_table
from diskmc_core.optimiser.schedule import Schedule
from diskmc_core.optimiser.search import growing, trimming
from diskmc_core.optimiser.search import tuning as search_tuning
from diskmc_core.optimiser.search.guide import Guide
from diskmc_core.optimiser.search.neighbours import NeighbourLists
from diskmc_core.optimiser.search.rounding import rounded
from diskmc_core.plan import Status
from diskmc_core.problem import Points
from diskmc_core.reach.masked import Masked
from diskmc_core.settings import Settings
from diskmc_core.solve import solve
from diskmc_core.stations import OFF, Stations


def in_towns(rng, count):
    """Places in the unit square, in towns of very different sizes."""
    layout = np.random.default_rng(0)
    centres, sizes, town = layout.random((8, 2)), 10 ** layout.uniform(-3, -1, 8), rng.integers(8, size=count)
    return rng.normal(centres[town], sizes[town, None])


def scattered(seed, stations=150, points=900):
    """Stations with all kinds of costs and limits, in a plane or over much of the globe."""
    rng = np.random.default_rng(seed)
    surface, unit, side = (Plane(), 1000, 1000) if seed % 2 else (Ground(), 60, 6e6)
    is_limited, exists = rng.random((2, stations)) < 0.2
    return (
        Stations.at(
            surface.locate(unit * in_towns(rng, stations)),
            float(rng.choice([1, 2, 3])),
            weights=rng.uniform(0.5, 2, stations),
            opening_costs=rng.integers(2, size=stations) * side / 100,
            min_radii=np.where(exists, side / 500, OFF),
            max_radii=np.where(is_limited, side / 5, np.inf),
        ),
        Points(surface, surface.locate(unit * in_towns(rng, points)), rng.integers(1, 4, points)),
    )


@pytest.mark.parametrize("seed", range(4))
def test_nearby_blocks_hold_every_pair_in_reach_and_few_others(seed, monkeypatch):
    monkeypatch.setattr(nearby, "BLOCK_PAIRS", 500)
    rng = np.random.default_rng(seed)
    centres, places = (Plane().locate(in_towns(rng, count)) for count in (300, 1000))
    centres[:40] = centres[0]
    reaches = np.append(10 ** rng.uniform(-4, -1.5, 298), [np.inf, -1])
    measured = np.zeros((300, 1000), dtype=int)
    for disks, near in nearby.nearby_blocks(centres, reaches, places):
        measured[np.ix_(disks, near)] += 1
    assert (measured[cdist(centres, places) <= reaches[:, None]] == 1).all()
    assert measured.mean() < 0.25


@pytest.mark.parametrize("seed", range(4))
def test_a_table_is_the_same_in_any_blocks(seed, monkeypatch):
    stations, points = scattered(seed)
    arguments = (
        Instance.of(stations, points, Monitor()),
        np.arange(0, 900, 2),
        stations.max_radii.min() / np.arange(1, 151),
    )
    whole = build_table(*arguments, Monitor())
    monkeypatch.setattr(nearby, "BLOCK_PAIRS", 300)
    split = build_table(*arguments, Monitor())
    assert np.array_equal(whole.station, split.station)
    assert np.array_equal(whole.radius, split.radius)
    assert (whole.steps != split.steps).nnz == 0


@pytest.mark.parametrize("unclustered_pairs", [0, 10**9], ids=["clusters", "one by one"])
@pytest.mark.parametrize("seed", range(10))
def test_large_radii_are_never_priced_too_high_nor_much_too_low(seed, unclustered_pairs, monkeypatch):
    monkeypatch.setattr(bound_tuning.Clusters, "unclustered_pairs", unclustered_pairs)
    stations, points = scattered(seed)
    rng, everyone = np.random.default_rng(seed), np.arange(len(stations))
    distances = points.surface.distance(stations.places[:, None], points.places)
    order = distances.argsort(axis=1)
    radii = np.maximum(np.take_along_axis(distances, order, axis=1), stations.min_radii[:, None])
    costs = np.where(radii <= stations.max_radii[:, None], stations.costs(radii, everyone[:, None]), np.inf)
    # At these prices, disks of many sizes are close to paying.
    prices = rng.exponential(size=900) * np.quantile((costs / np.arange(1, 901))[:, 50:].min(axis=1), 0.3)
    values = costs - prices[order].cumsum(axis=1)
    listed_radii, lowest = radii[:, 10], stations.costs(stations.min_radii)
    least_listed = np.minimum(np.where(radii <= listed_radii[:, None], values, np.inf).min(axis=1), lowest)
    truth = np.minimum(values.min(axis=1), lowest)
    assert (truth < least_listed).sum() > 10

    large = LargeRadii(stations, points.reach_from(stations.places), np.arange(900), prices, listed_radii)
    least, wanted = large.price(least_listed, 0, Monitor())
    assert (least <= truth + 1e-9 * prices.sum()).all()
    assert least.sum() > truth.sum() - 0.25 * (least_listed - truth).sum()
    assert (wanted >= 0.999 * radii[everyone, values.argmin(axis=1)])[truth < least_listed].all()


def test_a_linear_program_gives_the_same_in_parts(monkeypatch):
    stations, points = scattered(1)
    table = build_table(Instance.of(stations, points, Monitor()), np.arange(900), np.full(150, 300.0), Monitor())
    disks = np.setdiff1d(np.arange(0, len(table.cost), 7), table.first)
    answers = []
    for entries in (10**9, 100):
        monkeypatch.setattr(bound_tuning.Programs, "entries_per_thread", entries)
        core = RestrictedLp(table, disks)
        start = Iterate(np.full(len(disks), 0.01), np.ones(900), np.zeros(len(core.stations)))
        answers.append(np.concatenate(core.improve(start, 20, 5, Monitor())))
    assert answers[1] == pytest.approx(answers[0], rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_growing_in_groups_covers_and_trimming_leaves_nothing_to_spare(seed, monkeypatch):
    monkeypatch.setattr(growing, "BLOCK_PAIRS", 0)
    monkeypatch.setattr(growing, "POINTS_PER_GROUP", 8)
    stations, points = scattered(seed)
    distances = points.surface.distance(stations.places[:, None], points.places)
    grown, _ = growing.grow(stations, points, stations.min_radii, Monitor())
    radii, _ = trimming.trim(stations, points, grown, np.ones(150, dtype=bool), Monitor())
    assert ((stations.min_radii <= radii) & (radii <= grown + 1e-6) & (grown <= stations.max_radii)).all()
    spare = (distances <= radii[:, None] + 1e-6).sum(axis=0) - points.needs
    assert spare.min() == 0
    is_on_rim = np.abs(distances - radii[:, None]) < 1e-5
    assert (is_on_rim & (spare == 0)).any(axis=1)[radii > stations.min_radii].all()


@pytest.mark.parametrize("seed", range(3))
def test_trimming_is_the_same_in_batches(seed, monkeypatch):
    stations, points = scattered(seed)
    grown, _ = growing.grow(stations, points, stations.min_radii, Monitor())
    arguments = stations, points, grown, np.ones(150, dtype=bool), Monitor()
    whole = trimming.trim(*arguments)[0]
    batches, incidence = [], trimming.incidence
    monkeypatch.setattr(trimming, "incidence", lambda *given: batches.append(incidence(*given)) or batches[-1])
    monkeypatch.setattr(search_tuning.Finishing, "trimmed_pairs", 200)
    assert np.array_equal(trimming.trim(*arguments)[0], whole)
    assert max(batch.nnz - batch.getnnz(axis=1).max() for batch in batches) <= 220


@pytest.mark.parametrize("seed", range(3))
def test_large_radii_collect_what_their_stations_see(seed):
    rng = np.random.default_rng(seed)
    problem = points_problem(rng.uniform(0, 1000, (20, 2)), rng.uniform(0, 1000, (300, 2)))
    sees, prices = rng.random((20, 300)) < 0.5, rng.uniform(0, 20_000, 300)
    stations = problem.stations
    points = problem.demand
    mask = (np.packbits(sees, axis=1), np.arange(20), np.arange(300))
    radii = LargeRadii(
        stations,
        Masked(points.surface, stations.places, points.places, None, *mask),
        np.arange(300),
        prices,
        np.zeros(20),
    )
    least, _ = radii.price(np.zeros(20), 0, Monitor())
    distances = cdist(problem.stations.places, points.places)
    incomes = ((distances[:, None] <= distances[..., None]) & sees[:, None]) @ prices
    exact = (distances**2 - incomes).min(axis=1).clip(max=0)
    assert (least <= exact).all()
    assert least.sum() == pytest.approx(exact.sum(), rel=0.03)


def test_rounding_nearly_covers_at_little_more_than_the_relaxation_costs():
    rng = np.random.default_rng(0)
    problem = points_problem(rng.uniform(0, 1000, (200, 2)), rng.uniform(0, 1000, (700, 2)), 2)
    schedule = Schedule(problem, Settings(), Clock(Monitor()))
    pricing = [schedule.relax() for _ in range(8)][-1]
    root, (lists, entry_of_disk) = schedule.relaxation, NeighbourLists.of(pricing.table)
    fractions = np.bincount(entry_of_disk, root.fractions.on(pricing.table))
    likeliest = entry_of_disk[lowest_per_group(pricing.table.station, -root.fractions.on(pricing.table))]
    assert (lists.spare(likeliest) < 0).mean() > 0.1
    start = Iterate(fractions, np.append(root.prices, 0), root.station_duals)
    choices = rounded(lists, start, lists.last, search_tuning.Rounding.whole_continuation, Monitor())
    assert (lists.spare(choices) < 0).mean() < 0.03
    assert lists.cost[choices].sum() < 1.05 * pricing.bound


def round_town():
    """A run whose first station is in the middle of the town, and covers all of it at a slightly higher weight."""
    rng = np.random.default_rng(0)
    stations, points = (places[np.hypot(*places.T) < 1] for places in (rng.uniform(-1, 1, (n, 2)) for n in (300, 6000)))
    weights = [1.05, *[1] * len(stations)]
    problem = points_problem(1000 * np.vstack([(0, 0), stations]), 1000 * points, weights=weights)
    return Schedule(problem, Settings(), Clock(Monitor()))


@pytest.mark.parametrize("sketches", [True, False])
def test_only_a_sketch_finds_a_disk_that_the_relaxation_does_not_list(sketches, monkeypatch):
    monkeypatch.setattr(operators, "OPERATORS", [each for each in Operator if sketches or each != Operator.SKETCHES])
    run = round_town()
    for _ in range(3):
        run.relax()
    assert run.relaxation.listed_radii[0] < 500
    radii = run.search.restart(run.instance, run.relaxation, run.anchors, 0, start=None, quick=False)
    assert (np.flatnonzero(radii > 0).tolist() == [0]) == sketches


def test_lowered_prices_prove_more_and_no_more_than_every_radius_allows(monkeypatch):
    # Eight stations at one spot each gain 0.2 % from the disk round all the points, which the table does not list.
    angles = np.arange(3000) * 2 * np.pi / 3000
    stations = np.random.default_rng(0).normal(0, 1e-3, (8, 2))
    problem = points_problem(stations, 1000 * np.column_stack([np.cos(angles), np.sin(angles)]))
    instance, points = Instance.of(problem.stations, problem.demand, Monitor()), np.arange(3000)
    monkeypatch.setattr(bound_tuning.Listing, "complete_entries", 0)
    listed_radii, nothing = np.full(8, 500.0), FractionalPlan(np.arange(8), np.full(8, OFF), np.ones(8))
    table, complete = (build_table(instance, points, radii, Monitor()) for radii in (listed_radii, np.full(8, np.inf)))
    bounds = []
    for without in (Operator.LOWERING, None):
        monkeypatch.setattr(operators, "OPERATORS", [each for each in Operator if each != without])
        start = np.full(3000, 1.002e6 / 3000), np.zeros(8), listed_radii
        bound, prices, _, _ = bound_from(instance, points, table, nothing, *start, Monitor())
        assert bound <= prices.sum() + complete.price(prices)[1].sum()
        bounds.append(bound)
    assert bounds[1] > 1.005 * bounds[0]


def test_a_guide_serves_only_the_disks_that_it_was_made_for():
    run = round_town()
    instance, (first, second) = run.instance, np.where(np.eye(2, len(run.incumbent.radii)), 900.0, OFF)
    guide = Guide.around(instance, run.relaxation, first, Monitor())
    assert guide.relaxation.fractions.radius[guide.relaxation.fractions.station == 0].min() >= 850
    assert guide.is_around(instance, first)
    assert not guide.is_around(instance, second)
    assert not guide.is_around(instance, np.where(first > 0, 700, OFF))


def test_a_large_plan_is_the_same_on_any_number_of_cores(monkeypatch):
    monkeypatch.setattr(tuning.Proving, "many_disks", 50)
    monkeypatch.setattr(search_tuning.Patching, "district_disks", 20)
    monkeypatch.setattr(bound_tuning.Programs, "entries_per_thread", 5000)
    rng = np.random.default_rng(0)
    problem = points_problem(rng.uniform(0, 1000, (300, 2)), rng.uniform(0, 1000, (1500, 2)), 2)
    plans = []
    for workers in (1, 2):
        monkeypatch.setattr(threads, "WORKERS", workers)
        plans.append(solve(problem, Settings(time_limit=600, target_gap=3)))
    assert plans[0].status is Status.TARGET_GAP
    assert is_covered(problem, plans[0].radii)
    assert plans[0].radii == pytest.approx(plans[1].radii, rel=1e-9)


def test_parallel_work_keeps_its_order_and_may_be_nested(monkeypatch):
    monkeypatch.setattr(threads, "WORKERS", 2)
    sums = threads.in_parallel(lambda row: sum(threads.in_parallel(lambda x: row * x, range(5))), range(50))
    assert sums == [10 * row for row in range(50)]


def test_a_helpers_error_reaches_the_caller(monkeypatch):
    monkeypatch.setattr(threads, "WORKERS", 2)
    caller, both = threading.current_thread(), threading.Barrier(2)

    def work(_):
        both.wait(60)
        if threading.current_thread() is not caller:
            raise KeyError

    with pytest.raises(KeyError):
        threads.in_parallel(work, range(2))
