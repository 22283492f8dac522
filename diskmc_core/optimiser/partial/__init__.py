"""Plans that cover part of the demand: a share of its value at least cost, or the most value for a budget."""
