"""How long work reports to its caller and learns that it should stop."""

from __future__ import annotations

import itertools
import time


class Cancelled(Exception):
    """The caller asked to stop."""


class OutOfTime(Exception):
    """The time limit has passed; whoever set it keeps the best answer so far."""


class Monitor:
    """Hears about a run. This one is silent and never cancels; override what you need."""

    def info(self, message: str) -> None:
        """Take a line for the log."""

    def warn(self, message: str) -> None:
        """Take a warning about the input."""

    def progress(self, fraction: float) -> None:
        """Take the part of the work that is done, from 0 to 1. Called often, from any thread."""

    def cancelled(self) -> bool:
        """Say whether to stop. Called often, from any thread."""
        return False

    def check(self) -> None:
        """Raise Cancelled if the caller has asked to stop."""
        if self.cancelled():
            raise Cancelled


class Quiet(Monitor):
    """For a run within a run: it cancels with its monitor, and tells it nothing."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor

    def cancelled(self) -> bool:
        return self._monitor.cancelled()


class Clock(Monitor):
    """A monitor that also stops work `reserve` seconds before a time limit, which starts now.

    Its checks also measure work, about a millisecond each. Unlike seconds, they are the same on every machine.
    """

    def __init__(self, monitor: Monitor, limit: float = float("inf")) -> None:
        self.monitor = monitor
        self.limit = limit
        self.reserve = 0.0
        self._start, self._checks, self._last_check = time.monotonic(), itertools.count(), float("inf")

    def elapsed(self) -> float:
        """Return the seconds since the start."""
        return time.monotonic() - self._start

    def part(self, seconds: float) -> Clock:
        """Return a quiet clock for a run within this one, which ends no later."""
        return Clock(Quiet(self.monitor), min(seconds, self.limit - self.reserve - self.elapsed()))

    def for_work(self, checks: float = float("inf")) -> Clock:
        """Return a quiet clock that ends after so many checks, or when this one does. Its checks count here too."""
        part = self.part(float("inf"))
        part._checks, part._last_check = self._checks, min(self.work() + checks, self._last_check)
        return part

    def work(self) -> int:
        """Return the checks so far. The call counts as one."""
        return next(self._checks)

    def check(self) -> None:
        """Raise Cancelled or OutOfTime when work should stop."""
        self.monitor.check()
        elapsed = self.elapsed()
        if elapsed + self.reserve >= self.limit or self.work() >= self._last_check:
            raise OutOfTime
        self.monitor.progress(elapsed / self.limit)
