"""Constants that trade time and memory against quality. No value makes a result wrong."""

from typing import NamedTuple


class Sampling:
    """How finely lines and areas are taken."""

    #: Sample points in a radius; and the fewest and the most points that an area's sample should have.
    points_per_radius, fewest_points, most_points = 7, 1_000, 300_000
    #: For shares and the most value, more cells than the first are merged to so many in a radius.
    fewest_cells, cells_per_radius = 10_000, 12


class Turn(NamedTuple):
    """The bound's work beside the search's, and how many of its rounds may stall before it gives up."""

    weight: float
    patience: int = 4


class Turns:
    """How work is shared out."""

    usual, with_optimiser = Turn(0.6), Turn(1.0)
    #: For a full cover anywhere: hops soon settle a few stations, and rounds add little to a wide area's own bound.
    for_few, on_wide_area = Turn(3.0, patience=12), Turn(0.02)
    #: Steps of swaps before the first hop.
    swaps_per_station = 12
    #: From this share on, the search for a full cover takes turns too.
    nearly_all = 0.99
    #: Seconds for which a first layout that keeps the spacing is sought, if the time limit is shorter.
    least_seconds = 10


class Starts:
    """First layouts of free stations."""

    #: Candidates in a radius, and the most in all.
    candidates_per_radius, most_candidates = 3, 15_000
    #: For part of the demand, candidates lie in the best cubes one disk wide: so many for a station, and the fewest.
    cubes_per_station, fewest_cubes = 10, 1_000
    #: Lattices that are tried. A hexagonal cover with more stations than the second beats what the optimiser finds.
    lattices, many_stations = 24, 150
    #: The optimiser's work on a first cover, in checks of its clock.
    checks = 4000


class Choosing:
    """Runs of the optimiser among given points. Their work is counted in checks of the clock, and doubles."""

    first_checks, first_decision = 4000, 1000
    #: Decisions get more work once bisection has narrowed to this part of the radius.
    narrow = 0.004
    #: For part of the demand, it helps with matrices of up to so many pairs.
    most_pairs = 300_000
    #: The most pairs of a site and a point that are looked through for the next level.
    most_levels = 20_000_000
    #: Turns of swaps on a radius: this, over the square root of the part by which it is under the best.
    swap_turns = 2


class Selection:
    """Annealing among given points."""

    #: A run has so many sites, and so many more for each station.
    fewest_sites, sites_per_station = 200, 12
    #: Its steps grow from run to run, and its temperature is a part of what a station costs.
    first_steps, growth, most_steps, hot, cold = 80, 1.3, 1600, 0.1, 0.008
    #: For the least radius, the matrix is made anew when the best has fallen to this part of its radius.
    near = 0.99


class Hops:
    """Basin hopping, for a cover of all the demand."""

    #: The powers of the norm, and the steps of L-BFGS for each.
    powers: tuple[int, ...] = 6, 16, 48
    steps = 30
    #: A hop is taken unless the radius rises by the first part, and polished unless the norm rises by the second.
    threshold, promising = 0.003, 0.02
    #: The part of hops, and of runs of annealing, that lay all stations anew.
    anew = 0.4
    #: Hops with no gain before a new start.
    patience = 40
    #: Plans with more stations than the first are improved in windows of up to twice the second.
    whole, window = 64, 30
    #: Polishing first moves a station this part of the radius, and takes so many steps at most.
    first_move, most_moves = 0.04, 60


class Runs:
    """The search for part of the demand by stations that move."""

    #: A shake sends up to this part of the stations far, and jolts all by up to this part of the radius.
    sent_part, jolt = 0.15, 0.5
    #: Those sent are the ones that least relies on, by losses with log-normal noise of up to this size.
    noise = 1.2
    #: A run starts from a new greedy layout once the count or radius has fallen to this part of the last such start's.
    afresh = 0.97
    #: On lines and areas, a layout is verified once it has gained this part of the value, or waited so many runs.
    worth_verifying, most_waited = 0.005, 8
    #: Places that a station tries in a sweep of annealing, and a run's sweeps, which grow while runs gain nothing.
    proposals, first_sweeps, most_sweeps = 32, 20, 400
    #: The temperature falls from the first to the second, in parts of what an average station covers.
    hot, cold = 0.03, 0.0005
    #: For a full cover, the first runs try a radius this part under the best.
    shrinking = 0.03


class Softening:
    """Descents on disks with soft edges."""

    #: The width of the edge at each stage, in radii, and the steps of L-BFGS in a stage.
    widths, steps = (0.08, 0.05, 0.03, 0.018, 0.01), 15
    #: The weight of leaving the sites or breaking the spacing, beside the stiffness of a station's rim.
    stiffness = 30.0


class Bound:
    """Rounds of the linear relaxation."""

    #: A round solves so many programs in so many primal-dual steps each, this much bolder on fractions than on prices.
    programs, first_steps, primal_weight = 2, 50, 4.0
    #: The steps grow by this factor in each round, until the added ones times the matrix's pairs come to the second.
    growth, most_pair_steps = 1.4, 60_000_000
    #: Rounds have stalled if together they closed less than this part of the gap.
    stalled = 0.02


class Columns:
    """The relaxation for stations that are free to move."""

    #: Groups of cells and first positions in a radius. With more stations than the third, both are fewer.
    groups_per_radius, positions_per_radius, finest_count = 7, 4.5, 150
    #: For a full cover: the first and the last power of the norm, and a round's steps of L-BFGS.
    first_power, last_power, steps = 24.0, 150.0, 30
    #: Rounds keep so many times the first positions.
    kept = 2
    #: A level of the pricing problem has so many squares for each station, from the fifth round, and at most so many.
    squares_per_station, most_squares = 20_000, 1_500_000
