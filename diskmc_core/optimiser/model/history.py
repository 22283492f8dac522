"""How the best plan and its bound moved over time, for the log and the report."""

from __future__ import annotations

from ...messages import figure, tr
from ...monitor import Clock
from ...plan import Milestone

SECONDS_BETWEEN_LINES = 3


class History:
    """`measure` is "cost", "value", "count" or "radius"."""

    def __init__(self, clock: Clock, measure: str = "cost") -> None:
        self._clock, self._measure = clock, measure
        self._milestones: list[Milestone] = []
        self._next_line = 0.0

    def note(self, best: float, bound: float) -> None:
        """Keep these figures if they are new, and now and then log them."""
        now = Milestone(self._clock.elapsed(), best, bound)
        if not self._milestones or now[1:] != self._milestones[-1][1:]:
            self._milestones.append(now)
        if now.seconds >= self._next_line:
            self._next_line = now.seconds + max(SECONDS_BETWEEN_LINES, now.seconds / 10)
            figures = {"seconds": f"{now.seconds:.1f}", "bound": figure(bound)}
            lines = {
                "cost": tr("{seconds} s: cost {cost}, lower bound {bound}", cost=figure(best), **figures),
                "value": tr("{seconds} s: value {value}, upper bound {bound}", value=figure(best), **figures),
                "count": tr("{seconds} s: {count} stations, lower bound {bound}", count=figure(best), **figures),
                "radius": tr("{seconds} s: radius {radius} m, lower bound {bound}", radius=figure(best), **figures),
            }
            self._clock.monitor.info(lines[self._measure])

    def closed(self) -> tuple[Milestone, ...]:
        """Return the milestones, with a last one for now."""
        return (*self._milestones, self._milestones[-1]._replace(seconds=self._clock.elapsed()))
