import pytest


@pytest.fixture(autouse=True)
def _in_qgis(plugin):
    """Every test here runs with the plugin loaded."""
