"""Time the relaxation's first rounds on a problem, and on one with ten times the stations, points and towns."""

from __future__ import annotations

import time

from diskmc_core.monitor import Clock, Monitor
from diskmc_core.optimiser.schedule import Schedule
from diskmc_core.settings import Settings

from .families import towns

ROUNDS = 6


def seconds_per_round(stations: int, points: int, count: int) -> float:
    """Return the mean time of a round."""
    schedule = Schedule(towns(stations, points, count), Settings(), Clock(Monitor()))
    began = time.perf_counter()
    for _ in range(ROUNDS):
        schedule.relax()
    return (time.perf_counter() - began) / ROUNDS


def main() -> None:
    """Print a Markdown table."""
    print("| Stations | Points | A round, s | With ten times both, s | Ratio |\n|---|---|---|---|---|")
    for stations, points in ((2000, 10_000), (500, 100_000)):
        small, large = seconds_per_round(stations, points, 30), seconds_per_round(10 * stations, 10 * points, 300)
        print(f"| {stations:,} | {points:,} | {small:.2f} | {large:.2f} | {large / small:.1f} |", flush=True)


if __name__ == "__main__":
    main()
