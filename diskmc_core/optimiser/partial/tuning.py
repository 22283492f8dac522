"""Constants that trade time and memory against quality. No value makes a result wrong."""

# Levels of detail
#: Cells of an area, and pieces of lines.
AREA_CELLS, LINE_CELLS = 600_000, 200_000
#: More places than this, and so many for each station, are merged before they go into tables.
TABLE_POINTS, TABLE_POINTS_PER_STATION = 40_000, 20
#: The linear program gives one price for each unit of value to a group of points. It has about so many groups.
GROUPS, GROUPS_PER_STATION = 5_000, 10
#: Prices found on merged points are tried on the true ones at these multiples.
DISCOUNTS = 1, 0.997, 0.99, 0.975, 0.94, 0.85

# The relaxation
#: A round solves so many linear programs with so many steps each, this much bolder on fractions than on prices.
LPS_PER_ROUND, STEPS, PRIMAL_WEIGHT = 2, 100, 7.0
#: It has settled when its last three rounds closed less than this part of the gap.
SETTLED = 0.04
#: After these rounds a short search gives an early plan.
QUICK_SEARCH_ROUNDS = 3, 8, 20
#: Tables under this size are branched on. Larger ones get more rounds, on groups this many times as fine.
SMALL_TABLE, REFINEMENT = 100_000, 4
#: Steps of branching in a turn, and as many again for each turn of search that has gained nothing, up to the most.
BRANCHING_STEPS, MOST_BRANCHING_STEPS = 60, 600

# The search
#: A disk with a fraction of 1 / this or more is always on offer to a descent; rarer ones, in proportion.
DRAWS = 12
#: Beyond its largest disk on offer, a station may take this part more points, and this many.
ROOM_PART, ROOM_POINTS = 0.25, 15
#: A patch holds the points of between so many disks, and patches take about this part of the points.
PATCH_DISKS, DESTROYED_PART = (3, 30), 0.4
#: In a patch, penalties start at this multiple of the prices, with smooth noise of this size.
MARKUP, NOISE = 1.1, 0.1
#: Penalties of short points reach their caps in about so many sweeps.
SWEEPS = 16
#: Descents in a turn. The search starts afresh once a turn saves less than STALE of one average disk.
DESCENTS_PER_TURN, STALE = 10, 0.15
#: A turn first takes changes that lose this part of their size, and at last only those that gain.
THRESHOLD = 0.02

# Annealing
#: Candidates for each disk of the plan, and the fewest.
CANDIDATES_PER_DISK, FEWEST_CANDIDATES = 30, 500
#: The temperature falls from HOT to COLD, in parts of an average disk's cost.
HOT, COLD = 0.12, 0.01
#: The first run takes so many steps, and each later one twice as many as the last, up to the most.
FIRST_STEPS, MOST_STEPS = 200, 12_800
#: In a step, this part of the open disks may move, and the multiplier changes by FEEDBACK at most.
MOVING_PART, FEEDBACK = 0.5, 0.01

#: A goal within this part of all that can be reached also gets so many checks of the search for full covers.
NEARLY_ALL, FULL_COVER_CHECKS = 0.995, 6000
