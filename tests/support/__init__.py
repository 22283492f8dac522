"""What the tests share. Distances and optima here are worked out without DiskMC's own code."""
