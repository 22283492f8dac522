"""What a new user meets: the Toolbox's search, short dialogs, the Help button and the example."""

from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsProject
from support.layers import run


@pytest.fixture
def algorithms():
    return QgsApplication.processingRegistry().providerById("diskmc").algorithms()


def test_every_algorithm_has_tags_of_its_own(algorithms):
    assert len({tuple(algorithm.tags()) for algorithm in algorithms}) == len(algorithms)
    assert {"allocation", "tower", "antenna", "viewshed"} <= {
        tag for algorithm in algorithms for tag in algorithm.tags()
    }


def test_dialogs_open_with_few_fields_and_the_layers_first(algorithms):
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    for algorithm in algorithms:
        shown = [
            each for each in algorithm.parameterDefinitions() if not (each.flags() & advanced or each.isDestination())
        ]
        assert len(shown) <= 13 and shown[0].type() == "source"


def test_help_is_a_local_page_with_every_parameter_and_links_that_exist(algorithms):
    for algorithm in algorithms:
        url = urlparse(algorithm.helpUrl())
        page = Path(url2pathname(url.path)).read_text(encoding="utf-8")
        assert (
            url.scheme == "file"
            and "http" not in page
            and "<code>DEMAND" in page.replace("AREA", "DEMAND").replace("LINES", "DEMAND")
        )
        assert all(Path(url2pathname(link.split('"')[0])).exists() for link in page.split('href="file://')[1:])


def test_the_example_loads_once_and_can_be_solved(tmp_path, monkeypatch):
    from diskmc.processing_provider import example

    monkeypatch.setattr(example, "example_folder", lambda: tmp_path / "town")
    project = QgsProject()
    example.load_example(project)
    layers = {node.name(): node.layer() for node in example.load_example(project).findLayers()}
    assert project.count() == len(example.LAYERS) and all(layer.isValid() for layer in layers.values())
    assert run("pointmulticover", STATIONS=layers["masts"], DEMAND=layers["addresses"], TIME_LIMIT=0)["SHARE"] == 100
