"""Margins that keep comparisons on the safe side of rounding."""

#: Added to a divisor that may be 0.
TINY = 1e-300
#: The part by which rounding may change a sum of values, and a figure that takes several steps to compute.
SUM_ROUNDING, ROUNDING = 1e-12, 1e-9
#: The part of a radius that a search keeps in hand, so that verification agrees with its own measure.
RADIUS_MARGIN = 3e-8
#: The part beyond the spacing at which a first layout puts stations, so that storing them cannot break it.
SPACING_MARGIN = 1e-6
