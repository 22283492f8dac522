"""Measure DiskMC beside its alternatives. Run `scripts/benchmark --help`."""
