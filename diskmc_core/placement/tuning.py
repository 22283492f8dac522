"""Constants that trade time and memory against quality. No value makes a result wrong."""

# Samples
#: Sample points in a radius; and the fewest and the most points that an area's sample should have.
POINTS_PER_RADIUS, FEWEST_POINTS, MOST_POINTS = 7, 1_000, 300_000
#: For shares and the most value, more cells than the first are merged to so many in a radius.
FEWEST_CELLS, CELLS_PER_RADIUS = 10_000, 12

#: Seconds for which a first layout that keeps the spacing is sought, if the time limit is shorter.
LEAST_SECONDS = 10

# Choosing among sites
#: Candidates in a radius, and the most that the optimiser is given.
CANDIDATES_PER_RADIUS, MOST_CANDIDATES = 3, 15_000
#: For part of the demand, candidates lie in the best cubes one disk wide: so many for a station, and the fewest.
CUBES_PER_STATION, FEWEST_CUBES = 10, 1_000
#: The parts of the time limit for the optimiser before stations move, and for the bound.
CHOOSING_PART, BOUND_PART = 0.15, 0.25
#: With a spacing, the parts of it for the optimiser's one run before annealing, or else for each of its runs.
PART_BEFORE_ANNEALING, PART_FOR_EACH_SEED = 0.4, 0.25
#: A hexagonal start with more stations than this is better than what the optimiser finds.
MANY_STATIONS = 150
#: Turns of swaps on a radius: this, over the square root of the part by which it is under the best.
SWAP_TURNS = 2
#: So many turns of swaps pass between decisions on a radius.
SWAPS_PER_DECISION = 120
#: Seconds for the first decisions on a radius. They double whenever bisection narrows to NARROW of the radius.
FIRST_DECISION, NARROW = 0.4, 0.004
#: The most pairs of a site and a point that are looked through for the next level.
MOST_LEVELS = 20_000_000

# Basin hopping
#: The powers of the norm, and the steps of L-BFGS for each.
POWERS: tuple[int, ...] = 6, 16, 48
STEPS = 30
#: A hop is taken unless the radius rises by the first part, and polished unless the norm rises by the second.
THRESHOLD, PROMISING = 0.003, 0.02
#: The part of hops that lay all stations anew, and of runs of annealing after one with no gain.
ANEW = 0.4
#: Hops with no gain before a new start, and on a window before another is tried.
PATIENCE, WINDOW_HOPS = 40, 2
#: Plans with more stations than the first are improved in windows of the second.
WHOLE, WINDOW = 64, 30
#: Polishing first moves a station this part of the radius, and takes so many steps at most.
FIRST_MOVE, MOST_MOVES = 0.04, 60

# Relocation
#: Places that a station tries in a sweep.
PROPOSALS = 32
#: The temperature falls from HOT to COLD, in parts of what an average station covers.
HOT, COLD = 0.03, 0.0005
#: Sweeps in the first run. Each later one has half as many again.
FIRST_SWEEPS = 30

# The bound
#: Weighted points and tried positions in a radius, and the most pairs of the two.
WEIGHTED_PER_RADIUS, POSITIONS_PER_RADIUS, MOST_PAIRS = 7, 4.5, 3_000_000
#: The most rounds, the first and the last power of the norm that stands for the maximum, and a round's steps.
ROUNDS, FIRST_POWER, LAST_POWER, WEIGHT_STEPS = 30, 16, 150, 25
#: Rounds keep so many times the first positions.
POSITIONS_KEPT = 6
#: The most cubes on one level of the pricing problem.
MOST_CUBES = 500_000
