"""The manual's commands and examples run, and its links lead somewhere."""

import os
import re
import shutil
import subprocess

import geopandas as gpd
import pytest
from qgis.core import QgsApplication
from support.command_line import QGIS_PROCESS, Profile
from support.paths import ROOT


def blocks(page, language):
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)
    assert found
    return found


@pytest.fixture
def folder(town, tmp_path):
    return shutil.copytree(town, tmp_path / "town")


@pytest.mark.parametrize("page", ["first-run.md", "recipes.md"])
def test_commands(page, folder, tmp_path):
    profile = Profile(tmp_path / "home")
    if page == "first-run.md":
        profile.call(QGIS_PROCESS, "plugins", "disable", "diskmc")
    # Each solver gets a short time limit, and otherwise the command as printed.
    prelude = f"""
        cd "{folder}"
        PATH="{ROOT / "examples"}:$PATH"
        qgis_process() {{
            [[ "$*" =~ multicover|diskmc:place ]] && set -- "$@" TIME_LIMIT=1
            command {QGIS_PROCESS} "$@"
        }}
    """
    for block in blocks(page, "bash"):
        profile.call("bash", "-ec", prelude + block)
        for name in re.findall(r"\b(?:OUTPUT|COVERAGE|DRIVERS|POINTS|REACHED)=(\S+)", block):
            assert not gpd.read_file(folder / name).empty, name


def test_python_example(folder, monkeypatch):
    monkeypatch.chdir(folder)
    (example,) = blocks("python.md", "python")
    names = {}
    exec(example, names)
    assert gpd.read_file("plan.gpkg")["weight"].sum() == pytest.approx(names["result"].cost)
    assert names["fence"].coverage["depth"].min() >= 1


def test_links():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for target in re.findall(r"]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_reference_has_every_parameter(plugin):
    reference = "".join(
        (ROOT / "docs" / page).read_text(encoding="utf-8") for page in ("parameters.md", "roads.md", "radio.md")
    )
    for algorithm in QgsApplication.processingRegistry().providerById("diskmc").algorithms():
        for item in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()):
            assert f"`{item.name()}`" in reference


@pytest.mark.downloads
def test_the_readmes_demo(tmp_path):
    subprocess.run([ROOT / "scripts" / "demo", tmp_path], env={**os.environ, "TIME_LIMIT": "1"}, check=True)
    assert (tmp_path / "plans.png").stat().st_size > 10_000
    assert all(
        len(gpd.read_file(tmp_path / f"disks_{name}.gpkg")) >= 2 for name in ("area", "share", "fewest", "radius")
    )
