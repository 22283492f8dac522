"""Path loss, and plans by radio on made-up ground."""

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import Point, box
from support.ground import dem_file, hills, wall

from diskmc_core import frames, limits
from diskmc_core.messages import VerificationError
from diskmc_core.radio.diffraction import Model, Paths

pytestmark = pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")

#: Its scale is 1 there.
CRS = "+proj=tmerc +lat_0=45 +lon_0=3 +x_0=1000 +y_0=1000 +ellps=WGS84"


def points(*xy, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(map(Point, xy)), crs=CRS)


@pytest.fixture
def ridge(tmp_path):
    return dem_file(tmp_path / "ridge.tif", wall(), crs=CRS)


@pytest.fixture
def rough(tmp_path):
    rng = np.random.default_rng(0)
    demand, sites = (points(*rng.uniform(0, 5900, (count, 2))) for count in (60, 12))
    return {"demand": demand, "dem": dem_file(tmp_path / "hills.tif", hills(1), crs=CRS), "sites": sites}


@pytest.mark.parametrize("repeats", [0, 7])
@pytest.mark.parametrize(
    ("km", "hill", "masts", "megahertz", "loss"),
    [
        (2, 0, (200, 200), 868, 97.1910),
        (10, 0, (30, 2), 868, 124.9529),
        (60, 0, (30, 2), 30, 149.4118),
        (60, 0, (30, 2), 6000, 213.4781),
        (8, 25, (30, 2), 433, 117.7760),
        (8, 300, (30, 2), 868, 154.3187),
        (90, 40, (10, 10), 150, 171.2785),
        (0.3, 5, (0.5, 2), 2400, 116.0668),
    ],
)
def test_losses_are_those_of_another_implementation_of_the_recommendation(km, hill, masts, megahertz, loss, repeats):
    t = np.minimum(np.arange(1, 40 + repeats), 39)[:, None] / 40
    grounds, heights = (hill * np.sin(4 * each) ** 2 for each in (np.array([[0], [1]]), t))
    paths = Paths(np.array([km]), np.array([40]), grounds, grounds + np.c_[list(masts)])
    model = Model(megahertz / 1000, 4 / 3)
    assert model.loss(paths, t, heights) == pytest.approx(loss, abs=1e-3)
    assert all(model.least_loss(paths, t[::step], heights[::step]) <= loss + 1e-3 for step in (1, 3, 16))


def test_a_signal_bends_over_a_ridge_and_the_margin_is_in_every_cost(ridge):
    homes, mast = points((500, 1000), (1500, 1000)), points((0, 1000))
    plan = frames.place_by_radio(homes, ridge, 130, 0, existing=mast, demand_height=30)
    free_space = 92.4 + 20 * np.log10(0.868 * np.array([0.5, 1.5]))
    near, far = plan.coverage["cost"] - free_space
    assert near == pytest.approx(20, abs=1e-3) and 55 < far < 65 and plan.coverage["depth"].tolist() == [1, 0]
    assert "a margin of 20 dB" in plan.report and "no trees, buildings, antenna patterns" in plan.report
    assert frames.place_by_radio(homes, ridge, count=1, sites=mast, demand_height=30).limit == pytest.approx(
        far + free_space[1]
    )


@pytest.mark.parametrize("limit", [125, 145])
def test_no_pair_is_skipped_that_holds(rough, limit):
    demand, dem, sites = rough.values()
    own = [frames.place_by_radio(demand, dem, 999, 0, existing=sites[at : at + 1]).coverage["cost"] for at in range(12)]
    coverage = frames.place_by_radio(demand, dem, limit, 0, existing=sites).coverage
    assert coverage["depth"].tolist() == (np.array(own) <= limit).sum(axis=0).tolist()
    assert coverage["cost"].tolist() == pytest.approx(np.min(own, axis=0))


def test_verification_catches_a_test_that_skips_too_much(rough, monkeypatch):
    honest = Model.least_loss
    monkeypatch.setattr(Model, "least_loss", lambda *arguments: honest(*arguments) + 10)
    with pytest.raises(VerificationError):
        frames.place_by_radio(**rough, limit=140, count=3)


