"""What each suite runs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from diskmc_core.feasibility import resolve_goal
from diskmc_core.inputs.options import Options
from diskmc_core.monitor import Monitor
from diskmc_core.problem import Problem

from .families import FAMILIES, OPENING_FAMILIES, SCALES, generated
from .real import Place

BASELINES = "published", "nearest"
#: The demand, every how many of its points are stations, the reach in metres, and k.
FEWEST_SITES = (
    ("saltlake", None, 10_000, 1),
    ("montpellier", None, 2500, 1),
    ("montpellier", 12, 400, 1),
    ("montpellier", 12, 400, 2),
    ("montpellier", 4, 200, 1),
    ("conus", 4, 100_000, 1),
    ("europe", None, 150_000, 1),
    ("europe", None, 150_000, 2),
    ("europe", 6, 50_000, 1),
)

#: The gaps at which runs on one core and on all stop. Both then do the same work.
CORE_GAPS = {
    "europe points, k=2, alpha=2": 6.5,
    "europe, every 4th": 3,
    "100,000 points, 20,000 stations": 3,
    "1,000,000 points, 5,000 stations": 10,
}


@dataclass(frozen=True)
class Case:
    """A problem, a time limit, and the methods to run beside the optimiser. Without a place, it is generated."""

    name: str
    seconds: float
    rivals: tuple[str, ...]
    place: Place | None = None
    target_gap: float = 0.1
    seed: int = 0

    def problem(self) -> Problem:
        """Build or read it, without the demand that is out of reach."""
        study = generated(self.name) if self.place is None else self.place.study()
        options = Options(**self.place.options if self.place else {})
        return resolve_goal(study, options.cover_share, options.budget, True, Monitor()).problem


def suites(data: Path | None) -> dict[str, list[Case]]:
    """Return the cases by suite; those on files only if `data` has their folder."""
    root = data or Path()

    def plain(seconds: float, rivals: tuple[str, ...], folder: str, demand: str, k: int, alpha: int) -> Case:
        name = f"{folder} {'points' if demand == 'demand' else demand}, k={k}, alpha={alpha}"
        return Case(name, seconds, rivals, Place(root / folder, demand, {"k": k, "alpha": alpha}))

    def fewest(folder: str, step: int | None, reach: int, k: int, demand: str = "demand") -> Case:
        options: dict[str, Any] = {"k": k, "max_radius": reach, "weight_field": "zero", "open_cost": 1}
        stations = "" if step is None else f" area, {step} m grid" if demand == "area" else f", every {step}th"
        name = f"{folder}{stations}, reach {reach} m, k={k}"
        return Case(name, 30, ("highs", "spopt"), Place(root / folder, demand, options, step))

    def opening(cost: int, reach: int | None = 400) -> Case:
        name = f"montpellier, every 12th, reach {f'{reach} m' if reach else 'unlimited'}, opening {cost}"
        place = Place(root / "montpellier", "demand", {"max_radius": reach, "open_cost": cost}, 12)
        return Case(name, 30, ("highs", "nearest"), place)

    def part(folder: str, demand: str, seconds: float = 30, **options: Any) -> Case:
        name = f"{folder} {demand}, " + ", ".join(f"{key}={value}" for key, value in options.items())
        if folder != "saltlake":
            return Case(name, seconds, (), Place(root / folder, demand, options))
        return Case(
            name, seconds, ("textbook",), Place(root / folder, demand, {"value_field": "Population", **options}), 0
        )

    catalogue = "s,3000,10,m,6000,22,l,12000,60"
    proved = [("saltlake", k, alpha) for k, alpha in ((1, 2), (2, 2), (3, 2), (2, 1), (2, 3))] + [("alaska", 2, 2)]
    cities = [("montpellier", "demand", k, alpha) for k, alpha in ((1, 2), (2, 2), (3, 3))]
    areas = [(folder, "area", 2, 2) for folder in ("saltlake", "montpellier", "conus", "alaska", "antarctica")]
    roads = "portoalegre", "lines", 2, 2
    europe = plain(60, ("nearest",), "europe", "demand", 2, 2)
    towns = Place(root / "europe", "demand", {"k": 2, "alpha": 2}, 4)
    large = [europe, replace(europe, name="europe, every 4th", place=towns)]
    large += [Case(name, 30, ("nearest",)) for name in SCALES]
    city = plain(30, (), "montpellier", "demand", 2, 2)
    cases = {
        "families": [Case(name, 10, (*BASELINES, "textbook")) for name in FAMILIES],
        "optima": [replace(plain(300, ("textbook",), name, "demand", *row), target_gap=0) for name, *row in proved],
        "real": [
            *(plain(30, BASELINES, *row) for row in (*cities, ("conus", "demand", 2, 2), *areas, roads)),
        ],
        "sites": [*(fewest(*row) for row in FEWEST_SITES), fewest("montpellier", 200, 700, 1, "area")],
        "opening": [*(opening(cost) for cost in (40_000, 160_000, 640_000)), opening(160_000, None)],
        "opening-families": [Case(name, 10, ("highs", "nearest")) for name in OPENING_FAMILIES],
        "partial": [
            part("saltlake", "demand", 120, cover_share=90),
            part("saltlake", "demand", cover_share=90, k=2),
            part("saltlake", "demand", budget=1e8),
            *(part("saltlake", "demand", equipment=catalogue, k=k) for k in (1, 2)),
            part("saltlake", "demand", equipment=catalogue, budget=100),
            *(part("montpellier", demand, cover_share=90) for demand in ("demand", "area")),
            part("montpellier", "demand", cover_share=90, k=2),
            part("portoalegre", "lines", cover_share=90),
            part("europe", "demand", 120, cover_share=95),
        ],
        "scale": large,
        "cores": [
            replace(case, seconds=600, rivals=("one core",), target_gap=CORE_GAPS[case.name])
            for case in large
            if case.name in CORE_GAPS
        ],
        "seeds": [replace(city, name=f"{city.name}, seed {seed}", seed=seed) for seed in range(3)],
    }
    return {
        suite: [case for case in listed if case.place is None or (data is not None and case.place.folder.is_dir())]
        for suite, listed in cases.items()
    }
