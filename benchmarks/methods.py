"""Run one method on one case, in a process of its own so that its peak memory is its own."""

from __future__ import annotations

import math
import pickle
import resource
import subprocess
import sys
import time
from dataclasses import dataclass, replace

from diskmc_core.baseline import nearest_stations_cost
from diskmc_core.messages import InputError
from diskmc_core.monitor import Monitor
from diskmc_core.plan import Milestone
from diskmc_core.problem import Points, Problem
from diskmc_core.settings import Method, Settings
from diskmc_core.solve import solve

from .suites import Case
from .textbook import solve_textbook

#: Past this many station-point pairs HiGHS finds no cover in the time, and overruns it many times over.
TEXTBOOK_PAIRS = 20_000


@dataclass(frozen=True)
class Outcome:
    """NaN stands for what a method does not give."""

    status: str
    cost: float = math.nan
    bound: float = math.nan
    history: tuple[Milestone, ...] = ()
    seconds: float = math.nan
    megabytes: float = math.nan


def measure(method: str, case: Case) -> Outcome:
    """Run in a new process. Times leave out building the problem; memory includes it."""
    command = [sys.executable, "-c", "from benchmarks.methods import serve; serve()"]
    try:
        done = subprocess.run(
            command,
            input=pickle.dumps((method, case)),
            stdout=subprocess.PIPE,
            timeout=5 * case.seconds + 120,
            check=True,
        )
    except subprocess.TimeoutExpired:
        return Outcome("stopped for overrunning")
    outcome: Outcome = pickle.loads(done.stdout)
    return outcome


def serve() -> None:
    """Answer one `measure`."""
    method, case = pickle.load(sys.stdin.buffer)
    problem = case.problem()
    if case.options.get("open_cost"):
        problem = replace(problem, stations=replace(problem.stations, weights=0 * problem.stations.weights))
    began = time.perf_counter()
    outcome = _run(method, case, problem)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    pickle.dump(replace(outcome, seconds=time.perf_counter() - began, megabytes=megabytes), sys.stdout.buffer)


def _run(method: str, case: Case, problem: Problem) -> Outcome:
    stations, demand = problem.stations, problem.demand
    if method == "nearest":
        return Outcome("", nearest_stations_cost(problem, Monitor()))
    if method in ("optimiser", "published"):
        settings = Settings(Method(int(method == "published")), case.seconds, case.target_gap)
        try:
            plan = solve(problem, settings)
        except InputError:
            return Outcome("refused as too large")
        return Outcome(plan.status.value, plan.cost, plan.lower_bound, plan.history)
    if not isinstance(demand, Points) or (method == "textbook" and len(stations) * len(demand.needs) > TEXTBOOK_PAIRS):
        return Outcome("out of its range")
    if method == "spopt":
        return _spopt(problem, demand, case.seconds)
    cost, bound = solve_textbook(stations, demand, case.seconds)
    return Outcome("optimal" if cost <= bound * (1 + 1e-6) else "time_limit", cost, bound)


def _spopt(problem: Problem, points: Points, seconds: float) -> Outcome:
    """Solve for the fewest sites with spopt's LSCP and CBC."""
    try:
        import pulp
        from spopt.locate import LSCP
    except ImportError:
        return Outcome("not installed")
    distances = problem.surface.lower_matrix(points.places, problem.stations.places)
    model = LSCP.from_cost_matrix(distances, problem.stations.max_radii[0])
    model.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=seconds), results=False)
    return Outcome("optimal" if model.problem.sol_status == 1 else "time_limit", model.problem.objective.value())
