"""The report's map: what is covered, by whom, with a scale and a legend."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, ranges, row_slices
from ...earth.curves import Circles
from ...earth.surface import Ground, Surface
from ...messages import ticks, tr
from ...monitor import Monitor
from ...problem import Points
from ...reach.geodesic import Geodesic
from ...roads.network import Network
from ...terrain.relief import Relief
from ...verification.points import TOLERANCE, count_depths
from ..service import numbers
from .account import Account, Outcome
from .markup import FILLS, key
from .svg import MARGIN, WIDTH, dots, image, line, markers, svg

HEIGHT, RIM_VERTICES = 560, 72
#: Fewer points than the first are drawn larger; up to the second get their links. More stations get no numbers.
FEW_DOTS, MOST_LINKS, MOST_NUMBERS = 400, 2500, 60


def plan_map(outcome: Outcome, account: Account, monitor: Monitor) -> str:
    """Return the picture with its legend."""
    study, service, radii = outcome.study, outcome.service, outcome.radii
    surface, centres, demand, points = (
        study.problem.surface,
        study.problem.stations.places,
        study.whole_demand,
        service.points,
    )
    on, is_existing = np.flatnonzero(radii >= 0), outcome.radii_before >= 0
    round_ones = on if isinstance(points.reach_from(centres), Geodesic) else on[:0]
    along = np.tile(np.arange(RIM_VERTICES) / RIM_VERTICES, len(round_ones))
    rims = Circles(surface, centres[round_ones], radii[round_ones]).at(
        np.arange(len(round_ones)).repeat(RIM_VERTICES), along
    )
    outlines = (
        []
        if isinstance(demand, Points)
        else [region.chart.locate(path) for region in demand.regions.values() for path in region.paths]
    )
    view = _View(surface, np.vstack([points.places, *outlines, centres[on]]))
    layers, labels = ([], {}) if account.relief is None else ([view.relief(account.relief)], {})
    if account.roads is not None:
        layers.append(view.roads(account.roads))

    classes = _classes(outcome, monitor)
    pixels, names = (
        view.pixels(points.places),
        {
            "before": tr("Covered today"),
            "covered": tr("Newly covered") if classes["before"].any() else tr("Covered"),
            "short": tr("Left out"),
        },
    )
    if outcome.coverage_map is not None and not study.demand.stands_in:
        is_covered = outcome.coverage_map.depths_at(view.places(1)).reshape(HEIGHT, WIDTH) > 0
        layers.append(image(is_covered, np.array([(0, 0, 0, 0), FILLS["ground"]]), HEIGHT))
        labels["ground"] = tr("Ground that a station covers")
    is_filled = study.demand.stands_in or not (isinstance(demand, Points) or demand.boundary_only)
    layers.append(_filled(pixels, classes) if is_filled and len(pixels) > 4 else "")
    layers.append(f'<path class="outline" d="{"".join(line(view.pixels(path)) for path in outlines)}"/>')
    disk = "disk" if account.relief is None else "range"
    layers += [f'<path class="{disk}" d="{line(rim)}Z"/>' for rim in view.pixels(rims).reshape(-1, RIM_VERTICES, 2)]
    if isinstance(demand, Points) and not is_filled and 0 < service.serves.sum() <= MOST_LINKS:
        ends = np.hstack([pixels[service.point], view.pixels(centres)[service.station]])[service.serves].round(1)
        layers.append(f'<path class="link" d="{"".join("M{:g},{:g}L{:g},{:g}".format(*end) for end in ends)}"/>')
        labels["link"] = tr("To the station that serves")
    if not is_filled or len(pixels) <= 4:
        layers += [dots(name, pixels[members]) for name, members in classes.items()]
    labels = {name: names[name] for name, members in classes.items() if members.any()} | labels
    if len(account.findings.hidden) and not is_filled:
        layers.append(dots("hidden", view.pixels(account.findings.hidden)))
        labels["hidden"] = tr("In range, but hidden by the ground")
    if len(rims):
        labels[disk] = tr("Radius")
    for label, places in account.marked.items():
        layers.append(markers("driver", view.pixels(places), 5))
        labels |= {"driver": label} if len(places) else {}

    for name, label, members in (
        ("off", tr("Stations off"), radii < 0),
        ("existing", tr("Existing stations"), is_existing),
        ("new", tr("New stations") if is_existing.any() else tr("Stations"), (radii >= 0) & ~is_existing),
    ):
        if members.any():
            layers.append(
                _stations(name, view.pixels(centres[members]), numbers(radii)[members], len(on) <= MOST_NUMBERS)
            )
            labels[name] = label
    size = "few" if len(pixels) < FEW_DOTS else "many"
    picture = svg(HEIGHT, tr("Map of the plan"), [f'<g class="{size}">', *layers, "</g>", view.scale_bar()])
    return f"<figure>{picture}{key(labels)}</figure>"


def _classes(outcome: Outcome, monitor: Monitor) -> dict[str, Bools]:
    """Say which of the service's points are covered today, which only by the plan, and which not at all."""
    points, is_covered = outcome.service.points, outcome.service.is_covered
    was_covered = np.zeros(len(is_covered), dtype=bool)
    if outcome.existing_count and (outcome.radii != outcome.radii_before).any():
        centres = outcome.study.problem.stations.places
        was_covered = count_depths(points, centres, outcome.radii_before, monitor, TOLERANCE) >= points.needs
    # The centre of a cell may lie outside its polygon, and so outside a true cover.
    is_covered = is_covered | (outcome.share == 100 and outcome.service.cell_metres > 0)
    return {"before": was_covered, "covered": is_covered & ~was_covered, "short": ~is_covered}


