"""The report's line charts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...messages import readable, ticks
from ...plan import Milestone
from .svg import MARGIN, WIDTH, line, markers, svg

CHART_HEIGHT = 260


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
    return svg(CHART_HEIGHT, title, axes.parts)


def tradeoff_chart(plans: Floats, chosen: Floats, title: str) -> str:
    """Draw plans' costs and bounds against their shares, and mark the `chosen` one.

    `plans` is (n, 3) and `chosen` (3,): the share in per cent, the cost and the lower bound.
    """
    shares, costs, bounds = plans.T
    axes = _Axes((min(shares.min(), chosen[0], 50), 100), (0, 1.05 * max(costs.max(), chosen[1]) or 1), "%")
    for name, values in (("bound", bounds), ("cost", costs)):
        axes.line(name, shares, values)
        axes.mark(name, shares, values)
    axes.mark("chosen", chosen[:1], chosen[1:2], 5)
    return svg(CHART_HEIGHT, title, axes.parts)


class _Axes:
    """The parts of a line chart."""

    LEFT, RIGHT, TOP, BOTTOM = 135, WIDTH - 2 * MARGIN, 15, CHART_HEIGHT - 45

    def __init__(self, across: tuple[float, float], up: tuple[float, float], unit: str) -> None:
        self._across, self._up = across, up
        self.parts = []
        for value in ticks(*up):
            y = np.interp(value, up, (self.BOTTOM, self.TOP))
            self.parts.append(f'<path class="grid" d="M{self.LEFT},{y:.1f}H{self.RIGHT}"/>')
            self.parts.append(
                f'<text x="{self.LEFT - 8}" y="{y + 4:.1f}" text-anchor="end">{readable(value, up[1])}</text>'
            )
        for value in ticks(*across):
            x = np.interp(value, across, (self.LEFT, self.RIGHT))
            self.parts.append(
                f'<text x="{x:.1f}" y="{self.BOTTOM + 22}" text-anchor="middle">{value:.4g} {unit}</text>'
            )

    def line(self, name: str, xs: Floats, ys: Floats) -> None:
        self.parts.append(f'<path class="{name}" d="{line(self._pixels(xs, ys))}"/>')

    def mark(self, name: str, xs: Floats, ys: Floats, radius: float = 3) -> None:
        self.parts.append(markers(name, self._pixels(xs, ys), radius))

    def _pixels(self, xs: Floats, ys: Floats) -> Floats:
        across = np.interp(xs, self._across, (self.LEFT, self.RIGHT))
        return np.column_stack([across, np.interp(ys, self._up, (self.BOTTOM, self.TOP))])
