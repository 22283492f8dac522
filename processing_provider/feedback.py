"""Pass the core's reports on to Processing."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable

from qgis.core import QgsProcessingFeedback

from ..diskmc_core.monitor import Monitor


class FeedbackMonitor(Monitor):
    """Takes reports on any thread, and holds them until Processing's own thread relays them.

    Batch mode runs algorithms on the main thread, and its dialog stays alive only through these calls.
    """

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.feedback = feedback
        self._lines: deque[tuple[Callable[[str], None], str]] = deque()
        self._fraction = 0.0

    def info(self, message: str) -> None:
        self._lines.append((self.feedback.pushInfo, message))

    def warn(self, message: str) -> None:
        self._lines.append((self.feedback.pushWarning, message))

    def progress(self, fraction: float) -> None:
        self._fraction = fraction

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())

    def relay(self) -> None:
        """Hand over what has been reported since the last call."""
        while self._lines:
            push, message = self._lines.popleft()
            push(message)
        self.feedback.setProgress(100 * self._fraction)
