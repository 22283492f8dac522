"""The ground's heights, and who sees whom. See docs/terrain.md."""
