"""Random mixes of options on tiny problems, against brute force.

DISKMC_MIXES=2000 runs that many, and DISKMC_FIRST_MIX moves on to other seeds.
"""

import os

import numpy as np
import pytest
from shapely.geometry import Point
from support.clocks import count_time_in_looks
from support.mixes import HAIR, CoverMix, PlaceMix

from diskmc_core import frames
from diskmc_core.frames import InputError, check_cover, place_stations

FIRST = int(os.environ.get("DISKMC_FIRST_MIX", "0"))
SEEDS = range(FIRST, FIRST + int(os.environ.get("DISKMC_MIXES", "70")))
#: Mixes that reach rare branches: a spacing round one point, a budget that covers nothing, a radius of 0, free reach.
RARE_SEEDS = 391, 612, 1527, 1988
#: On the clock of `count_time_in_looks`. A run that is not NEAR brute force after the first must be after the second.
TIME_LIMITS, NEAR = (0.6, 15), 1.25

pytestmark = pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    count_time_in_looks(monkeypatch)
    monkeypatch.setattr("diskmc_core.optimiser.partial.tuning.Detail.area_cells", 4000)
    monkeypatch.setattr("diskmc_core.optimiser.partial.tuning.Detail.line_cells", 1500)
    monkeypatch.setattr("diskmc_core.placement.tuning.Sampling.fewest_points", 300)
    monkeypatch.setattr("diskmc_core.placement.tuning.Turns.least_seconds", 2)


def at_most(one, other):
    return one <= other + 1e-6 * abs(other) + 1e-4


def meets(covered, demand, options, in_reach, margin=0.0):
    """Say whether the covered cells, on the last axis, do what was asked of those in reach."""
    asked = in_reach | (not options["skip_unreachable"])
    if options.get("cover_share", 100) == 100:
        return (covered | ~asked).all(axis=-1)
    return covered @ demand.values >= options["cover_share"] / 100 * demand.values[asked].sum() * (1 - 1e-12) + margin


def assert_value_is_true(result, demand, surely, possibly):
    """The result, brute force and the check agree on what the disks cover."""
    assert surely @ demand.values - demand.rounding <= result.value <= possibly @ demand.values + demand.rounding
    if len(result.disks):
        verdict = check_cover(result.disks, demand.layer, **demand.options)
        assert verdict.value == pytest.approx(result.value, abs=demand.rounding)
        assert surely.all() <= verdict.covered <= possibly.all()


def assert_status_is_earned(result, options):
    assert result.gap <= {"optimal": 1.001e-5, "target_gap": options["target_gap"]}.get(result.status, np.inf)


def solve(mix, time_limit):
    """Assert all that a solver promises, and say whether it has come near the optimum."""
    demand, options, budget = mix.demand, mix.options, mix.options.get("budget")
    longest, covered = mix.plans.max(axis=0), demand.surely(mix.distances, mix.plans)
    values, may_be_in_reach = covered @ demand.values, demand.possibly(mix.distances, longest)
    if budget is None:
        is_plan = meets(covered, demand, options, may_be_in_reach, demand.rounding * bool(demand.extent))
    else:
        is_plan = mix.costs <= budget
    try:
        result = getattr(frames, f"cover_{demand.kind}")(mix.stations, demand.layer, time_limit=time_limit, **options)
    except InputError:
        assert not is_plan.any()
        return True

    radii = np.full(len(mix.xy), -1.0)
    radii[result.disks["id"].to_numpy(dtype=int)] = result.disks["radius"]
    assert (radii >= mix.least - HAIR).all() and (radii <= mix.longest + HAIR).all()
    # No two places are 1500 m apart, and the published algorithm triples radii.
    assert radii.max() <= 1501 * (1 + 4 * options.get("method", 0))
    assert result.cost == pytest.approx(mix.cost(radii), rel=1e-6, abs=1e-6)
    possibly = demand.possibly(mix.distances, radii)
    assert_value_is_true(result, demand, demand.surely(mix.distances, radii), possibly)
    assert_status_is_earned(result, options)
    assert at_most(result.lower_bound, mix.costs[values >= result.value + demand.rounding].min(initial=np.inf))
    if budget is None:
        assert meets(possibly, demand, options, demand.surely(mix.distances, longest), -demand.rounding)
        best = mix.costs[is_plan].min(initial=np.inf)
        assert at_most(result.lower_bound, best)
        is_best, is_near = at_most(result.cost, best), at_most(result.cost, NEAR * best) or options.get("method")
    else:
        best = values[is_plan].max() - demand.rounding
        assert at_most(result.cost, budget) and at_most(best, result.upper_bound)
        is_best, is_near = at_most(best, result.value), at_most(best, NEAR * result.value)
    assert is_best or result.status not in ("optimal", "precision_limit")
    return is_near


def place(mix, time_limit):
    """Do the same for Place Stations."""
    demand, options, margin = mix.demand, mix.options, mix.demand.rounding * bool(mix.demand.extent)
    sizes, asked = mix.layouts()
    surely_in_reach, may_be_in_reach = mix.in_reach()
    if mix.count is None:
        scores = sizes[meets(asked <= mix.radius, demand, options, may_be_in_reach, margin)]
    elif mix.radius is None:
        radii = np.unique(np.append(asked[np.isfinite(asked)], 0))
        radii = radii[np.linspace(0, len(radii) - 1, 300).astype(int)]
        scores = radii[[meets(asked <= radius, demand, options, may_be_in_reach, margin).any() for radius in radii]]
    else:
        scores = demand.rounding - (asked <= mix.radius) @ demand.values
    best = scores.min() if len(scores) else np.inf
    try:
        result = place_stations(demand.layer, time_limit=time_limit, **options)
    except InputError:
        # The most value is refused if no new station could add any.
        assert best == np.inf or (mix.count and mix.radius and (asked[:, demand.needs > 0] == np.inf).all())
        return True

    xy = result.points[result.points["existing"] == 0][["center_x", "center_y"]].to_numpy(dtype=float)
    assert result.disk_count == len(xy) <= (mix.count or np.inf) and len(result.points) == len(xy) + len(mix.existing)
    assert result.radius == pytest.approx(mix.radius or result.radius) and mix.keeps_spacing(xy, HAIR)
    if mix.sites == "given":
        assert all((xy == spot).all(axis=1).sum() <= (mix.spots == spot).all(axis=1).sum() for spot in xy)
    assert mix.shape is None or all(mix.shape.distance(Point(spot)) < 0.01 for spot in xy)
    surely, possibly = (
        mix.asked_radii(demand.distances(xy), side * (demand.extent + HAIR)) <= result.radius for side in (1, -1)
    )
    assert_value_is_true(result, demand, surely, possibly)
    assert_status_is_earned(result, options)
    if mix.count and mix.radius:
        score, bound = -result.value, -result.upper_bound
    else:
        score, bound = result.radius if mix.count else len(xy), result.lower_bound
        assert meets(possibly, demand, options, surely_in_reach, -demand.rounding)
    assert at_most(bound, best) and at_most(bound, score)
    assert at_most(score, best) or result.status not in ("optimal", "precision_limit")
    return at_most(score, best + abs(best) * (NEAR - 1))


@pytest.mark.parametrize("seed", sorted({*SEEDS, *RARE_SEEDS}))
def test_a_mix_ends_in_a_verified_plan_or_a_true_refusal(seed):
    rng = np.random.default_rng(seed)
    run, mix = (place, PlaceMix(rng)) if seed % 2 else (solve, CoverMix(rng))
    assert any(run(mix, time_limit) for time_limit in TIME_LIMITS), "The search has stalled."
