"""Constants that trade time and memory against quality. No value makes a result wrong."""

#: The sample's size, within limits.
POINTS_PER_STATION, FEWEST_POINTS, MOST_POINTS = 400, 4_000, 400_000
#: How far each step of polishing may shrink a radius, as a part of it.
POLISH_STEPS = 0.02, 0.01, 0.003, 0.0003, 0.00002
#: Gaps are closed with an overshoot that triples. After so many tries, every station takes its longest reach.
MOST_CLOSINGS = 30
#: Iterations that find a corner, and a peak along the boundary.
NEWTON_STEPS, ZOOMS = 5, 4
#: About the most crossings of circles that are tried as points.
MOST_CROSSINGS = 300_000
