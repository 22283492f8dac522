"""Constants that trade time and memory against quality. No value makes a result wrong."""

# The relaxation
#: Up to this many station-point pairs, a table lists every radius.
COMPLETE_ENTRIES = 150_000
#: A table also lists the disks within MARGIN of paying, or from ROOMY_ENTRIES on, within TIGHT_MARGIN.
MARGIN, TIGHT_MARGIN, ROOMY_ENTRIES = 0.01, 0.003, 1_000_000
#: A listed radius changes by a factor in this range, and grows less as the table nears MOST_ENTRIES.
LEAST_GROWTH, MOST_GROWTH, MOST_ENTRIES = 0.8, 4, 6_500_000
#: A point leaves the working set after so many rounds with cover to spare and under this part of the mean price.
IDLE_ROUNDS, IDLE_PRICE = 2, 0.3
#: A round adds at most so many short points from each neighbourhood, and about so many for each disk.
POINTS_PER_NEIGHBOURHOOD, POINTS_PER_DISK = 4, 7

# The bound
#: Prices are eased up to so many times, while each gains this part of the bound.
MOST_EASINGS, WORTH_EASING = 3, 0.001
#: All prices are also tried lower when unlisted radii take a part of the bound in this range.
UNLISTED_LOSS = 0.002, 0.03

# Large radii
#: Clusters price the radii between these multiples of their side, until so few station-point pairs are left.
CLUSTERED_RADII, UNCLUSTERED_PAIRS = (8, 48), 400_000

# Its linear program
#: A round solves so many restricted programs, and takes so many primal-dual steps on each.
LPS_PER_ROUND, STEPS = 3, 64
#: A disk is promising when its reduced cost is at most this part of its cost.
PROMISING = 0.06
#: A step is shared among threads that each get about so many entries or more.
ENTRIES_PER_THREAD = 250_000
#: How much bolder the steps on fractions are than those on prices.
PRIMAL_WEIGHT = 11.0
#: A fraction or price at 0 still moves, as if it had this part of an even split.
FRACTION_FLOOR, PRICE_FLOOR = 0.3, 0.5

# Branching
#: A node gets another round, not a split, while a round closes this part of its gap.
WORTHWHILE = 0.15
#: It also gets up to so many while its bound is this part of its gap under the cost of its fractional cover.
MOST_ROUGH_ROUNDS, ROUGH, ROUGH_IF_COMPLETE = 6, 0.05, 0.5
#: Open nodes may hold so many working points in all (about 300 MB).
MOST_POINTS_KEPT = 8_000_000
