"""The report's pictures, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from ...arrays import Floats
from ...earth.curves import Circles
from ...earth.surface import Ground, Surface
from ...messages import readable, tr
from ...plan import Milestone
from ...problem import Area, Points, Problem
from ...reach.masked import Masked
from ...terrain.relief import Relief
from .shading import shaded

WIDTH, HEIGHT, CHART_HEIGHT, MARGIN = 860, 560, 300, 20
RIM_VERTICES = 72
FEW_DOTS, MOST_DOTS = 1_000, 15_000


def relief_under(demand: Points | Area) -> Relief | None:
    """Return the ground, if the demand was read with a DEM."""
    return demand.reach.scene.relief if isinstance(demand, Points) and isinstance(demand.reach, Masked) else None


def plan_map(problem: Problem, radii: Floats, left_out: Floats, hidden: Floats, marked: dict[str, Floats]) -> str:
    """Draw the demand, the stations and their disks of `radii` in metres.

    `left_out` and `hidden` are places (n, 3) that are short of cover; `marked` holds further places by their style.
    """
    surface, stations, demand = problem.surface, problem.stations, problem.demand
    on = np.flatnonzero(radii >= 0)
    rims = Circles(surface, stations.places[on], radii[on]).at(
        np.arange(len(on)).repeat(RIM_VERTICES), np.tile(np.arange(RIM_VERTICES) / RIM_VERTICES, len(on))
    )
    if isinstance(demand, Points):
        outlines, dots, style = [], demand.places, "area"
    else:
        outlines = [region.chart.locate(ring) for region in demand.regions.values() for ring in region.paths]
        dots, style = np.zeros((0, 3)), "demand" if demand.is_lines else "area"
    wanted = np.vstack([dots, *outlines])
    view = _View(surface, wanted if len(wanted) else stations.places, np.vstack([wanted, rims, stations.places[on]]))
    relief = relief_under(demand)
    # Dots on every pixel would hide the relief.
    is_sparse = relief is not None and len(dots) > MOST_DOTS
    layers = [
        "" if relief is None else view.relief(relief),
        f'<path class="{style}" d="{"".join(_line(view.pixels(path)) for path in outlines)}"/>',
        f'<path class="demand" d="{_dots(view.pixels(dots), is_sparse)}"/>',
        f'<path class="short" d="{_dots(view.pixels(left_out), is_sparse)}"/>',
        f'<path class="hidden" d="{_dots(view.pixels(hidden), is_sparse)}"/>',
        *(f'<path class="disk" d="{_line(rim)}Z"/>' for rim in view.pixels(rims).reshape(-1, RIM_VERTICES, 2)),
        _markers("off", view.pixels(stations.places[radii < 0]), 2),
        _markers("on", view.pixels(stations.places[on]), 3),
        *(_markers(style, view.pixels(places), 3.5) for style, places in marked.items()),
        view.scale_bar(),
    ]
    if 0 < len(dots) < FEW_DOTS:
        layers = ['<g class="few">', *layers, "</g>"]
    return _svg(HEIGHT, tr("Map of the plan"), layers)


def progress_chart(history: Sequence[Milestone], title: str) -> str:
    """Draw the best plan and the best bound against time."""
    seconds, bests, bounds = np.array(history).T
    lower, upper = sorted((bests[-1], bounds[-1]))
    # The first plan and bound are far out; clipping them leaves room to see the end.
    spread = max(4 * (upper - lower), 0.1 * upper) or 1.0
    end = max(seconds[-1], 0.01)
    axes = _Axes((0, end), (max(lower - spread, 0), upper + spread), "s")
    for name, values in (("cost", bests), ("bound", bounds)):
        axes.line(name, np.append(seconds.repeat(2)[1:], end), values.repeat(2))
        axes.mark(name, np.array([end]), values[-1:])
    return _svg(CHART_HEIGHT, title, axes.parts)


def tradeoff_chart(plans: Floats, chosen: Floats, title: str) -> str:
    """Draw plans' costs and bounds against their shares, and mark the `chosen` one.

    `plans` is (n, 3) and `chosen` (3,): the share in per cent, the cost and the lower bound.
    """
    shares, costs, bounds = plans.T
    axes = _Axes((min(shares.min(), chosen[0], 50), 100), (0, 1.05 * max(costs.max(), chosen[1]) or 1), "%")
    for name, values in (("bound", bounds), ("cost", costs)):
        axes.line(name, shares, values)
        axes.mark(name, shares, values)
    axes.mark("on", chosen[:1], chosen[1:2], 5)
    return _svg(CHART_HEIGHT, title, axes.parts)


class _Axes:
    """The parts of a line chart."""

    LEFT, RIGHT, TOP, BOTTOM = 135, WIDTH - 2 * MARGIN, 15, CHART_HEIGHT - 45

    def __init__(self, across: tuple[float, float], up: tuple[float, float], unit: str) -> None:
        self._across, self._up = across, up
        self.parts = []
        for value in _ticks(*up):
            y = np.interp(value, up, (self.BOTTOM, self.TOP))
            self.parts.append(f'<path class="grid" d="M{self.LEFT},{y:.1f}H{self.RIGHT}"/>')
            self.parts.append(
                f'<text x="{self.LEFT - 8}" y="{y + 4:.1f}" text-anchor="end">{readable(value, up[1])}</text>'
            )
        for value in _ticks(*across):
            x = np.interp(value, across, (self.LEFT, self.RIGHT))
            self.parts.append(
                f'<text x="{x:.1f}" y="{self.BOTTOM + 22}" text-anchor="middle">{value:.4g} {unit}</text>'
            )

    def line(self, name: str, xs: Floats, ys: Floats) -> None:
        self.parts.append(f'<path class="{name}" d="{_line(self._pixels(xs, ys))}"/>')

    def mark(self, name: str, xs: Floats, ys: Floats, radius: float = 3) -> None:
        self.parts.append(_markers(name, self._pixels(xs, ys), radius))

    def _pixels(self, xs: Floats, ys: Floats) -> Floats:
        across = np.interp(xs, self._across, (self.LEFT, self.RIGHT))
        return np.column_stack([across, np.interp(ys, self._up, (self.BOTTOM, self.TOP))])


class _View:
    """An azimuthal equidistant view around the demand, so that it works across the antimeridian and at a pole."""

    def __init__(self, surface: Surface, around: Floats, shown: Floats) -> None:
        self.surface = surface
        self.middle = surface.dropped(around.mean(axis=0, keepdims=True))
        metres = self._flatten(shown if len(shown) else around)
        self.centre = (metres.max(axis=0) + metres.min(axis=0)) / 2
        self.scale = float(((np.array([WIDTH, HEIGHT]) - 2 * MARGIN) / np.maximum(np.ptp(metres, axis=0), 1)).min())

    def pixels(self, places: Floats) -> Floats:
        return (self._flatten(places) - self.centre) * (self.scale, -self.scale) + (WIDTH / 2, HEIGHT / 2)

    def relief(self, relief: Relief) -> str:
        pixels = np.mgrid[1:HEIGHT:2, 1:WIDTH:2][::-1].transpose(1, 2, 0)
        east, north = ((pixels - (WIDTH / 2, HEIGHT / 2)) / (self.scale, -self.scale) + self.centre).reshape(-1, 2).T
        places = self.surface.travel(
            self.middle.repeat(len(east), axis=0), np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        )
        picture = shaded(relief, places.reshape(*pixels.shape[:2], 3), 2 / self.scale)
        return f'<image width="{WIDTH}" height="{HEIGHT}" xlink:href="{picture}"/>'

    def scale_bar(self) -> str:
        metres = _ticks(0, WIDTH / self.scale)[1]
        label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
        bar = f'<path class="bar" d="M{MARGIN},{HEIGHT - 12}h{metres * self.scale:.1f}"/>'
        return f'{bar}<text x="{MARGIN}" y="{HEIGHT - 18}">{label}</text>'

    def _flatten(self, places: Floats) -> Floats:
        steps = places - self.middle
        if not isinstance(self.surface, Ground):
            return steps[:, :2]
        up, longitude = self.surface.normals(self.middle)[0], np.radians(self.surface.coordinates(self.middle)[0, 0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0])
        flat = np.einsum("pi,ai->pa", steps, [east, np.cross(up, east)])
        lengths = self.surface.at_least(np.linalg.norm(steps, axis=1))
        return flat * (lengths / np.maximum(np.linalg.norm(flat, axis=1), 1e-9))[:, None]


def _svg(height: int, title: str, parts: list[str]) -> str:
    return f'<svg viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{escape(title)}">{"".join(parts)}</svg>'


def _line(pixels: Floats) -> str:
    """Join pixels, leaving out those that repeat the one before."""
    pixels = pixels.round(1)
    moves = np.append(True, np.diff((2 * pixels).round(), axis=0).any(axis=1))
    return "M" + " ".join(f"{x:g},{y:g}" for x, y in pixels[moves])


def _dots(pixels: Floats, is_sparse: bool) -> str:
    """Mark each pixel that holds a place once, which bounds the file's size."""
    cells = np.unique(pixels.round() @ (1, 1j))
    if is_sparse:
        cells = cells[(cells.real % 3 == 0) & (cells.imag % 3 == 0)]
    # QtWebKit draws no path of length 0.
    return "".join(f"M{cell.real:g},{cell.imag:g}h.2" for cell in cells)


def _markers(name: str, pixels: Floats, radius: float) -> str:
    cells = np.unique(pixels.round() @ (1, 1j))
    circles = "".join(f'<circle cx="{cell.real:g}" cy="{cell.imag:g}" r="{radius}"/>' for cell in cells)
    return f'<g class="{name}">{circles}</g>'


def _ticks(low: float, high: float) -> list[float]:
    """Return about five round values."""
    power = 10 ** math.floor(math.log10((high - low) / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= 7)
    return [step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
