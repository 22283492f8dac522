"""Constants that trade time and memory against quality. No value makes a result wrong."""


class Listing:
    """What the table and the working set hold."""

    #: Up to this many station-point pairs, a table lists every radius.
    complete_entries = 150_000
    #: A table also lists the disks within `margin` of paying, or from `roomy_entries` on, within `tight_margin`.
    margin, tight_margin, roomy_entries = 0.01, 0.003, 1_000_000
    #: A listed radius changes by a factor in this range, and grows less as the table nears `most_entries`.
    least_growth, most_growth, most_entries = 0.8, 4, 6_500_000
    #: A point leaves the working set after so many rounds with cover to spare and under this part of the mean price.
    idle_rounds, idle_price = 2, 0.3
    #: A round adds at most so many short points from each neighbourhood, and about so many for each disk.
    points_per_neighbourhood, points_per_disk = 4, 7


class Easing:
    """Lower prices that prove more."""

    #: Prices are eased up to so many times, while each gains this part of the bound.
    most_easings, worth_easing = 3, 0.001
    #: All prices are also tried lower when unlisted radii take a part of the bound in this range.
    unlisted_loss = 0.002, 0.03


class Clusters:
    """The pricing of large radii."""

    #: Clusters price the radii between these multiples of their side, until so few station-point pairs are left.
    clustered_radii, unclustered_pairs = (8, 48), 400_000


class Programs:
    """The linear programs of a round."""

    #: A round solves so many restricted programs, and takes so many primal-dual steps on each.
    lps_per_round, steps = 3, 64
    #: A disk is promising when its reduced cost is at most this part of its cost.
    promising = 0.06
    #: A step is shared among threads that each get about so many entries or more.
    entries_per_thread = 250_000
    #: How much bolder the steps on fractions are than those on prices.
    primal_weight = 11.0
    #: A fraction or price at 0 still moves, as if it had this part of an even split.
    fraction_floor, price_floor = 0.3, 0.5


class Branching:
    """The nodes of branch and bound."""

    #: A node gets another round, not a split, while a round closes this part of its gap.
    worthwhile = 0.15
    #: It also gets up to so many while its bound is this part of its gap under the cost of its fractional cover.
    most_rough_rounds, rough, rough_if_complete = 6, 0.05, 0.5
    #: Open nodes may hold so many working points in all (about 300 MB).
    most_points_kept = 8_000_000
