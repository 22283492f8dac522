"""Switch each operator off in turn on hard rows, over three seeds; print what each is worth as a Markdown table.

An operator pays on a row if the mean plan or bound without it is worse by more than the spread between seeds with it.
Its rows are tried in order until it pays on one.
"""

from __future__ import annotations

import argparse
import json
import os
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import geopandas as gpd
import numpy as np
from shapely.geometry import LineString

from diskmc_core.frames import cover_lines
from diskmc_core.operators import OPERATORS, Operator

from . import methods, placing
from .real import Place
from .suites import Case, suites

SEEDS = 0, 1, 2
CITY, CONUS, EUROPE = (f"{name} points, k=2, alpha=2" for name in ("montpellier", "conus", "europe"))
SITES, OPENING = "montpellier, every 12th, reach 400 m, k=1", "montpellier, every 12th, reach 400 m, opening 160000"
SHARE, AREA_SHARE = "montpellier demand, cover_share=90, k=2", "montpellier area, cover_share=90"
NEARLY_ALL, ONE_DISK = "saltlake area, cover_share=99.99", "a budget for one disk on a line"
TOWNS, BLOCKS = "europe, anywhere, 50 km, 95 %", "manhattan, 50 anywhere, 400 m"
SMALL_BUDGET = "saltlake area, budget=1e7, k=2"
MILLION = "1,000,000 points, 5,000 stations"
ROADS, SMALL_SHARE = "portoalegre lines, cover_share=90", "saltlake demand, cover_share=90, k=2"
#: Seconds for the operators whose turn comes late in a run.
SECONDS = {
    Operator.SKETCHES: 120,
    Operator.LOWERING: 120,
    Operator.SWAP_FUSION: 30,
    Operator.PATCH_DESCENTS: 30,
    Operator.THRESHOLD_ACCEPTING: 30,
    Operator.RECOMBINING: 60,
    Operator.NODE_ROUNDING: 30,
}
#: The rows on which each operator has work to do.
ROWS = {
    Operator.QUICK_SEARCH: (EUROPE, CONUS, CITY),
    Operator.THINNING: (OPENING, SITES),
    Operator.SWAPS: (SITES,),
    Operator.SWAP_FUSION: ("europe, reach 150000 m, k=2", "europe, every 6th, reach 50000 m, k=1"),
    Operator.DESTROY_AND_REPAIR: (CONUS, CITY),
    Operator.SKETCHES: (MILLION,),
    Operator.EASING: (EUROPE, OPENING, CITY),
    Operator.LOWERING: (MILLION,),
    Operator.CORNER_POLISH: ("alaska area, k=2, alpha=2", "antarctica area, k=2, alpha=2"),
    Operator.PATCH_DESCENTS: (ROADS, SMALL_SHARE, SHARE),
    Operator.THRESHOLD_ACCEPTING: (SMALL_SHARE, ROADS),
    Operator.RECOMBINING: ("europe demand, cover_share=95",),
    Operator.NODE_ROUNDING: (SMALL_SHARE,),
    Operator.SITE_ANNEALING: ("montpellier, 50 of every 12th, 90 %",),
    Operator.ALONE: (ONE_DISK,),
    Operator.RESCALING: (SMALL_BUDGET, AREA_SHARE),
    Operator.FULL_COVER: (NEARLY_ALL,),
    Operator.SOFTENING: (TOWNS,),
    Operator.FUSION: (TOWNS, BLOCKS),
    Operator.AFRESH: (TOWNS, "montpellier, anywhere, 100 m, 95 %"),
    Operator.SENDING: ("europe, 200 anywhere, 50 km", BLOCKS, TOWNS),
    Operator.RELOCATION: ("10 anywhere, 80 % of 1000 random points", BLOCKS),
    Operator.SHARE_POLISH: ("3 anywhere, 80 % of 100 random points",),
    Operator.LATTICES: ("conus area, anywhere, 100 km",),
    Operator.FIRST_CHOICE: ("europe, anywhere, 100 km",),
    Operator.BALANCING: ("montpellier, 100 anywhere",),
    Operator.ROWS: ("square, 30 anywhere",),
    Operator.SHARING_OUT: ("montpellier, 100 anywhere",),
}


