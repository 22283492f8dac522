"""An area as points to search on, and the way from a cover of those to a cover of every spot."""
