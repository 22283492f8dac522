"""Constants that trade time and memory against quality. No value makes a result wrong."""


class Indexing:
    """How an instance is held."""

    #: Up to this many station-point pairs, true distances are kept in one matrix.
    matrix_entries = 250_000
    #: Neighbourhoods are also cut into so many districts, for stations that are few or far away.
    districts = 32
    #: Beyond so many points a search may have to sample them, so their isolation is measured.
    many_points = 120_000