class Run(NamedTuple):
    """One run of a row, by name, and the operator that it goes without, if any."""

    row: str
    seed: int
    without: str
    seconds: float


def main() -> None:
    """Measure the operators named on the command line, or all."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", action="append", choices=[operator.name for operator in Operator])
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--runs", type=Path, default=Path("build/ablation.json"), help="runs in it are not repeated")
    arguments = parser.parse_args()
    arguments.runs.parent.mkdir(parents=True, exist_ok=True)
    known = json.loads(arguments.runs.read_text()) if arguments.runs.exists() else {}

    def figures(row: str, without: str, seconds: float) -> np.ndarray:
        """Return the score and the bound for each seed, both with the sign that makes less better."""
        runs = [Run(row, seed, without, seconds) for seed in SEEDS]
        for run in (run for run in runs if str(run) not in known):
            with ProcessPoolExecutor(1) as pool:
                known[str(run)] = pool.submit(_measure, run, arguments.data).result()
            arguments.runs.write_text(json.dumps(known, indent=1))
        found = np.array([known[str(run)] for run in runs])
        return found * (1, -1) * (1 if (found[:, 0] >= found[:, 1] * (1 - 1e-9)).all() else -1)

    print(f"On {len(os.sched_getaffinity(0))} cores.\n")
    print("| Operator | Row | Plan, % worse without | Spread | Bound, % worse | Spread | Pays |\n|" + "---|" * 7)
    for operator in (operator for operator in Operator if operator.name in (arguments.only or [operator.name])):
        for row in ROWS[operator]:
            seconds = SECONDS.get(operator, arguments.seconds)
            with_it, without = figures(row, "", seconds), figures(row, operator.name, seconds)
            scale = 100 / np.maximum(np.abs(with_it.mean(axis=0)), 1e-300)
            losses, spreads = (without.mean(axis=0) - with_it.mean(axis=0)) * scale, np.ptp(with_it, axis=0) * scale
            cells = " | ".join(f"{loss:.2f} | {spread:.2f}" for loss, spread in zip(losses, spreads))
            pays = (losses > np.maximum(spreads, 0.01)).any()
            print(f"| {operator.name} | {row} | {cells} | {'yes' if pays else 'no'} |", flush=True)
            if pays:
                break


def _measure(run: Run, data: Path) -> tuple[float, float]:
    if run.without:
        OPERATORS.remove(Operator[run.without])
    for question in placing.cases(data):
        if question.name == run.row:
            return placing.answer(question, seed=run.seed, time_limit=run.seconds)[:2]
    if run.row == ONE_DISK:
        stations = gpd.GeoDataFrame(geometry=gpd.points_from_xy([901, 865, 625], [527, 459, 481]), crs=placing.FLAT)
        line = gpd.GeoDataFrame(geometry=[LineString([(696, 97), (756, 349)])], crs=placing.FLAT)
        plan = cover_lines(stations, line, alpha=1, budget=190, time_limit=2, seed=run.seed, metric_crs=placing.FLAT)
        return plan.value, plan.upper_bound or 0
    cases = [
        *(case for suite in suites(data).values() for case in suite),
        Case(NEARLY_ALL, 0, (), Place(data / "saltlake", "area", {"cover_share": 99.99})),
        Case(SMALL_BUDGET, 0, (), Place(data / "saltlake", "area", {"budget": 1e7, "k": 2})),
    ]
    case = replace(next(case for case in cases if case.name == run.row), seconds=run.seconds, seed=run.seed)
    outcome = methods.run("optimiser", case, case.problem())
    return outcome.cost, outcome.bound


if __name__ == "__main__":
    main()
