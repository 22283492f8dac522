"""The file behind an input layer, and what QGIS's provider passed over in it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsDataProvider, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..diskmc_core.messages import listed, tr
from ..diskmc_core.monitor import Monitor


class Origin(NamedTuple):
    """The files that a layer is read from, and its table in them if that is known."""

    files: list[Path]
    table: str | None = None


@contextmanager
def opened(path: str) -> Iterator[Any]:
    """Open a vector file with GDAL, which unlike QGIS keeps no handle afterwards. None if it cannot."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        try:
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY)
        except RuntimeError:  # if anything in QGIS has turned on GDAL's exceptions
            dataset = None
        yield dataset
    finally:
        gdal.PopErrorHandler()


def origin_of(layer: QgsVectorLayer) -> Origin:
    """Return where a layer is stored; no files for one in memory or on a server."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path")
    if not path or not Path(path).exists():
        return Origin([])
    if layer.providerType() != "ogr" or Path(path).suffix.lower() in (".geojson", ".json", ".kml", ".csv"):
        return Origin([Path(path)], parts.get("layerName") or None)
    with opened(path) as dataset:
        first = dataset and dataset.GetLayer(parts.get("layerId") or 0)
        files = [path, *((dataset and dataset.GetFileList()) or [])]
        return Origin([Path(file) for file in files], parts.get("layerName") or (first.GetName() if first else None))


def layer_names(layer: QgsVectorLayer) -> list[str]:
    """Return the layers in the same file, the first first."""
    described = [entry.split(QgsDataProvider.sublayerSeparator()) for entry in layer.dataProvider().subLayers()]
    return list(dict.fromkeys(name for _, name, *_ in described if name != "layer_styles"))


def warn_of_other_layers(path: str, names: list[str], monitor: Monitor) -> None:
    """Given only a path, QGIS takes the file's first layer."""
    if len(names) > 1:
        message = tr(
            'File "{path}" has several layers, and only the first, "{first}", is read. The others are {others}. '
            'To choose one, add "|layername=" and its name to the path; to use several, merge them.',
            path=path,
            first=names[0],
            others=listed(names[1:]),
        )
        monitor.warn(message)


def warn_of_dropped_rows(name: str, uri: str, monitor: Monitor) -> None:
    """The provider of delimited text drops rows whose coordinates it cannot parse, and tells only its own log."""
    counts = []
    for dropped, added in ((["subset"], []), (["subset", "xField", "yField", "wktField", "geomType"], ["geomType"])):
        url = QUrl.fromEncoded(uri.encode())
        query = QUrlQuery(url)
        for key in dropped:
            query.removeAllQueryItems(key)
        for key in added:
            query.addQueryItem(key, "none")
        url.setQuery(query)
        counts.append(QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext").featureCount())
    if counts[0] < counts[1]:
        message = tr(
            'QGIS left out {count} of the {total} rows of layer "{layer}", since it could not read their geometry. '
            "Correct them in the file.",
            count=counts[1] - counts[0],
            total=counts[1],
            layer=name,
        )
        monitor.warn(message)


def raw_texts(origin: Origin, field: str) -> dict[int, str]:
    """Return a field's text by feature. QGIS gives NULL for most of a GeoJSON field that mixes numbers and text."""
    with opened(str(origin.files[0])) as dataset:
        table = dataset and (dataset.GetLayerByName(origin.table) if origin.table else dataset.GetLayer(0))
        if not table or table.GetLayerDefn().GetFieldIndex(field) < 0:
            return {}
        return {row.GetFID(): row.GetFieldAsString(field) for row in table if row.IsFieldSetAndNotNull(field)}
