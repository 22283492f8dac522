"""Read a table with columns of coordinates as a layer."""
