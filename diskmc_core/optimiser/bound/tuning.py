"""Constants that trade time and memory against quality. No value makes a result wrong."""

# The relaxation
#: Up to this many station-point pairs, a table lists every radius.
COMPLETE_ENTRIES = 150_000
#: A table under ROOMY_ENTRIES also lists disks within MARGIN of paying. One over MOST_ENTRIES is cut back.
MARGIN, ROOMY_ENTRIES, MOST_ENTRIES = 0.01, 1_000_000, 6_000_000
#: A point leaves the working set after so many rounds with more cover than it needs and hardly any price.
IDLE_ROUNDS = 2
#: A round adds at most so many short points from each cell.
POINTS_PER_CELL = 4

# Its linear program
#: A round chooses so many cores, and takes so many primal-dual steps on each.
CORES_PER_ROUND, STEPS = 2, 100
#: A disk is promising when its reduced cost is at most this part of its cost.
PROMISING = 0.1
#: How much bolder the steps on shares are than those on prices.
PRIMAL_WEIGHT = 7.0
#: A share or price at 0 still moves, as if it had this part of an even split.
SHARE_FLOOR, PRICE_FLOOR = 0.3, 0.5

# Branching
#: A node gets another round, not a split, while a round closes this part of its gap.
WORTHWHILE = 0.15
#: It also gets up to so many while its fractional cover costs far more than its bound.
MOST_ROUGH_ROUNDS = 6
#: Open nodes may hold so many working points in all (about 300 MB).
MOST_POINTS_KEPT = 8_000_000