def test_the_least_power_gives_each_station_the_setting_that_it_needs(ridge):
    homes, sites = points((500, 1000), (1900, 1000), (0, 0)), points((0, 1000), (2000, 1000), price=[2, 1])
    options = {"demand_height": 30, "least_power": True, "site_cost_field": "price", "existing": points((0, 10))}
    plan = frames.place_by_radio(homes, ridge, 108, sites=sites, **options)
    settings = 112.4 + 20 * np.log10(0.868 * np.array([0.5, 0.1]))
    assert plan.stations["setting"].tolist() == pytest.approx([*settings, 108], abs=1e-3)
    assert plan.cost == pytest.approx([2, 1] @ 10 ** ((settings - 108) / 10), rel=1e-3) and plan.status == "optimal"


def test_settings_hold_when_they_are_checked_on_another_window_of_the_dem(rough):
    demand, dem, sites = rough.values()
    demand = demand.cx[3000:, 3000:]
    plan = frames.place_by_radio(demand, dem, 170, sites=sites, least_power=True)
    stations = plan.stations.assign(setting=plan.stations["setting"] - 1e-10)
    assert frames.place_by_radio(demand, dem, count=0, existing=stations, limit_field="setting", limit=1).share == 100


def test_the_map_agrees_with_places_at_the_centres_of_its_cells(rough, tmp_path):
    cells = points(*100.0 * np.random.default_rng(0).integers(0, 60, (40, 2)))
    plan = frames.place_by_radio(cells, rough["dem"], 135, 0, existing=rough["sites"][:3])
    (west, step, _, north, _, _), coverage = plan.coverage_map.transform, plan.coverage
    rows, columns = (((north - cells.geometry.y) // step).astype(int), ((cells.geometry.x - west) // step).astype(int))
    depth, station, spare = plan.coverage_map.bands[:, rows, columns]
    assert depth.tolist() == coverage["depth"].tolist() and 0 < depth.astype(bool).sum() < 40
    assert station.tolist() == (coverage["station"] * (depth > 0)).tolist()
    assert spare == pytest.approx(np.where(depth > 0, 135 - coverage["cost"], np.nan), abs=1e-3, nan_ok=True)


def test_without_sites_a_station_goes_on_the_ridge_between_two_villages(ridge):
    villages = gpd.GeoDataFrame(geometry=[box(x, 900, x + 200, 1100) for x in (100, 1700)], crs=CRS)
    plan = frames.place_by_radio(villages, ridge, 125, spacing=100)
    assert plan.stations.geometry.x.tolist() == pytest.approx([1000], abs=1e-3) and len(plan.coverage) == 8


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"frequency": 2.4}, "looks like GHz.* 2400"),
        ({"frequency": 10_000}, "from 30 to 6000"),
        ({"limit": -137}, "sensitivity in dBm.* 151"),
        ({"limit": 14}, r"reaches nothing.* takes 1\d\d\.\d+ dB"),
        ({"max_radius": 10}, "reaches nothing.* MAX_RADIUS"),
        ({"count": 1, "least_power": True}, "LEAST_POWER goes with LIMIT alone"),
        ({"limit": None, "count": 1, "k": 2, "sites": points((0, 0), (0, 900))}, "COUNT is 1.* needs 2 new stations"),
        ({"sites": points((9000, 0))}, "lie outside DEM"),
    ],
)
def test_refusals(ridge, options, message):
    with pytest.raises(frames.InputError, match=message):
        frames.place_by_radio(points((500, 1000)), ridge, **{"limit": 130, "sites": points((0, 1000)), **options})


def test_too_many_pairs_are_refused(rough, monkeypatch):
    monkeypatch.setattr(limits, "MOST_LINKS", 100)
    with pytest.raises(frames.InputError, match="about 720 pairs"):
        frames.place_by_radio(**rough, limit=130)
