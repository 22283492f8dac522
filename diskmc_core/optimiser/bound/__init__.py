"""Lower bounds: a Lagrangian bound from the linear relaxation, and branch and bound on top of it."""
