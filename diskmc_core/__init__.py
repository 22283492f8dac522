"""Cover points, lines or polygons k times with disks around stations, at the least total cost.

Most callers want `diskmc_core.frames`. Nothing heavy is imported here, so that the QGIS plugin
can load, and say what is missing, on a machine without scipy, shapely or pyproj.
"""
