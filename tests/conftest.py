"""Load the checkout as QGIS does, as a package called diskmc, and keep Hypothesis seeded and quick."""

import sys

import pytest
from hypothesis import HealthCheck, settings
from support.paths import ROOT

settings.register_profile(
    "diskmc", derandomize=True, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck), database=None
)
settings.load_profile("diskmc")


@pytest.fixture(scope="session")
def plugins_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plugins")
    (folder / "diskmc").symlink_to(ROOT, target_is_directory=True)
    sys.path.insert(0, str(folder))
    return folder


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing, plugins_folder):
    import diskmc

    loaded = diskmc.classFactory(None)
    loaded.initGui()
    yield loaded
    loaded.unload()
