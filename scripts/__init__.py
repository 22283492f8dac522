"""Tools for building and trying DiskMC. Run them from the project's root with `python -m scripts.NAME`."""
