"""The zip keeps the plugin repository's rules, installs, runs and speaks its languages."""

import configparser
import json
import re
import zipfile

import pytest
from support.command_line import QGIS_PROCESS, Profile
from support.paths import ROOT

from scripts import translations
from scripts.plugin_zip import build

INSTALL = """
import os
import pyplugin_installer
from qgis.core import QgsSettings
try:
    pyplugin_installer.instance().installFromZipFile({path!r})
    QgsSettings().sync()
finally:
    os._exit(0)
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build(tmp_path_factory.mktemp("dist"), {})


@pytest.fixture(scope="module")
def installed(archive, tmp_path_factory):
    """A new profile, into which QGIS itself has installed the zip."""
    profile = Profile(tmp_path_factory.mktemp("home"), linked=False)
    (profile.home / "install.py").write_text(INSTALL.format(path=str(archive)))
    profile.call(
        "xvfb-run",
        "--auto-servernum",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--code",
        profile.home / "install.py",
        QT_QPA_PLATFORM="xcb",
    )
    return profile


def test_the_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names, metadata = opened.namelist(), configparser.ConfigParser(interpolation=None)
        metadata.read_string(opened.read("diskmc/metadata.txt").decode())
    general = metadata["general"]
    assert archive.stat().st_size < 25e6
    assert all(
        name.startswith("diskmc/") and not re.search(r"/\.|__pycache__|/tests/|\.(so|dll|pyc|sh)$", name)
        for name in names
    )
    assert {"diskmc/LICENSE", "diskmc/__init__.py", f"diskmc/{general['icon']}"} <= set(names)
    assert all(package in general["about"] for package in ("numpy", "scipy", "shapely", "pyproj"))
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"], general.get("supportsQt6")) == (
        "3.22",
        "4.99",
        None,
    )
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()


def test_contacts_go_into_the_metadata(tmp_path):
    with zipfile.ZipFile(build(tmp_path, {"tracker": "where-it-is-published"})) as opened:
        assert "\ntracker=where-it-is-published\n" in opened.read("diskmc/metadata.txt").decode()


def test_it_installs_and_runs(installed, town, tmp_path):
    files = {"STATIONS": town / "masts.gpkg", "AREA": town / "town.gpkg", "OUTPUT": tmp_path / "disks.gpkg"}
    assert not (installed.plugins / "diskmc").is_symlink()
    assert installed.results("diskmc:polygonmulticover", TARGET_GAP=20, **files)["DISK_COUNT"] > 0


@pytest.mark.parametrize(
    ("locale", "name", "error"),
    [
        ("fr_FR", "Multicouverture de polygones", "Réduisez k ou ajoutez des stations"),
        ("es", "Multicobertura de polígonos", "Reduzca k o añada estaciones"),
    ],
)
def test_it_speaks_the_locale(locale, name, error, installed, town, tmp_path):
    (settings,) = installed.folder.glob("QGIS/QGIS*.ini")
    before = settings.read_text()
    settings.write_text(
        re.sub(r"\[locale\][^[]*", "", before) + f"\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
    )
    try:
        about = json.loads(
            installed.call(QGIS_PROCESS, "--json", "help", "diskmc:polygonmulticover", LANG="C.UTF-8").stdout
        )
        files = {"STATIONS": town / "masts.gpkg", "AREA": town / "town.gpkg", "OUTPUT": tmp_path / "disks.gpkg"}
        done = installed.process(
            "diskmc:polygonmulticover", check=False, environment={"LANG": "C.UTF-8"}, K=99, **files
        )
    finally:
        settings.write_text(before)
    assert about["algorithm_details"]["name"] == name
    assert error in done.stdout + done.stderr


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(language):
    translated = translations.read(language)
    assert set(translated) == set(translations.source_texts()), "run python -m scripts.translations, then translate"
    for source, translation in translated.items():
        assert translation
        assert sorted(re.findall(r"{.*?}", translation)) == sorted(re.findall(r"{.*?}", source)), source
    assert "Machine-translated" in translations.catalogue(language).read_text(encoding="utf-8")
