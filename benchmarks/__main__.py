"""Run the optimiser beside its alternatives; print Markdown tables, and draw cost and bound against time."""

from __future__ import annotations

import argparse
import math
from pathlib import Path

from matplotlib.figure import Figure

from diskmc_core.plan import gap_between

from .methods import Outcome, measure
from .suites import suites

HEADINGS = (
    "Case",
    "Method",
    "Cost or value",
    "Over the optimiser's",
    "Bound",
    "Gap %",
    "First cover s",
    "At 3 s",
    "Time s",
    "Peak MB",
    "Longest silence s",
    "Status",
)


def main() -> None:
    """Run the suites named on the command line."""
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument(
        "data", nargs="?", type=Path, help="a folder of folders with stations.gpkg, and demand.gpkg or area.gpkg"
    )
    parser.add_argument("--suite", action="append", choices=suites(None), help="default: all")
    parser.add_argument("--only", default="", help="run the cases whose name has this in it")
    parser.add_argument("--pictures", type=Path, default=Path("build/benchmarks"))
    arguments = parser.parse_args()
    for suite, cases in suites(arguments.data).items():
        cases = [case for case in cases if arguments.only in case.name]
        if not cases or suite not in (arguments.suite or [suite]):
            continue
        print(f"\n## {suite}\n\n| {' | '.join(HEADINGS)} |\n|{'---|' * len(HEADINGS)}")
        ours: dict[str, Outcome] = {}
        for case in cases:
            for method in ("optimiser", *case.rivals):
                outcome = measure(method, case)
                best = ours.setdefault(case.name, outcome)
                print(f"| {case.name} | {method} | {' | '.join(_cells(outcome, best))} |", flush=True)
        _draw(ours, arguments.pictures / f"{suite}.png")


def _cells(outcome: Outcome, ours: Outcome) -> list[str]:
    figures = (
        (outcome.cost, ".7g"),
        (outcome.cost / ours.cost if ours.cost else math.nan, ".3f"),
        (outcome.bound, ".7g"),
        (
            math.nan
            if math.isnan(outcome.bound)
            else gap_between(*sorted((outcome.cost, outcome.bound), reverse=True)),
            ".2f",
        ),
        (outcome.history[0].seconds if outcome.history else math.nan, ".2f"),
        ([math.nan, *(step.best for step in outcome.history if step.seconds <= 3)][-1], ".7g"),
        (outcome.seconds, ".1f"),
        (outcome.megabytes, ".0f"),
        (outcome.silence, ".2f"),
    )
    return [*("" if math.isnan(value) else format(value, spec) for value, spec in figures), outcome.status]


def _draw(outcomes: dict[str, Outcome], path: Path) -> None:
    columns = min(5, len(outcomes))
    rows = math.ceil(len(outcomes) / columns)
    figure = Figure(figsize=(3 * columns, 2.4 * rows + 0.4), layout="constrained")
    for index, (name, outcome) in enumerate(outcomes.items()):
        axes = figure.add_subplot(rows, columns, index + 1)
        if outcome.history and outcome.bound > 0:
            seconds, costs, bounds = zip(*outcome.history)
            for values, label in ((costs, "cost"), (bounds, "bound")):
                axes.step(seconds, [value / outcome.bound for value in values], where="post", label=label)
        axes.set(ylim=(0.9, 1.25), xlabel="seconds")
        axes.set_title(name, fontsize=9)
    figure.suptitle("Cost (upper line) and bound (lower line), as multiples of the final bound")
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=80)


main()
