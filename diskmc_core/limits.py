"""The largest inputs that DiskMC accepts. docs/limits.md says what they cost."""

MOST_POINTS = 5_000_000
MOST_STATIONS = 20_000
MOST_VERTICES = 5_000_000
MOST_K = 100
#: Rows of a catalogue of equipment.
MOST_ITEMS = 100
#: With the next two, no cost or sum of costs comes near the largest float, 1e308.
MOST_ALPHA = 20
MOST_COST = 1e50
MOST_METRES = 1e9
MOST_EPSILON = 10

#: Cells of a DEM in the window that a run needs, at about 70 bytes each while sight is worked out.
MOST_CELLS = 40_000_000
#: Cells that are read beyond that window, to find the rims of its holes.
MOST_RIM_CELLS = 20_000_000
#: Rays to trace; and stations times points, at a bit each.
MOST_RAYS, MOST_SIGHT_BITS = 500_000_000, 8_000_000_000
MOST_HEIGHT = 100_000

#: Straight pieces of road, and the pairs of a station and a place within its limit or the rows of a table of costs.
MOST_SEGMENTS, MOST_PAIRS = 12_000_000, 30_000_000

#: Pairs of a station and a place whose path loss is tried.
MOST_LINKS = 100_000_000

#: The published algorithm keeps every station-point pair, at about 50 bytes each.
MOST_PUBLISHED_PAIRS = 30_000_000
MOST_PUBLISHED_CIRCLES = 5_000
