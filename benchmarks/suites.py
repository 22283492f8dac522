"""What each suite runs."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from diskmc_core.inputs.options import Options
from diskmc_core.problem import Problem

from .families import FAMILIES, SCALES, from_files, generated

BASELINES = "published", "nearest"


@dataclass(frozen=True)
class Case:
    """A problem, a time limit, and the methods to run beside the optimiser."""

    name: str
    seconds: float
    rivals: tuple[str, ...]
    folder: Path | None = None
    demand: str = "demand"
    options: dict[str, Any] = field(default_factory=dict)
    target_gap: float = 0.1

    def problem(self) -> Problem:
        """Build or read it."""
        return (
            generated(self.name)
            if self.folder is None
            else from_files(self.folder, self.demand, Options(**self.options))
        )


def suites(data: Path | None) -> dict[str, list[Case]]:
    """Return the cases by suite; those on files only if `data` has their folder."""

    def on_files(
        seconds: float, rivals: tuple[str, ...], *rows: tuple[str, str, int, int], **options: Any
    ) -> list[Case]:
        target_gap = options.pop("target_gap", 0.1)
        return [
            Case(
                f"{folder} {'area' if demand == 'area' else 'points'}, "
                + (f"reach {options['max_radius']} m" if options else f"k={k}, alpha={alpha}"),
                seconds,
                rivals,
                data / folder,
                demand,
                {"k": k, "alpha": alpha, **options},
                target_gap,
            )
            for folder, demand, k, alpha in rows
            if data is not None and (data / folder / f"{demand}.gpkg").exists()
        ]

    proved = [("saltlake", "demand", k, alpha) for k, alpha in ((1, 2), (2, 2), (3, 2), (2, 1), (2, 3))]
    cities = [("montpellier", "demand", k, alpha) for k, alpha in ((1, 2), (2, 2), (3, 3))]
    areas = [(folder, "area", 2, 2) for folder in ("saltlake", "montpellier", "conus", "alaska", "antarctica")]
    return {
        "families": [Case(name, 10, (*BASELINES, "textbook")) for name in FAMILIES],
        "optima": on_files(300, ("textbook",), *proved, ("alaska", "demand", 2, 2), target_gap=0),
        "real": [
            *on_files(30, BASELINES, *cities, ("conus", "demand", 2, 2), *areas),
            *on_files(120, BASELINES, ("europe", "demand", 2, 2)),
        ],
        "sites": [
            *on_files(100, ("spopt",), ("saltlake", "demand", 1, 2), max_radius=10_000, open_cost=1),
            *on_files(100, ("spopt",), ("montpellier", "demand", 1, 2), max_radius=2500, open_cost=1),
        ],
        "scale": [Case(name, 30, ("nearest",)) for name in SCALES],
    }
