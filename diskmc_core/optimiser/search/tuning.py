"""Constants that trade time and memory against quality. No value makes a result wrong."""

# Descents
#: Penalties start this far above the prices, so that the relaxation's disks just pay.
MARKUP = 1.1
#: After so many sweeps, the penalties of short points are also multiplied by PENALTY_GROWTH in each.
PATIENCE, PENALTY_GROWTH = 22, 1.4
#: Moves go first by gain / change in cost ** this: 0 would favour large disks, and 1 small ones.
SIZE_BIAS = 0.25

# Destroy and repair
#: A patch holds the points of between so many disks; small ones put the last touches.
PATCH_DISKS, SMALL_PATCH_DISKS = (10, 50), (2, 12)
#: Patches take about this part of the points.
DESTROYED_PART = 0.4
#: In a patch, penalties start at the marked-up prices, with smooth noise of this size and frequency.
NOISE, NOISE_FREQUENCY = 0.16, 3.5
#: How often a patch's disks are switched off first; otherwise they only settle anew.
CLEARING = 0.85
#: Lists are copied until they have about so many entries; numpy then works longer than Python.
BATCH_ENTRIES, MOST_COPIES = 500_000, 8
#: Batches of at least so many entries run on two threads.
PARALLEL_ENTRIES = 200_000

# Large-neighbourhood search
#: For points beyond the priced ones, the fine lists' most entries, and most station-point pairs to measure.
FINE_ENTRIES, FINE_PAIRS = 4_000_000, 400_000_000
#: The coarse lists take a part of the priced points, more for the last touches, and add points that set radii.
PRICED_PART, PRICED_PART_AT_LAST, ANCHOR_PART = 0.45, 0.8, 0.8
FEWEST_COARSE_POINTS = 300
#: A disk with a share of 1 / this or more is always in the coarse lists; rarer ones, in proportion.
DRAWS = 12
#: Beyond its largest disk in play, a station may take this part more points, and this many.
ROOM_PART, ROOM_POINTS = 0.25, 15
PROPOSALS_PER_ROUND = 6
#: Changes that lose this part of their size on the coarse lists are still judged on the fine ones.
COARSE_THRESHOLD = 0.015
#: Lets changes that cost nothing be taken.
PLATEAU_THRESHOLD = 1e-4
#: How many earlier covers the elite pool keeps to take parts from.
ELITE_SIZE = 12

# Windows
#: A window reaches over so many of the plan's stations.
WINDOW_DISKS = 14
#: A disk with this part of the cost is large: it stays, and may only give or take a little.
LARGE = 0.04

# The first cover
#: A radius is worthwhile when it costs this many openings. Stations are thinned to SPACING times that apart.
REACH_PER_OPENING, SPACING = 4, 0.8

# The set multicover that swaps work on
#: The logarithm of the ratio between rungs, and how many rungs of one station may be candidates.
RUNG, RUNGS_PER_STATION = 0.1, 2
#: Candidates for each disk of the plan, before and after the relaxation has priced them; and the fewest.
FIRST_CANDIDATES_PER_DISK, CANDIDATES_PER_DISK, FEWEST_CANDIDATES = 14, 20, 500
#: Dominance is looked for among so many neighbours.
POINTS_PER_TILE = 192
#: The most disk-point pairs. Past that the points are sampled, and those that a plan misses are added.
MULTICOVER_ENTRIES = 5_000_000
#: Smooth prices take so many updates, over which shares follow profit ever more sharply.
PRICE_UPDATES, SHARPNESS = 80, (4, 30)

# Swaps
#: Settling starts with this weight for a unit of cost, and multiplies it by COOLING in each step, faster later.
SETTLING_RATE, COOLING = 0.85, 0.998
#: In a step of settling, a disk that is not worth its cost closes with this chance.
CLOSING_CHANCE = 0.3
#: The plan is held this part of an average disk under the best cover's cost.
DEFICIT = 0.1
#: A step tries at most so many disks, and two more for each that is open.
MOST_TRIED = 400
#: A start settles in one turn, and then undercuts for so many turns of so many steps.
TURNS_PER_START, STEPS_PER_TURN = 4, 500
