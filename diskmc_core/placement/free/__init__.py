"""Searches that move stations over the surface. They are right only for a problem that `is_geometric`."""
