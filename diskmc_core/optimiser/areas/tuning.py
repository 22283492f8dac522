"""Constants that trade time and memory against quality. No value makes a result wrong."""


class Sampling:
    """The sample of an area."""

    #: The sample's size, within limits.
    points_per_station, fewest_points, most_points = 400, 4_000, 400_000


class Closing:
    """The way from a cover of the sample to a cover of every spot."""

    #: How far each step of polishing may shrink a radius, as a part of it.
    polish_steps = 0.02, 0.01, 0.003, 0.0003, 0.00002
    #: Gaps are closed with an overshoot that triples. After so many tries, every station takes its longest reach.
    most_closings = 30
    #: Iterations that find a corner, and a peak along the boundary.
    newton_steps, zooms = 5, 4
    #: About the most crossings of circles that are tried as points.
    most_crossings = 300_000
