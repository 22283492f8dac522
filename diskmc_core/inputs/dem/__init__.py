"""Read a DEM, and put the layers on it."""
