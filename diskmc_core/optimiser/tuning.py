"""Constants that divide the time between the bound and the searches. No value makes a result wrong."""

#: The relaxation has settled when its last four rounds closed less than this part of the gap.
SETTLED = 0.025
#: Rounds on a larger table are dear: they must gain more to go on, and later take the place of branching.
LARGE_TABLE = 2_500_000
#: After these rounds of the relaxation, a short search on its points alone gives an early cover.
QUICK_SEARCH_ROUNDS = 3, 10, 24
#: A turn of search lasts up to so many rounds.
MOST_ROUNDS = 6
#: The search starts afresh once a turn saves less than this part of one average disk, or with many of the gap.
STALE, STALE_GAP = 0.25, 0.03
#: Under this gap the relaxation knows the large disks better than a sketch does, so new starts come from dives.
TIGHT = 0.05
#: With so many disks branching gains nothing, and a plan gets only one quick search.
MANY_DISKS = 400
#: Its relaxation has also settled once the bound is within this part of the gap of a steady fractional cover.
TO_COME = 0.03
#: Without branching, the relaxation gets at least so many rounds for each round of search.
LEAST_RELAXING = 0.17
#: Branching gets a step for each round of the search when a plan has so many disks, and up to MOST_STEPS with fewer.
BRANCHING_DISKS, MOST_STEPS = 120, 6
#: It also gets the most while the gap is under this: the bound then has more to give than the search.
CLOSE = 0.03
#: Its steps double while a turn gains more than the search does, and closes this part of the gap.
PAYING = 0.04
#: When neither pays, branching searches windows of the best plan, if tables are this small.
WINDOWS, STEPS_PER_WINDOW, SMALL_TABLE = 4, 16, 300_000
#: Stations are swapped when opening them makes up this part of what a plan can save.
OPENING_PART = 0.15
#: Swaps then get so many turns for each round of the search of radii.
SWAP_TURNS = 2
#: Both searches also get a turn whenever the relaxation's tables have held so many pairs, until it has settled.
PAIRS_BETWEEN_SEARCHES = 2_000_000
