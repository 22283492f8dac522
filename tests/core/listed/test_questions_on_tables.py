"""Every question on a small table, with any mix of options, against trying every choice."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from support.clocks import count_time_in_looks

from diskmc_core import frames
from diskmc_core.messages import VerificationError
from diskmc_core.reach.costs import TableCosts

pytestmark = pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")


def random_question(seed):
    rng = np.random.default_rng(seed)
    places, sites, old = rng.integers(1, 14), rng.integers(1, 8), rng.choice([0, 0, 1, 2])
    scale = rng.choice([1, 1, 1e-7, 1e6])
    costs = scale * rng.uniform(0, 10, (places, sites + old)).round(rng.choice([0, 6]))
    costs[rng.random(costs.shape) < rng.choice([0, 0.3])] = np.nan
    demand = pd.DataFrame({"k": rng.choice([0, 1, 1, 1, 1, 2], places), "v": rng.integers(0, 9, places) * 1.0})
    demand.loc[0, "v"] += rng.choice([1, 0.3])
    own = np.where(rng.random(sites + old) < 0.3, scale * rng.uniform(0, 10, sites + old), np.nan)
    own[0], prices = np.nan, rng.integers(0, 6, sites + old) * rng.choice([1, 0.37, 1e6])
    stations = pd.DataFrame({"own": own, "price": prices})
    options = {"k_field": "k", "value_field": "v", "limit_field": "own", "site_cost_field": "price"}
    options = {name: field for name, field in options.items() if rng.random() < 0.5}
    options |= [
        {"limit": 6 * scale},
        {"count": int(rng.integers(1, 5))},
        {"limit": 4 * scale, "count": int(rng.integers(0 if old else 1, 4))},
        {"limit": 4 * scale, "budget": prices.mean() * rng.uniform(0, 3)},
    ][seed % 4]
    options |= {
        "skip_unreachable": bool(rng.random() < 0.5),
        "cover_share": rng.choice([100, 70]) if seed % 4 < 2 else 100,
    }
    return demand, costs, stations[:sites], stations[sites:], options


def optimum(demand, costs, sites, existing, options):
    """Return the least cost, the least limit or the most value; or None if no choice meets the goal."""
    count, budget, limit = (options.get(name) for name in ("count", "budget", "limit"))
    needs, values = (
        demand[options[name]].to_numpy() if name in options else np.ones(len(demand))
        for name in ("k_field", "value_field")
    )
    own = (
        pd.concat([sites, existing])["own"].to_numpy() if "limit_field" in options else np.full(costs.shape[1], np.nan)
    )
    prices = sites["price"].to_numpy() if "site_cost_field" in options else np.ones(len(sites))

    def covered(chosen, limit):
        on = [*chosen, *range(len(sites), costs.shape[1])]
        return (costs[:, on] <= np.where(np.isnan(own), limit, own)[on]).sum(axis=1) >= needs

    choices = [list(some) for size in range(len(sites) + 1) for some in combinations(range(len(sites)), size)]
    choices = [some for some in choices if len(some) <= (9 if count is None else count)]
    if limit is not None and (count, budget) != (None, None):
        return max(
            values[covered(some, limit)].sum() for some in choices if budget is None or prices[some].sum() <= budget
        )
    wanted = covered(range(len(sites)), limit or np.inf) | (not options["skip_unreachable"])

    def suffices(chosen, limit):
        if options["cover_share"] == 100:
            return covered(chosen, limit)[wanted].all()
        return values[covered(chosen, limit)].sum() >= 0.7 * values[wanted].sum() * (1 - 1e-12)

    if limit is not None:
        return min((prices[some].sum() for some in choices if suffices(some, limit)), default=None)
    levels = np.unique(np.nan_to_num(np.append(costs, 0)))
    largest = [some for some in choices if len(some) == len(choices[-1])]
    return next((level for level in levels if any(suffices(some, level) for some in largest)), None)


@pytest.mark.parametrize("seed", range(120))
def test_the_answer_is_the_optimum_and_the_bound_is_true(seed, monkeypatch):
    count_time_in_looks(monkeypatch)
    demand, costs, sites, existing, options = question = random_question(seed)
    best = optimum(*question)
    arguments = {"sites": sites, "existing": existing, "target_gap": 0, "time_limit": 3, **options}
    if best is None:
        with pytest.raises(frames.NoCoverError):
            frames.place_by_table(demand, costs, **arguments)
        return
    plan = frames.place_by_table(demand, costs, **arguments)
    if plan.upper_bound is not None:
        assert plan.value == pytest.approx(best) and plan.upper_bound >= best * (1 - 1e-9)
        assert plan.cost <= options.get("budget", np.inf) and plan.station_count <= options.get("count", 9)
    else:
        assert (plan.cost if "limit" in options else plan.limit) == pytest.approx(best, rel=1e-9, abs=0)
        assert plan.lower_bound <= best * (1 + 1e-9)
    coverage = plan.coverage
    values = demand["v"] if "value_field" in options else pd.Series(1, demand.index)
    assert values[coverage["depth"] >= coverage["needed"]].sum() == pytest.approx(plan.value)
    assert len(plan.links) == np.minimum(coverage["depth"], coverage["needed"]).sum()
    assert len(plan.stations) == plan.station_count + len(existing)
    assert "What is proved" in plan.report and "Map of the plan" not in plan.report


@pytest.mark.parametrize(
    "fault",
    [
        lambda pairs: pairs._replace(cost=pairs.cost / 2),
        lambda pairs: pairs.subset(pairs.point > 0),
        lambda pairs: pairs._replace(point=pairs.point + 1),
    ],
)
def test_verification_refuses_pairs_that_a_second_reckoning_does_not_find(fault, monkeypatch):
    honest = TableCosts.pairs
    monkeypatch.setattr(TableCosts, "pairs", lambda *arguments: fault(honest(*arguments)))
    with pytest.raises(VerificationError):
        frames.place_by_table(None, [[1], [2], [9]], limit=3, count=1)
