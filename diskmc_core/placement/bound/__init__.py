"""Bounds that hold for every allowed position. They are proofs only for a problem that `is_geometric`."""
