"""QGIS layers in and out of Processing."""

import processing
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

UTM = "EPSG:32631"
EAST, NORTH = 500_000, 5_000_000
TYPES = {int: "integer", float: "double", str: "string"}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def layer(kind, wkts, crs=UTM, name="layer", **columns):
    types = {key: TYPES[type(next(value for value in values if value is not None))] for key, values in columns.items()}
    made = QgsVectorLayer(f"{kind}?" + "&".join(f"field={key}:{value}" for key, value in types.items()), name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    for row, wkt in enumerate(wkts):
        feature = QgsFeature(made.fields())
        feature.setGeometry(wkt if isinstance(wkt, QgsGeometry) else QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes([values[row] for values in columns.values()])
        assert made.dataProvider().addFeature(feature)
    return made


def at(x, y):
    """Return WKT coordinates so many metres from a fixed origin in UTM."""
    return f"{EAST + x} {NORTH + y}"


def points(xy, **options):
    return layer("Point", [f"POINT({at(x, y)})" for x, y in xy], **options)


def ring(*xy):
    return "(" + ", ".join(at(x, y) for x, y in (*xy, xy[0])) + ")"


def square(half):
    return ring((-half, -half), (half, -half), (half, half), (-half, half))


def saved(source, path, driver=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver or QgsVectorFileWriter.driverForExtension(path.suffix)
    error, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)
    assert error == QgsVectorFileWriter.WriterError.NoError
    return str(path)


def run(algorithm, log=None, context=None, **parameters):
    return processing.run(
        f"diskmc:{algorithm}", {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, feedback=log, context=context
    )


def rows(output):
    opened = QgsVectorLayer(output, "", "ogr") if isinstance(output, str) else output
    assert opened.isValid()
    names = opened.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, feature.attributes())}
        for feature in opened.getFeatures()
    ]
