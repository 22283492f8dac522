"""The best solution and the best bound so far, and whether they are close enough to stop."""

from __future__ import annotations

import math
from typing import Generic, TypeVar

from ...arrays import multiple_above
from ...messages import VerificationError, figure, tr
from ...monitor import Clock
from ...plan import OPTIMAL_WITHIN, Status, is_optimal
from ...settings import Settings
from .history import History

Solution = TypeVar("Solution")


class Incumbent(Generic[Solution]):
    """Minimises a score, and logs how it and its bound move.

    The `measure` is "cost", "count", "radius" or "value". A value is maximised, so its score and `bound` have their
    signs turned. Every score is a multiple of `step` unless that is 0, so bounds are rounded up to one.
    """

    def __init__(self, measure: str, bound: float, step: float, settings: Settings, clock: Clock) -> None:
        self.best: Solution | None = None
        self.score, self.bound = math.inf, bound
        self.history = History(clock, measure)
        self._maximises, self._step, self._settings = measure == "value", step, settings
        self._tie_break: tuple[float, ...] = ()
        self._allowance = 0.0

    @property
    def cutoff(self) -> float:
        """A bound at or above this leaves no room for a better solution."""
        return self.score - max(abs(self.score) * OPTIMAL_WITHIN / 2, self._step * (1 - 1e-6))

    @property
    def status(self) -> Status | None:
        """The reason to stop, if there is one."""
        if self.best is None:
            return None
        higher, lower = (-self.bound, -self.score) if self._maximises else (self.score, self.bound)
        if is_optimal(higher, lower):
            return Status.OPTIMAL
        return Status.TARGET_GAP if self._settings.gap_reached(higher, lower) else None

    def offer(self, solution: Solution, score: float, tie_break: tuple[float, ...] = (), allowance: float = 0) -> bool:
        """Keep a feasible solution unless the best has a lower score, or the same and a lower `tie_break`.

        Verification has a tolerance, so a true bound may pass this solution's score by its `allowance`.
        """
        if self.best is not None and (score, *tie_break) > (self.score, *self._tie_break):
            return False
        self.best, self.score, self._tie_break, self._allowance = solution, score, tie_break, allowance
        self._note()
        return True

    def offer_bound(self, bound: float) -> bool:
        """Keep a proved bound on the score if it is the highest yet, and say whether it is."""
        before, self.bound = self.bound, max(self.bound, multiple_above(bound, self._step))
        if self.best is not None:
            self._note()
        return self.bound > before

    def _note(self) -> None:
        require_true_bound(self.bound, self.score, self._allowance)
        self.history.note(abs(self.score), abs(min(self.bound, self.score)))


def require_true_bound(bound: float, score: float, allowance: float) -> None:
    """Raise VerificationError if a feasible solution has a score under the bound, by more than its allowance."""
    if not bound <= score + allowance + 1e-9 * abs(score):
        raise VerificationError(
            tr(
                "The bound, {bound}, is beaten by a plan with {reached}, so nothing was written. "
                "This is a fault in DiskMC: please report it with these layers.",
                bound=figure(abs(bound)),
                reached=figure(abs(score)),
            )
        )
