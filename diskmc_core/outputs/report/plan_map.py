"""The report's map: what is covered, by whom, with a scale and a legend."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...earth.curves import Circles
from ...messages import tr
from ...monitor import Monitor
from ...problem import Points
from ...reach.geodesic import Geodesic
from ...verification.points import TOLERANCE, count_depths
from ..service import numbers
from .account import Account, Outcome
from .map_view import HEIGHT, MapView
from .markup import FILLS, key
from .svg import WIDTH, dots, image, line, markers, svg

RIM_VERTICES = 72
#: Fewer points than the first are drawn larger; up to the second get their links. More stations get no numbers.
FEW_DOTS, MOST_LINKS, MOST_NUMBERS = 400, 2500, 60


def plan_map(outcome: Outcome, account: Account, monitor: Monitor) -> str:
    """Return the picture with its legend."""
    drawing = _Drawing(outcome, account, _classes(outcome, monitor))
    drawing.add_ground()
    drawing.add_shapes()
    drawing.add_disks()
    drawing.add_points()
    drawing.add_stations()
    return drawing.figure()


class _Drawing:
    """Layers of SVG from the bottom up, and their legend. `classes` marks the service's points by their style."""

    def __init__(self, outcome: Outcome, account: Account, classes: dict[str, Bools]) -> None:
        self._outcome, self._account, self._classes = outcome, account, classes
        study, demand, places = outcome.study, outcome.study.whole_demand, outcome.service.points.places
        self._centres, self._on = study.problem.stations.places, np.flatnonzero(outcome.radii >= 0)
        regions = () if isinstance(demand, Points) else demand.regions.values()
        self._outlines = [region.chart.locate(path) for region in regions for path in region.paths]
        self._view = MapView(study.problem.surface, np.vstack([places, *self._outlines, self._centres[self._on]]))
        self._pixels = self._view.pixels(places)
        is_area = study.demand.stands_in or not (isinstance(demand, Points) or demand.boundary_only)
        self._is_filled = is_area and len(places) > 4
        names = {
            "before": tr("Covered today"),
            "covered": tr("Newly covered") if classes["before"].any() else tr("Covered"),
            "short": tr("Left out"),
        }
        self._labels = {name: names[name] for name, members in classes.items() if members.any()}
        self._layers: list[str] = []

    def add_ground(self) -> None:
        """Add the hills or the roads, and what the stations cover of the ground."""
        view, account, coverage_map = self._view, self._account, self._outcome.coverage_map
        if account.relief is not None:
            self._layers.append(view.relief(account.relief))
        if account.roads is not None:
            self._layers.append(view.roads(account.roads))
        if coverage_map is not None and not self._outcome.study.demand.stands_in:
            is_covered = coverage_map.depths_at(view.places(1)).reshape(HEIGHT, WIDTH) > 0
            picture = image(is_covered, np.array([(0, 0, 0, 0), FILLS["ground"]]), HEIGHT)
            self._add("ground", tr("Ground that a station covers"), picture)

    def add_shapes(self) -> None:
        if self._is_filled:
            self._layers.append(_filled(self._pixels, self._classes))
        self._layers.append(_path("outline", (line(self._view.pixels(path)) for path in self._outlines)))

    def add_disks(self) -> None:
        """Add the rims, if the stations' levels are distances. Among hills they are only ranges."""
        outcome, on = self._outcome, self._on
        if len(on) and isinstance(outcome.service.points.reach_from(self._centres), Geodesic):
            circles = Circles(outcome.study.problem.surface, self._centres[on], outcome.radii[on])
            rims = self._view.pixels(circles.rims(RIM_VERTICES)).reshape(-1, RIM_VERTICES, 2)
            style = "disk" if self._account.relief is None else "range"
            self._add(style, tr("Radius"), *(_path(style, [line(rim), "Z"]) for rim in rims))

    def add_points(self) -> None:
        """Add the demand as dots, unless it is filled in; and the places that the account picks out."""
        view, service, hidden = self._view, self._outcome.service, self._account.findings.hidden
        if not self._is_filled:
            if isinstance(self._outcome.study.whole_demand, Points) and 0 < service.serves.sum() <= MOST_LINKS:
                ends = np.hstack([self._pixels[service.point], view.pixels(self._centres)[service.station]])
                links = ("M{:g},{:g}L{:g},{:g}".format(*end) for end in ends[service.serves].round(1))
                self._add("link", tr("To the station that serves"), _path("link", links))
            self._layers += [dots(name, self._pixels[members]) for name, members in self._classes.items()]
            if len(hidden):
                self._add("hidden", tr("In range, but hidden by the ground"), dots("hidden", view.pixels(hidden)))
        for label, places in self._account.marked.items():
            if len(places):
                self._add("driver", label, markers("driver", view.pixels(places), 5))

    def add_stations(self) -> None:
        radii, is_existing = self._outcome.radii, self._outcome.radii_before >= 0
        for style, label, members in (
            ("off", tr("Stations off"), radii < 0),
            ("existing", tr("Existing stations"), is_existing),
            ("new", tr("New stations") if is_existing.any() else tr("Stations"), (radii >= 0) & ~is_existing),
        ):
            if members.any():
                pixels, are_numbered = self._view.pixels(self._centres[members]), len(self._on) <= MOST_NUMBERS
                self._add(style, label, _stations(style, pixels, numbers(radii)[members], are_numbered))

    def figure(self) -> str:
        size = "few" if len(self._pixels) < FEW_DOTS else "many"
        parts = [f'<g class="{size}">', *self._layers, "</g>", self._view.scale_bar()]
        return f"<figure>{svg(HEIGHT, tr('Map of the plan'), parts)}{key(self._labels)}</figure>"

    def _add(self, style: str, label: str, *layers: str) -> None:
        self._layers += layers
        self._labels[style] = label


def _path(style: str, steps: Iterable[str]) -> str:
    return f'<path class="{style}" d="{"".join(steps)}"/>'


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
