"""Place by table beside HiGHS and spopt, and read a long table through qgis_process; print Markdown."""

from __future__ import annotations

import argparse
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import optimize, sparse
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

from diskmc_core.arrays import Floats, Ints
from diskmc_core.frames import place_by_table

from .qgis_runs import Profile

SECONDS = 30


def main() -> None:
    """Run the questions on tables of one size, or with --rows only the reading."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1000)
    parser.add_argument("--rows", type=int)
    parser.add_argument("--rival", action="append", choices=["HiGHS", "spopt"], default=[])
    parser.add_argument("--only", default="")
    arguments = parser.parse_args()
    if arguments.rows:
        return _reading(arguments.rows)
    print(f"| {' | '.join(['Table', 'Question', 'Found', 'Bound', 'Seconds', *arguments.rival])} |")
    print("|" + "---|" * (5 + len(arguments.rival)))
    values = np.random.default_rng(1).integers(1, 100, arguments.size)
    for name, costs in _tables(arguments.size).items():
        limit = max(np.quantile(costs, 0.02), costs.min(axis=1).max())
        questions = {
            "the fewest": {"limit": limit},
            "the most": {"limit": limit, "count": 20},
            "the least limit": {"count": 20},
        }
        for question, options in questions.items():
            if arguments.only not in f"{name} {question}":
                continue
            began = time.perf_counter()
            plan = place_by_table(pd.DataFrame({"value": values}), costs, value_field="value", target_gap=0, **options)
            found = {"the fewest": plan.cost, "the most": plan.value}.get(question, plan.limit)
            cells = [
                f"{found:.7g}",
                f"{plan.upper_bound or plan.lower_bound:.7g}",
                f"{time.perf_counter() - began:.1f}",
            ]
            for rival in arguments.rival:
                cells.append((_by_spopt if rival == "spopt" else _matrix_by_highs)(costs, values, options))
            print(f"| {name} | {question} | {' | '.join(cells)} |", flush=True)
    return None


def by_highs(covers: sparse.csr_matrix, needs: Ints, values: Floats, options: dict[str, Any]) -> str:
    """Solve the textbook model on places by sites, with a binary for each of both, and describe the result."""
    began, found = time.perf_counter(), _milp(covers, needs, values, options, SECONDS)
    proof = "proved" if found.status == 0 else f"bound {abs(found.mip_dual_bound or 0):.0f}"
    return f"{abs(found.fun or 0):.0f}, {proof}, {time.perf_counter() - began:.1f} s"


def _milp(covers: sparse.csr_matrix, needs: Ints, values: Floats, options: dict[str, Any], seconds: float) -> Any:
    (places, sites), share = covers.shape, options.get("cover_share", 100)
    is_site, worth = np.arange(sites + places) < sites, np.append(np.zeros(sites), values)
    rows = [optimize.LinearConstraint(sparse.hstack([covers, -sparse.diags(1.0 * needs)]), 0, np.inf)]
    lowest = 0.0 * worth
    if "count" in options:
        rows.append(optimize.LinearConstraint(is_site, 0, options["count"]))
    elif share < 100:
        rows.append(optimize.LinearConstraint(worth, share / 100 * values.sum(), np.inf))
    else:
        lowest[sites:] = covers.getnnz(axis=1) >= needs
    return optimize.milp(
        -worth if "count" in options else 1.0 * is_site,
        constraints=rows,
        integrality=np.ones(len(worth)),
        bounds=optimize.Bounds(lowest, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )


def _matrix_by_highs(costs: Floats, values: Floats, options: dict[str, Any]) -> str:
    """For the least limit, bisect on the costs with a set cover at each."""
    needs, began = np.ones(len(costs), dtype=int), time.perf_counter()
    if "limit" in options:
        return by_highs(sparse.csr_matrix(costs <= options["limit"]), needs, values, options)
    levels = np.unique(costs[costs >= costs.min(axis=1).max()])
    low, high = 0, len(levels) - 1
    while low < high and (left := SECONDS - time.perf_counter() + began) > 0:
        middle = (low + high) // 2 if low else high // 2
        found = _milp(sparse.csr_matrix(costs <= levels[middle]), needs, values, {}, left / 3)
        if found.fun is not None and found.fun < options["count"] + 0.5:
            high = middle
        elif (found.mip_dual_bound or 0) > options["count"] + 1e-6:
            low = middle + 1
        else:
            break
    proof = "proved" if low == high else f"bound {levels[low]:.7g}"
    return f"{levels[high]:.7g}, {proof}, {time.perf_counter() - began:.1f} s"


def _by_spopt(costs: Floats, values: Floats, options: dict[str, Any]) -> str:
    if find_spec("spopt") is None:
        return "not installed"
    if "limit" not in options and costs.size > 100_000:
        return "too large"
    import pulp
    from spopt.locate import LSCP, MCLP, PCenter

    began = time.perf_counter()
    if "limit" not in options:
        model = PCenter.from_cost_matrix(costs, options["count"])
    elif "count" in options:
        model = MCLP.from_cost_matrix(costs, values, options["limit"], options["count"])
    else:
        model = LSCP.from_cost_matrix(costs, options["limit"])
    model.problem.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=SECONDS))
    found = {1: "{:.7g}, proved", 2: "{:.7g}"}.get(model.problem.sol_status, "no plan")
    return f"{found.format(model.problem.objective.value())}, {time.perf_counter() - began:.1f} s"


def _tables(size: int) -> dict[str, Floats]:
    """Return costs on a map, over a random graph, and at random."""
    rng = np.random.default_rng(0)
    edges = rng.integers(1, 100, (size, size)) * (rng.random((size, size)) < 10 / size)
    return {
        "map": cdist(*rng.uniform(0, 1000, (2, size, 2))).round(1),
        "graph": shortest_path(sparse.csr_matrix(edges), directed=False),
        "random": rng.integers(1, 1000, (size, size)).astype(float),
    }


def _reading(rows: int) -> None:
    rng, places = np.random.default_rng(0), rows // 1000
    costs = cdist(rng.uniform(0, 100, (1000, 2)), rng.uniform(0, 100, (places, 2))).round(3)
    with tempfile.TemporaryDirectory() as name:
        files = {role: Path(name, f"{role}.csv") for role in ("COSTS", "SITES", "DEMAND")}
        with files["COSTS"].open("w") as file:
            file.write("site,place,minutes\n")
            for site, own in enumerate(costs):
                file.write("".join(f"{site},p{place},{cost}\n" for place, cost in enumerate(own.tolist())))
        files["SITES"].write_text("\n".join(["id", *map(str, range(1000))]))
        files["DEMAND"].write_text("\n".join(["id", *(f"p{place}" for place in range(places))]))
        fields = {"COSTS_SITE_FIELD": "site", "COSTS_DEMAND_FIELD": "place", "COSTS_FIELD": "minutes"}
        question = {"SITE_ID_FIELD": "id", "DEMAND_ID_FIELD": "id", "LIMIT": 10, "COUNT": 20, "TIME_LIMIT": 0}
        run = Profile(Path(name)).run("placebytable", **files, **fields, **question, OUTPUT="stations.gpkg")
    if run.results is None:
        raise SystemExit(run.log)
    print(f"{costs.size} rows, to a first plan: {run.seconds:.0f} s, {run.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
