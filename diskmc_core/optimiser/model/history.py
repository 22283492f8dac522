"""How the best plan and its bound moved over time, for the log and the report."""

from __future__ import annotations

from ...messages import figure, tr
from ...monitor import Clock
from ...plan import Milestone

SECONDS_BETWEEN_LINES = 3


class History:
    """Of the cost and its lower bound, or if `of_value` of the value and its upper bound."""

    def __init__(self, clock: Clock, of_value: bool = False) -> None:
        self._clock, self._of_value = clock, of_value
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
            if self._of_value:
                line = tr("{seconds} s: value {value}, upper bound {bound}", value=figure(best), **figures)
            else:
                line = tr("{seconds} s: cost {cost}, lower bound {bound}", cost=figure(best), **figures)
            self._clock.monitor.info(line)

    def closed(self) -> tuple[Milestone, ...]:
        """Return the milestones, with a last one for now."""
        return (*self._milestones, self._milestones[-1]._replace(seconds=self._clock.elapsed()))
