"""Constants that trade time and memory against quality. No value makes a result wrong."""

from typing import NamedTuple


class Continuation(NamedTuple):
    """A schedule of concavity: from `first` to `last` over so many linear programs, with so many `rises` in each."""

    first: float
    last: float
    lps: int
    rises: int
    #: False where other threads have districts of their own.
    in_threads: bool = True


# Descents
#: Penalties start this far above the prices, so that the relaxation's disks just pay.
MARKUP = 1.1
#: After so many sweeps, the penalties of short points are also multiplied by PENALTY_GROWTH in each.
PATIENCE, REPAIR_PATIENCE, PENALTY_GROWTH = 44, 5, 1.4
#: Moves go first by gain / change in cost ** this: 0 would favour large disks, and 1 small ones.
SIZE_BIAS = 0.25

# Rounding
PATCH_CONTINUATION = Continuation(0.015, 0.3, 5, 3, in_threads=False)
WHOLE_CONTINUATION, SKETCH_CONTINUATION = Continuation(0.015, 0.7, 16, 5), Continuation(0.005, 0.7, 20, 6)
#: Primal-dual steps after each rise. With bolder steps on fractions, prices would fall behind.
ROUNDING_STEPS, PRIMAL_WEIGHT = 14, 3.0
#: A disk joins a linear program when its reduced cost is at most this part of its cost.
PROMISING = 0.04
#: Rounding ends early once no ring's chance z leaves more than this of z (1 - z).
DECIDED = 0.02

# Destroy and repair
#: A patch holds between so many disks, and those of one try take about this part of a district.
PATCH_DISKS, DESTROYED_PART = (8, 80), 0.2
#: Patches go to a disk in proportion to its cost ** this.
COST_BIAS = 0.6
#: In a patch, the old disks start with a fraction in this range, and the relaxation's with the rest.
KEPT_FRACTION = 0.1, 0.8
#: So that tries differ, costs get noise and a surcharge on small disks, each of a random size up to this.
MOST_NOISE, MOST_SURCHARGE = 0.035, 1.5
#: Disks around a patch may lose or gain these parts of their points.
SHRINKING, GROWING = 0.2, 0.3
#: A proposal makes so many tries, or fewer once they have so many entries.
MOST_TRIES, BATCH_ENTRIES = 6, 400_000
#: Plans of so many disks are searched in two districts.
DISTRICT_DISKS = 200

# Large-neighbourhood search
#: The fine lists' most entries for points beyond the priced ones. Every station lists its nearest priced points.
FINE_ENTRIES, NEAREST_POINTS = 4_000_000, 40
#: Fine lists of fewer entries are rebuilt whenever an area gains witnesses.
CHEAP_LISTS = 500_000
#: The coarse lists take a part of the priced points, more for the last touches, and add points that set radii.
PRICED_PART, PRICED_PART_AT_LAST, ANCHOR_PART = 0.6, 0.8, 0.8
FEWEST_COARSE_POINTS = 300
#: A disk with a fraction of 1 / this or more is always in the coarse lists; rarer ones, in proportion.
DRAWS = 24
#: Beyond its largest disk in play, a station may take this part more points, and this many.
ROOM_PART, ROOM_POINTS = 0.25, 15
#: This part of the stations keeps all its fine list.
UNCUT_PART = 0.08
PROPOSALS_PER_ROUND = 3
#: A turn's threshold falls from the first to 0 over this part of its rounds.
FIRST_THRESHOLD, COOLING_PART = 0.02, 0.7
#: Changes that lose this part of their size on the coarse lists are still judged on the fine ones.
COARSE_THRESHOLD = 0.03
#: Lets changes that cost nothing be taken.
PLATEAU_THRESHOLD = 1e-4
#: How many earlier covers the elite pool keeps to take parts from.
ELITE_SIZE = 12
#: A new start gets up to so many laps, while each leaves less than this part of its lag behind the best plan.
MOST_LAPS, CATCHING_UP = 4, 0.6

# Sketches
#: A sketch has this part of the priced points, within these limits, and so many entries for radii of any size.
SKETCH_PART, SKETCH_POINTS, SKETCH_ENTRIES = 0.12, (2000, 8000), 1_000_000
#: As DRAWS, for its other stations.
SKETCH_DRAWS = 3
#: Its surcharge for overlap is a random multiple of the gap, of which at most MOST_OVERLAP counts.
OVERLAP_PER_GAP, MOST_OVERLAP = (0.25, 0.55), 0.065
#: A disk is large if it holds this part of the points.
LARGE_PART = 0.035
#: A guide takes this part of each large radius as given, and gets so many rounds.
KEPT_RADIUS, GUIDE_ROUNDS = 0.95, 3

# Windows
#: A window reaches over so many of the plan's stations.
WINDOW_DISKS = 14
#: A disk with this part of the cost is large: it stays, and may only give or take a little.
LARGE = 0.04

# The first cover
#: A radius is worthwhile when it costs this many openings. Stations are thinned to SPACING times that apart.
REACH_PER_OPENING, SPACING = 4, 0.8

#: Trimming lists about so many disk-point pairs at a time, as judged from a sample of this size.
TRIMMED_PAIRS, TRIMMING_SAMPLE = 8_000_000, 2000

# The set multicover that swaps work on
#: The logarithm of the ratio between rungs, and how many rungs of one station may be candidates.
RUNG, RUNGS_PER_STATION = 0.1, 2
#: Candidates for each disk of the plan, before and after the relaxation has priced them; and the fewest.
FIRST_CANDIDATES_PER_DISK, CANDIDATES_PER_DISK, FEWEST_CANDIDATES = 14, 20, 500
#: Dominance is looked for among so many neighbours.
POINTS_PER_TILE = 192
#: The most disk-point pairs. Past that the points are sampled, and those that a plan misses are added.
MULTICOVER_ENTRIES = 5_000_000
#: Smooth prices take so many updates, over which fractions follow profit ever more sharply.
PRICE_UPDATES, SHARPNESS = 80, (4, 30)

# Swaps
#: Settling starts with this weight for a unit of cost, and multiplies it by COOLING in each step, faster later.
FIRST_MULTIPLIER, COOLING = 0.85, 0.998
#: In a step of settling, a disk that is not worth its cost closes with this chance.
CLOSING_CHANCE = 0.3
#: The plan is held this part of an average disk under the best cover's cost.
DEFICIT = 0.1
#: A step tries at most so many disks, and two more for each that is open.
MOST_TRIED = 400
#: A start settles in one turn, and then undercuts for so many turns of so many steps.
TURNS_PER_START, STEPS_PER_TURN = 4, 500
