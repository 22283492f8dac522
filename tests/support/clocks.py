import itertools
from types import SimpleNamespace

from diskmc_core import monitor


def count_time_in_looks(monkeypatch, seconds=0.001):
    """Let so many seconds pass at each look at the clock, so that a run is the same on any machine."""
    looks = itertools.count()
    monkeypatch.setattr(monitor, "time", SimpleNamespace(monotonic=lambda: next(looks) * seconds))
