"""Load the example town into the project."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsLayerTreeGroup,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..diskmc_core.messages import tr
from .dependencies import require_packages

#: The layers from the top down: their files, whether they are shown at first, and their looks.
LAYERS: tuple[tuple[str, bool, dict[str, str]], ...] = (
    ("masts.gpkg", True, {"name": "square", "color": "white", "outline_color": "60,70,80", "size": "2"}),
    ("clinics.gpkg", False, {"name": "cross_fill", "color": "26,152,80", "outline_color": "white", "size": "4"}),
    ("addresses.gpkg", True, {"color": "140,80,30", "outline_style": "no", "size": "0.9"}),
    ("streets.gpkg", True, {"line_color": "150,150,150", "line_width": "0.2"}),
    ("town.gpkg", True, {"color": "240,234,214,170", "outline_color": "139,132,104"}),
    ("hill.asc", False, {}),
)


def example_folder() -> Path:
    """Return where the town's files are kept. It is in the profile, so that saved projects find them again."""
    return Path(QgsApplication.qgisSettingsDirPath(), "diskmc-example")


def load_example(project: QgsProject) -> QgsLayerTreeGroup:
    """Write the town's files if they are missing, and return a group with its layers. It is added only once."""
    folder, name = example_folder(), tr("Example town")
    if not all((folder / file).exists() for file, _, _ in LAYERS):
        require_packages()
        from ..example_town import make_town

        try:
            make_town(folder)
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
    group = project.layerTreeRoot().findGroup(name) or project.layerTreeRoot().addGroup(name)
    loaded = {node.name() for node in group.findLayers()}
    for file, is_shown, look in (entry for entry in LAYERS if Path(entry[0]).stem not in loaded):
        layer = (QgsVectorLayer if look else QgsRasterLayer)(str(folder / file), Path(file).stem)
        if look:
            symbol = (QgsMarkerSymbol, QgsLineSymbol, QgsFillSymbol)[int(layer.geometryType())].createSimple(look)
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        if project.addMapLayer(layer, False) is None:
            raise OSError(
                tr('Could not read "{path}". Delete its folder, and load the example again.', path=folder / file)
            )
        group.addLayer(layer).setItemVisibilityChecked(is_shown)
    return group
