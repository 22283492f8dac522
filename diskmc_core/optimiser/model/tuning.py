"""Constants that trade time and memory against quality. No value makes a result wrong."""

#: Up to this many station-point pairs, true distances are kept in one matrix.
MATRIX_ENTRIES = 250_000
#: Neighbourhoods are also cut into so many districts, for stations that are few or far away.
DISTRICTS = 32
#: Beyond so many points a search may have to sample them, so their isolation is measured.
MANY_POINTS = 120_000