def _filled(pixels: Floats, classes: dict[str, Bools]) -> str:
    """Colour each pixel as the nearest of some cells' centres, if it is about as near as that one's neighbours."""
    tree, kinds = cKDTree(pixels), np.argmax(list(classes.values()), axis=0) + 1
    spans = np.maximum(0.72 * tree.query(pixels, [3])[0][:, 0], 1)
    spans = np.append(np.minimum(spans, 8 * np.median(spans)), 0)
    distances, nearest = tree.query(
        np.mgrid[:HEIGHT, :WIDTH][::-1].reshape(2, -1).T + 0.5, distance_upper_bound=spans.max()
    )
    indices = np.append(kinds, 0)[nearest] * (distances <= spans[nearest])
    return image(indices.reshape(HEIGHT, WIDTH), np.array([(0, 0, 0, 0), *(FILLS[name] for name in classes)]), HEIGHT)


def _stations(name: str, pixels: Floats, numbers: Ints, are_numbered: bool) -> str:
    """Draw stations: those that are on as badges with their numbers, if there is room. Existing ones are square."""
    if name == "off":
        return markers(name, pixels, 2)
    half = 9 if are_numbered else 3
    corner = 2 if name == "existing" else half
    badges = (
        f'<rect x="{x - half:.1f}" y="{y - half:.1f}" width="{2 * half}" height="{2 * half}" rx="{corner}"/>'
        + (f'<text x="{x:.1f}" y="{y + 4:.1f}">{number}</text>' if are_numbered else "")
        for (x, y), number in zip(pixels, numbers)
    )
    return f'<g class="{name} badge">{"".join(badges)}</g>'


