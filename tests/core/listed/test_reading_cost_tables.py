"""Tables of costs as routing services and spreadsheets write them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import MultiPoint, Point, box
from support.notes import Notes

from diskmc_core import frames, limits
from diskmc_core.inputs.listed import cost_rows
from diskmc_core.monitor import Monitor

FIELDS = {"costs_site_field": "from", "costs_demand_field": "to", "costs_field": "min"}
ROWS = [(7, "a", 1), (7, "b", 2), (7, "c", 9), (8, "b", 1), (8, "c", 3)]


def place(rows=ROWS, sites=(7, 8), places="abc", **options):
    layers = {"demand": pd.DataFrame({"id": list(places)}), "sites": pd.DataFrame({"id": list(sites)})}
    table = pd.DataFrame(rows, columns=list(FIELDS.values()))
    return frames.place_by_table(
        costs=table, **{"limit": 3, **layers, **FIELDS, **options}, site_id_field="id", demand_id_field="id"
    )


@pytest.mark.filterwarnings("error::diskmc_core.frames.DiskMCWarning")
@pytest.mark.parametrize("sites", [(7, 8), (7.0, 8.0), ("007", " 8")])
def test_ids_match_as_numbers_where_one_side_holds_numbers(sites):
    plan = place(sites=sites)
    assert plan.stations[["station", "served", "sole", "worst"]].to_numpy().tolist() == [[1, 1, 1, 1], [2, 2, 1, 3]]


def test_coverage_names_the_best_station_even_past_the_limit():
    with pytest.warns(frames.DiskMCWarning, match=r'features 3 \(1\) have ids in field "id" that the table .* "d"'):
        coverage = place(places="abcd", count=1, limit=2).coverage
    assert coverage["cost"].tolist()[:3] == [1, 2, 9] and coverage["depth"].tolist() == [1, 1, 0, 0]
    assert coverage[["station", "cost"]].iloc[3].isna().all()


def test_the_least_of_repeated_pairs_counts_and_an_empty_cost_is_out_of_reach():
    rows = [*ROWS, (7, "c", "2,5"), (8, "a", None), (8, "a", "NA")]
    assert place(rows).links["cost"].tolist() == [1, 2, 2.5]


def test_an_existing_station_with_the_id_of_a_site_takes_that_site():
    with pytest.raises(frames.NoCoverError):
        place(existing=pd.DataFrame({"id": [7]}), k=2, places="a", rows=ROWS[:1], sites=[7])
    plan = place(existing=pd.DataFrame({"id": [7]}))
    assert plan.stations[["id", "existing"]].to_numpy().tolist() == [[8, 0], [7, 1]] and plan.value_before == 2


@pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"rows": [*ROWS, (8, "a", -1)]}, r'field "min" has negative costs \(1\), such as -1 in row 6'),
        ({"rows": [*ROWS, (8, "a", "far")]}, 'field "min" has "far". That is not a number'),
        ({"sites": (7, 7.0)}, 'features 0, 1 have the same id in field "id": "7.0"'),
        ({"sites": (7, None)}, 'feature 1 has no id in field "id"'),
        ({"sites": (1, 2)}, 'field "from" has ids that match no feature of "sites", in 5 of 5 rows: "7", "8"'),
        (
            {"costs_site_field": "to", "costs_demand_field": "from"},
            'look swapped: "to" has ids of the demand, such as "a"',
        ),
        ({"costs_field": "km"}, 'no field "km"'),
        ({"costs_field": None}, "needs these fields too: COSTS_FIELD"),
        ({"limit": 2}, "1 of 3 points .* features 2. .* The farthest is 3 from"),
        ({"limit": 2, "cover_share": 90}, "only 66.666 %"),
        ({"count": 1, "budget": 1}, "COUNT and BUDGET"),
        ({"count": 0}, "there are none. Choose EXISTING"),
        ({"limit": None}, "Set LIMIT"),
    ],
)
def test_refusals_name_the_field_and_an_example(changes, message):
    with pytest.raises(frames.InputError, match=message):
        place(**changes)


def test_rows_that_match_nothing_are_told_of():
    with pytest.warns(frames.DiskMCWarning, match='in 1 of 6 rows: "9"'):
        assert place([*ROWS, (9, "a", 0)]).station_count == 2


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MOST_PAIRS", 4)
    with pytest.raises(frames.InputError, match="more than 4 rows"):
        place()


@pytest.mark.parametrize("crs", [None, 32631])
def test_each_feature_is_one_place_whatever_its_geometry(crs):
    shapes = [MultiPoint([(5e5, 5e6), (5e5, 5.1e6)]), box(5e5, 5e6, 5e5 + 2, 5e6 + 2), None]
    plan = place(demand=gpd.GeoDataFrame({"id": list("abc")}, geometry=shapes, crs=crs))
    assert plan.value == 3 and list(plan.coverage.geometry) == [Point(5e5, 5e6), Point(5e5 + 1, 5e6 + 1), None]


def test_a_matrix_has_a_row_for_each_place():
    assert frames.place_by_table(None, np.array([[1, 5], [2, 1], [9, 3]]), count=1).stations["id"].tolist() == [1]
    with pytest.raises(frames.InputError, match=r"shape \(2, 3\), where \(3, 3\)"):
        frames.place_by_table(pd.DataFrame(index=range(3)), np.ones((2, 3)), 1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "cp1252"])
def test_ids_that_differ_by_an_accent_stay_apart_however_late_they_come(encoding, tmp_path):
    path, notes = tmp_path / "costs.csv", Notes()
    path.write_text("a,b,c\n" + f"{'x' * 5000},1,1\n" * 1000 + "é,1,1\nè,1,1\n", encoding=encoding)
    rows = cost_rows.read_cost_rows("costs", "abc", cost_rows.delimited_batches(path, "abc", notes), notes)
    assert rows.sites.distinct[1:] == ["é", "è"]
    assert any("Windows-1252" in warning for warning in notes.warnings) == (encoding == "cp1252")


def test_one_notation_holds_across_batches():
    def read(*costs):
        return cost_rows.read_cost_rows("t", "abc", ([[1], [1], [cost]] for cost in costs), Monitor()).costs.tolist()

    assert read("3", "1,500", "2,5") == [3, 1.5, 2.5]
    with pytest.raises(frames.InputError, match=r'has "1\.500"'):
        read("1.500", "2,5")
