"""From layers and options to a problem. QGIS layers and GeoDataFrames both come in here."""
