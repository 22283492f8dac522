"""Count, radius and value lie on one curve, so the answers to the three questions must agree."""

import geopandas as gpd
import numpy as np
import pytest
from support.clocks import count_time_in_looks

from diskmc_core.frames import place_stations


def points(xy, **columns):
    return gpd.GeoDataFrame(columns, geometry=gpd.points_from_xy(*xy.T), crs=32631)


def asker(seed, are_given, monkeypatch, size=24):
    rng = np.random.default_rng(seed)
    demand = points(rng.uniform(0, 1000, (size, 2)), people=rng.integers(1, 20, size))
    common = {"k": 1 + seed % 2, "value_field": "people", "metric_crs": 32631, "target_gap": 0}
    common["sites"] = points(rng.uniform(0, 1000, (30, 2))) if are_given else None

    def ask(time_limit=2.5, **question):
        count_time_in_looks(monkeypatch)
        return place_stations(demand, time_limit=time_limit, **question, **common)

    return ask


@pytest.mark.parametrize("are_given", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_no_answer_is_beaten_by_the_answer_to_another_question(seed, are_given, monkeypatch):
    ask = asker(seed, are_given, monkeypatch)
    counts = [ask(radius=260, cover_share=share).disk_count for share in (50, 70, 85)]
    assert counts == sorted(counts)
    count = counts[1]
    assert ask(radius=260, count=count - 1).share < 70 <= ask(radius=260, count=count).share
    radius = ask(count=count, cover_share=70).radius
    assert radius <= 260 and ask(radius=0.97 * radius, count=count).share < 70


@pytest.mark.parametrize("are_given", [False, True])
@pytest.mark.parametrize(
    "question", [{"radius": 150, "cover_share": 60}, {"count": 4, "cover_share": 60}, {"count": 4}]
)
def test_a_run_that_ends_before_its_limit_gives_the_same_plan_on_a_machine_of_any_speed(
    question, are_given, monkeypatch
):
    rng, plans = np.random.default_rng(0), []
    demand = points(rng.uniform(0, 1000, (150, 2)))
    for seconds_per_look, time_limit in ((1e-3, 300), (1e-6, 30)):
        count_time_in_looks(monkeypatch, seconds_per_look)
        options = {"time_limit": time_limit, "target_gap": 8, "metric_crs": 32631, **question}
        plans.append(place_stations(demand, sites=demand if are_given else None, **options))
    assert plans[0].status != "time_limit" and plans[0].points.equals(plans[1].points)