class _View:
    """An azimuthal equidistant view of some places, so that it works across the antimeridian and at a pole."""

    def __init__(self, surface: Surface, shown: Floats) -> None:
        shown = shown if len(shown) else surface.locate(np.zeros((1, 2)))
        self.surface, self.middle = surface, surface.dropped(shown.mean(axis=0, keepdims=True))
        metres = self._flatten(shown)
        self.centre = (metres.max(axis=0) + metres.min(axis=0)) / 2
        self.scale = float(((np.array([WIDTH, HEIGHT]) - 4 * MARGIN) / np.maximum(np.ptp(metres, axis=0), 1)).min())

    def pixels(self, places: Floats) -> Floats:
        return (self._flatten(places) - self.centre) * (self.scale, -self.scale) + (WIDTH / 2, HEIGHT / 2)

    def places(self, step: int) -> Floats:
        """Return the places at every so many pixels, row by row."""
        pixels = np.mgrid[:HEIGHT:step, :WIDTH:step][::-1].reshape(2, -1).T + step / 2
        east, north = ((pixels - (WIDTH / 2, HEIGHT / 2)) / (self.scale, -self.scale) + self.centre).T
        azimuths, distances = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        return self.surface.travel(self.middle.repeat(len(east), axis=0), azimuths, distances)

    def relief(self, relief: Relief) -> str:
        """Return a hillshade, lit from the north-west."""
        pixels = np.nan_to_num(relief.grid.pixels(self.places(2)), nan=-9)
        heights, is_known = (
            each.reshape(HEIGHT // 2, -1) for each in (relief.at(*pixels.T), relief.grid.holds(pixels))
        )
        lit = sum(np.gradient(heights, 2 / self.scale))
        lit = np.tanh(lit / (2 * lit[is_known].std() + 1e-9)) if is_known.any() else 0 * heights
        greys = np.where(is_known, 226 + 28 * lit - 24 * (heights - heights.min()) / (np.ptp(heights) + 1e-9), 255)
        return image(greys, np.column_stack([*[np.arange(256)] * 3, np.full(256, 255)]), HEIGHT)

    def roads(self, network: Network) -> str:
        """Return the roads as a picture, whose size does not grow with their number."""
        vertices, inked = 2 * self.pixels(network.places), np.zeros((2 * HEIGHT, 2 * WIDTH), dtype=bool)
        size = np.array(inked.shape[::-1])
        for part in row_slices(len(network.tail), 16):
            starts, stops = vertices[network.tail[part]], vertices[network.head[part]]
            is_shown = ((np.maximum(starts, stops) >= 0) & (np.minimum(starts, stops) < size)).all(axis=1)
            starts, steps = starts[is_shown], (stops - starts)[is_shown]
            counts = np.abs(steps).max(axis=1, initial=0).clip(max=10 * WIDTH).astype(int) + 1
            along = ranges(0 * counts, counts) / counts.repeat(counts)
            cells = starts.repeat(counts, axis=0) + along[:, None] * steps.repeat(counts, axis=0)
            columns, rows = cells[((cells >= 0) & (cells < size)).all(axis=1)].astype(int).T
            inked[rows, columns] = True
        # A line one pixel wide would break up when the picture is shown at half its size.
        return image(maximum_filter(inked, 2), np.array([(0, 0, 0, 0), (120, 130, 140, 110)]), HEIGHT)

    def scale_bar(self) -> str:
        metres = ticks(0, WIDTH / self.scale)[1]
        label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
        bar = f'<path class="bar" d="M{MARGIN},{HEIGHT - 12}h{metres * self.scale:.1f}"/>'
        return f'{bar}<text class="scale" x="{MARGIN}" y="{HEIGHT - 18}">{label}</text>'

    def _flatten(self, places: Floats) -> Floats:
        steps = places - self.middle
        if not isinstance(self.surface, Ground):
            return steps[:, :2]
        up, longitude = self.surface.normals(self.middle)[0], np.radians(self.surface.coordinates(self.middle)[0, 0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0])
        flat = np.einsum("pi,ai->pa", steps, [east, np.cross(up, east)])
        lengths = self.surface.at_least(np.linalg.norm(steps, axis=1))
        return flat * (lengths / np.maximum(np.linalg.norm(flat, axis=1), 1e-9))[:, None]
