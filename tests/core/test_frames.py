"""The Python door explains itself: its keywords are the options, and its docstrings name them all."""

import inspect
import pydoc
import re
from dataclasses import fields

import geopandas as gpd
import pytest
from shapely.geometry import Point

from diskmc_core import frames
from diskmc_core.inputs.listed.options import RadioOptions, RoadOptions, TableOptions
from diskmc_core.inputs.options import Options, PlacementOptions
from diskmc_core.inputs.plans import NOT_FOR_THE_CHECK

OPTIONS = [option.name for option in fields(Options)]
#: The arguments that may be positional, and the options.
FUNCTIONS = {
    "cover_points": (["stations", "demand", "k", "alpha"], OPTIONS),
    "cover_lines": (["stations", "lines", "k", "alpha"], OPTIONS),
    "cover_polygons": (["stations", "area", "k", "alpha"], OPTIONS),
    "check_cover": (["stations", "demand", "k", "alpha", "radius_field", "dem"], OPTIONS),
    "place_stations": (["demand", "radius", "count", "sites", "existing", "dem"], PlacementOptions.NAMES),
    "place_by_road": (["demand", "roads", "limit", "count", "sites", "existing"], RoadOptions.NAMES),
    "place_by_radio": (["demand", "dem", "limit", "count", "sites", "existing"], RadioOptions.NAMES),
    "place_by_table": (["demand", "costs", "limit", "count", "sites", "existing"], TableOptions.NAMES),
}


def entries(documented, heading):
    """Return the type and the text of each name in a numpydoc section."""
    section = inspect.getdoc(documented).split(f"{heading}\n{'-' * len(heading)}\n")[1].split("\n\n")[0]
    found = re.findall(r"^(\w[\w, ]*?)(?: : (.*))?\n((?:    .*\n?)+)", section, re.MULTILINE)
    return {name: (kind, " ".join(text.split())) for names, kind, text in found for name in names.split(", ")}


def test_every_function_is_listed_here():
    assert {name for name in frames.__all__ if name.islower()} == set(FUNCTIONS)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_keywords_and_defaults_are_those_of_the_options(name):
    positional, options = FUNCTIONS[name]
    parameters = inspect.signature(getattr(frames, name)).parameters
    assert [key for key, each in parameters.items() if each.kind is not each.KEYWORD_ONLY] == positional
    assert set(parameters) == {*positional, *options, *["dem"] * ("_by_" not in name)}
    kind = {"road": RoadOptions, "radio": RadioOptions, "table": TableOptions}.get(
        name.split("_")[-1], PlacementOptions
    )
    assert {key: parameters[key].default for key in options} == {key: getattr(kind, key) for key in options}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_help_gives_every_parameter_with_its_default(name):
    function = getattr(frames, name)
    parameters, documented = inspect.signature(function).parameters, entries(function, "Parameters")
    assert set(documented) == set(parameters)
    for key, (kind, text) in documented.items():
        default = parameters[key].default
        if default is None:
            assert kind.endswith(", optional") or text.startswith("Not used"), key
        elif default is not inspect.Parameter.empty and not text.startswith("Not used"):
            assert eval(kind.split(", default ")[1]) == default, key
    assert "time_limit: 'float' = 30" in pydoc.render_doc(function)


def test_the_solvers_describe_their_shared_keywords_alike():
    points, lines, polygons = (entries(getattr(frames, name), "Parameters") for name in list(FUNCTIONS)[:3])
    for key in set(OPTIONS) - {"target", "epsilon"}:
        assert points[key] == lines[key] == polygons[key], key


def test_the_check_says_which_keywords_it_does_not_use():
    documented = entries(frames.check_cover, "Parameters")
    assert {key for key, (_, text) in documented.items() if text.startswith("Not used")} == set(NOT_FOR_THE_CHECK)


@pytest.mark.parametrize("result", [frames.Result, frames.Placement, frames.Verdict, frames.Allocation])
def test_results_describe_every_field(result):
    assert list(entries(result, "Attributes")) == [each.name for each in fields(result) if each.name[0] != "_"]


def test_one_dictionary_of_options_serves_a_plan_and_its_check():
    stations, demand = (gpd.GeoDataFrame(geometry=[Point(x, 0)]) for x in (0, 3))
    options = {"metric_crs": 3857, "alpha": 1, "max_radius": 5, "seed": 7}
    result = frames.cover_points(stations, demand, **options)
    assert (result.cost, result.disk_count) == (pytest.approx(3), 1)
    assert "coverage" not in vars(result) and result.coverage is result.coverage
    with pytest.warns(frames.DiskMCWarning, match="Not used by the check: MAX_RADIUS, SEED"):
        assert frames.check_cover(result.disks, demand, **options).covered
