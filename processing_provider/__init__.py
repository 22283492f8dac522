"""The QGIS side of DiskMC: parameters, layers in and out, and styles.

Modules that need scipy, shapely or pyproj are imported only when an algorithm runs.
"""

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).resolve().parent.parent
