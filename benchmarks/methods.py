"""Run one method on one case, in a process of its own so that its peak memory is its own."""

from __future__ import annotations

import math
import os
import pickle
import resource
import signal
import subprocess
import sys
import time
from dataclasses import dataclass, replace
from importlib.util import find_spec

import numpy as np

from diskmc_core.baseline import nearest_stations_cost
from diskmc_core.messages import InputError
from diskmc_core.monitor import Clock, Monitor
from diskmc_core.optimiser.search.trimming import trim
from diskmc_core.plan import Milestone
from diskmc_core.problem import Points, Problem
from diskmc_core.settings import Method, Settings
from diskmc_core.solve import solve
from diskmc_core.stations import OFF

from .set_cover import by_highs, by_spopt, reduced_model
from .suites import Case
from .textbook import solve_textbook

#: Past this many station-point pairs HiGHS finds no cover in the time, and overruns it many times over.
TEXTBOOK_PAIRS = 20_000
#: spopt builds its model pair by pair in Python. Past this many, that alone takes minutes.
SPOPT_PAIRS = 10_000_000


@dataclass(frozen=True)
class Outcome:
    """NaN stands for what a method does not give. Under a budget, `cost` is the value and `bound` its upper bound."""

    status: str
    cost: float = math.nan
    bound: float = math.nan
    history: tuple[Milestone, ...] = ()
    seconds: float = math.nan
    megabytes: float = math.nan
    #: The longest time in which the run did not ask whether to stop.
    silence: float = math.nan


class Listener(Monitor):
    """Times how long a cancel could go unheard."""

    def __init__(self) -> None:
        self._last, self.silence = time.perf_counter(), 0.0

    def cancelled(self) -> bool:
        now = time.perf_counter()
        self._last, self.silence = now, max(self.silence, now - self._last)
        return False


def measure(method: str, case: Case) -> Outcome:
    """Run in a new process. Times leave out building the problem; memory includes it."""
    command = [sys.executable, "-c", "from benchmarks.methods import serve; serve()"]
    if method == "one core":
        command = ["taskset", "--cpu-list", str(min(os.sched_getaffinity(0))), *command]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True) as process:
        try:
            answer, _ = process.communicate(pickle.dumps((method, case)), timeout=2 * case.seconds + 30)
        except subprocess.TimeoutExpired:
            return Outcome("stopped for overrunning")
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)  # with CBC, which spopt starts
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    outcome: Outcome = pickle.loads(answer)
    return outcome


def serve() -> None:
    """Answer one `measure`."""
    method, case = pickle.load(sys.stdin.buffer)
    problem = case.problem()
    began = time.perf_counter()
    outcome = run(method, case, problem)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    pickle.dump(replace(outcome, seconds=time.perf_counter() - began, megabytes=megabytes), sys.stdout.buffer)


def run(method: str, case: Case, problem: Problem) -> Outcome:
    stations, demand = problem.stations, problem.demand
    if method == "nearest":
        return Outcome("", nearest_stations_cost(problem, Monitor()))
    if method in ("optimiser", "one core", "published"):
        settings = Settings(Method(int(method == "published")), case.seconds, case.target_gap, seed=case.seed)
        listener = Listener()
        try:
            plan = solve(problem, settings, Clock(listener, case.seconds))
        except InputError:
            return Outcome("refused as too large")
        figures = (plan.cost, plan.lower_bound) if plan.upper_bound is None else (plan.value, plan.upper_bound)
        return Outcome(plan.status.value, *figures, plan.history, silence=listener.silence)
    if not isinstance(demand, Points) or (method == "textbook" and len(stations) * len(demand.needs) > TEXTBOOK_PAIRS):
        return Outcome("out of its range")
    if method in ("highs", "spopt"):
        return _choose_sites(method, problem, demand, case.seconds)
    cost, bound = solve_textbook(stations, demand, case.seconds, problem.goal)
    return Outcome("optimal" if math.isclose(cost, bound, rel_tol=1e-6) else "time_limit", cost, bound)


def _choose_sites(method: str, problem: Problem, points: Points, seconds: float) -> Outcome:
    """Let a rival choose the stations, and then shrink each disk as far as it goes."""
    stations = problem.stations
    if not np.isfinite(stations.max_radii).all() or (method == "spopt" and points.most_needed > 1):
        return Outcome("out of its range")
    if method == "spopt" and find_spec("spopt") is None:
        return Outcome("not installed")
    reaches, needs = reduced_model(stations, points)
    if method == "spopt" and np.prod(reaches.shape) > SPOPT_PAIRS:
        return Outcome("out of its range")
    if method == "spopt":
        chosen, is_proved = by_spopt(reaches, seconds)
        bound = chosen.sum() if is_proved else math.nan
    else:
        found, bound = by_highs(stations, reaches, needs, seconds)
        if found is None:
            return Outcome("no plan")
        chosen = found
    radii, _ = trim(stations, points, np.where(chosen, stations.max_radii, OFF), chosen, Monitor())
    cost = stations.total_cost(radii)
    if stations.weights.any():
        return Outcome("", cost)  # its bound is for the longest reach alone
    return Outcome("optimal" if cost <= bound * (1 + 1e-6) else "time_limit", cost, bound)
