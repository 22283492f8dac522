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


class Penalties:
    """Descents against penalties on short points."""

    #: Penalties start this far above the prices, so that the relaxation's disks just pay.
    markup = 1.1
    #: After so many sweeps, the penalties of short points are also multiplied by `penalty_growth` in each.
    patience, penalty_growth = 5, 1.4
    #: Moves go first by gain / change in cost ** this: 0 would favour large disks, and 1 small ones.
    size_bias = 0.25


class Rounding:
    """Graduated non-convexity."""

    patch_continuation = Continuation(0.015, 0.3, 5, 3, in_threads=False)
    whole_continuation = Continuation(0.015, 0.7, 16, 5)
    #: Primal-dual steps after each rise. With bolder steps on fractions, prices would fall behind.
    rounding_steps, primal_weight = 14, 3.0
    #: A disk joins a linear program when its reduced cost is at most this part of its cost.
    promising = 0.04
    #: Rounding ends early once no ring's chance z leaves more than this of z (1 - z).
    decided = 0.02


class Patching:
    """Destroy and repair."""

    #: A patch holds between so many disks, and those of one try take about this part of a district.
    patch_disks, destroyed_part = (8, 80), 0.2
    #: Patches go to a disk in proportion to its cost ** this.
    cost_bias = 0.6
    #: In a patch, the old disks start with a fraction in this range, and the relaxation's with the rest.
    kept_fraction = 0.1, 0.8
    #: So that tries differ, costs get noise and a surcharge on small disks, each of a random size up to this.
    most_noise, most_surcharge = 0.035, 1.5
    #: Disks around a patch may lose or gain these parts of their points.
    shrinking, growing = 0.2, 0.3
    #: A proposal makes so many tries, or fewer once they have so many entries.
    most_tries, batch_entries = 6, 400_000
    #: Plans of so many disks are searched in two districts.
    district_disks = 200


class Lists:
    """The fine and the coarse lists of large-neighbourhood search."""

    #: The fine lists' most entries for points beyond the priced ones. Every station lists its nearest priced points.
    fine_entries, nearest_points = 4_000_000, 40
    #: They go up to this multiple of the radii in use.
    look_past = 1.15
    #: Fine lists of fewer entries are rebuilt whenever an area gains witnesses.
    cheap_lists = 500_000
    #: The coarse lists take a part of the priced points, and add points that set radii.
    priced_part, anchor_part = 0.8, 0.8
    fewest_coarse_points = 300
    #: A disk with a fraction of 1 / this or more is always in the coarse lists; rarer ones, in proportion.
    draws = 24
    #: Beyond its largest disk in play, a station may take this part more points, and this many.
    room_part, room_points = 0.25, 15
    #: This part of the stations keeps all its fine list.
    uncut_part = 0.08


class Accepting:
    """Which proposals are taken."""

    proposals_per_round = 3
    #: Changes that lose this part of their size on the coarse lists are still judged on the fine ones.
    coarse_threshold = 0.03
    #: Lets changes that cost nothing be taken.
    plateau_threshold = 1e-4


class Sketching:
    """Sketches, and the guides around their large disks."""

    #: A sketch has this part of the priced points, within these counts, and so many entries for radii of any size.
    priced_part, point_counts, entries = 0.12, (2000, 8000), 1_000_000
    #: As `Lists.draws`, for its other stations.
    draws = 3
    continuation = Continuation(0.005, 0.7, 20, 6)
    #: Its surcharge for overlap is a random multiple of the gap, of which at most `most_gap` counts.
    overlap_per_gap, most_gap = (0.25, 0.55), 0.065
    #: A disk is large if it holds this part of the points.
    large_part = 0.035
    #: A guide takes this part of each large radius as given, and gets so many rounds.
    kept_radius, guide_rounds = 0.95, 3


class Finishing:
    """The first cover, and trimming."""

    #: A radius is worthwhile when it costs this many openings. Stations are thinned to `spacing` times that apart.
    reach_per_opening, spacing = 4, 0.8
    #: Trimming lists about so many disk-point pairs at a time, as judged from a sample of this size.
    trimmed_pairs, trimming_sample = 8_000_000, 2000


class Rungs:
    """The set multicover that swaps work on."""

    #: The logarithm of the ratio between rungs, and how many rungs of one station may be candidates.
    rung, rungs_per_station = 0.1, 2
    #: Candidates for each disk of the plan, before and after the relaxation has priced them; and the fewest.
    first_candidates_per_disk, candidates_per_disk, fewest_candidates = 14, 20, 500
    #: Dominance is looked for among so many neighbours.
    points_per_tile = 192
    #: The most disk-point pairs. Past that the points are sampled, and those that a plan misses are added.
    multicover_entries = 5_000_000


class Swaps:
    """Row weighting."""

    #: Settling starts with this weight for a unit of cost, and multiplies it by `cooling` in each step, faster later.
    first_multiplier, cooling = 0.85, 0.998
    #: In a step of settling, a disk that is not worth its cost closes with this chance.
    closing_chance = 0.3
    #: The plan is held this part of an average disk under the best cover's cost.
    deficit = 0.1
    #: A step tries at most so many disks, and two more for each that is open.
    most_tried = 400
    #: A start settles in one turn, and then undercuts for so many turns of so many steps.
    turns_per_start, steps_per_turn = 4, 500
