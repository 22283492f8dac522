"""The manual's first run, at the pace of a person who looks at each map."""

import json

import pytest
from support.paths import ROOT

NO_CODE = "PROJ:+proj=tmerc +lat_0=45 +lon_0=4 +ellps=intl +towgs84=-87,-98,-121 +units=m"


@pytest.mark.parametrize("crs", ["EPSG:27572", NO_CODE])
def test_layers_work_after_the_threads_that_made_them_have_ended(crs, profile, town):
    script = ROOT / "tests" / "support" / "paused_runs.py"
    found = json.loads(profile.python(script, profile.plugins, town, crs, MALLOC_PERTURB_="165").stdout)
    from_expired_layer, from_file = found.pop("costs")
    assert from_expired_layer == pytest.approx(from_file, rel=1e-9)
    assert found.pop("gaps") > 0
    assert found == {
        "native_layer_expired": True,
        "disks_are_drawn": True,
        "addresses_covered": True,
        "town_covered": False,
        "gaps_are_drawn": True,
        "file_has_the_crs": True,
        "gaps_after_the_model": 0,
    }
