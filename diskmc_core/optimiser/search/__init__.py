"""Searches for cheap covers. They follow the relaxation, and prove nothing."""
