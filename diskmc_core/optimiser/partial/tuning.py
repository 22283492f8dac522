"""Constants that trade time and memory against quality. No value makes a result wrong."""


class Detail:
    """How finely the demand is taken."""

    #: Cells of an area, and pieces of lines.
    area_cells, line_cells = 600_000, 200_000
    #: More places than this, and so many for each station, are merged before they go into tables.
    table_points, table_points_per_station = 40_000, 20
    #: The linear program gives one price for each unit of value to a group of points. It has about so many groups.
    groups, groups_per_station = 5_000, 10
    #: Prices found on merged points are tried on the true ones at these multiples.
    discounts = 1, 0.997, 0.99, 0.975, 0.94, 0.85


class Rounds:
    """The relaxation, and branching."""

    #: A round solves so many linear programs with so many steps each, this much bolder on fractions than on prices.
    lps_per_round, steps, primal_weight = 2, 100, 7.0
    #: It has settled when its last three rounds closed less than this part of the gap.
    settled = 0.04
    #: After these rounds a short search gives an early plan.
    quick_search_rounds = 3, 8, 20
    #: Tables under this size are branched on. Larger ones get more rounds, on groups this many times as fine.
    small_table, refinement = 100_000, 4
    #: Steps of branching in a turn, and as many again for each turn of search that has gained nothing, up to the most.
    branching_steps, most_branching_steps = 60, 600


class Descents:
    """The search of radii."""

    #: A disk with a fraction of 1 / this or more is always on offer to a descent; rarer ones, in proportion.
    draws = 12
    #: Beyond its largest disk on offer, a station may take this part more points, and this many.
    room_part, room_points = 0.25, 15
    #: A patch holds the points of between so many disks, and patches take about this part of the points.
    patch_disks, destroyed_part = (3, 30), 0.4
    #: In a patch, penalties start at this multiple of the prices, with smooth noise of this size.
    markup, noise = 1.1, 0.1
    #: Penalties of short points reach their caps in about so many sweeps.
    sweeps = 16
    #: Descents in a turn. The search starts afresh once a turn saves less than `stale` of one average disk.
    descents_per_turn, stale = 10, 0.15
    #: A turn first takes changes that lose this part of their size, and at last only those that gain.
    threshold = 0.02


class Cooling:
    """Annealing on the stations."""

    #: Candidates for each disk of the plan, and the fewest.
    candidates_per_disk, fewest_candidates = 30, 500
    #: The temperature falls from `hot` to `cold`, in parts of an average disk's cost.
    hot, cold = 0.12, 0.01
    #: The first run takes so many steps, and each later one twice as many as the last, up to the most.
    first_steps, most_steps = 200, 12_800
    #: In a step, this part of the open disks may move, and the multiplier changes by `feedback` at most.
    moving_part, feedback = 0.5, 0.01


class FullCover:
    """Help from the search for full covers."""

    #: A goal within this part of all that can be reached also gets so many checks of the search for full covers.
    nearly_all, full_cover_checks = 0.995, 6000
