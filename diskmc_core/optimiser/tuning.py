"""Constants that divide the time between the bound and the searches. No value makes a result wrong."""


class Settling:
    """The first rounds of the relaxation."""

    #: The relaxation has settled when its last four rounds closed less than this part of the gap.
    settled = 0.025
    #: Rounds on a larger table are dear: they must gain more to go on, and later take the place of branching.
    large_table = 2_500_000
    #: After these rounds of the relaxation, a short search on its points alone gives an early cover.
    quick_search_rounds = 3, 10, 24


class Searching:
    """Turns of the searches."""

    #: A turn of search lasts up to so many rounds.
    most_rounds = 6
    #: The search starts afresh once a turn saves less than this part of one average disk, or with many of the gap.
    stale, stale_gap = 0.25, 0.03


class Proving:
    """What the bound gets between turns of search."""

    #: With so many disks branching gains nothing, and a plan gets only one quick search.
    many_disks = 400
    #: Its relaxation has also settled once the bound is within this part of the gap of a steady fractional cover.
    to_come = 0.03
    #: Without branching, the relaxation gets at least so many rounds for each round of search.
    least_relaxing = 0.17
    #: Branching gets a step for each round of the search when a plan has so many disks; up to `most_steps` with fewer.
    branching_disks, most_steps = 120, 6
    #: It also gets the most while the gap is under this: the bound then has more to give than the search.
    close = 0.03
    #: Its steps double while a turn gains more than the search does, and closes this part of the gap.
    paying = 0.04


class Swapping:
    """When swaps take part."""

    #: Stations are swapped when opening them makes up this part of what a plan can save.
    opening_part = 0.15
    #: Swaps then get so many turns for each round of the search of radii.
    swap_turns = 2
    #: Both searches also get a turn whenever the relaxation's tables have held so many pairs, until it has settled.
    pairs_between_searches = 2_000_000
