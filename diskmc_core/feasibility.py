"""Say before solving whether any plan meets the goal, and if not, what would make one or what to leave out."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from .arrays import Floats, row_slices
from .earth.region import ground_size
from .messages import InputError, NoCoverError, figure, tr
from .monitor import Monitor
from .problem import Area, Goal, Points, Problem
from .reach.base import within
from .stations import Stations
from .study import Study
from .verification.areas import find_gaps
from .verification.pieces import depth_pieces
from .verification.points import TOLERANCE, count_depths
from .verification.value import covered_demand, reachable_value


def resolve_goal(study: Study, share: float, budget: float | None, skips: bool, monitor: Monitor) -> Study:
    """Return the study with the goal of a `share` in per cent or of a `budget`; refuse one that no plan can meet.

    If it `skips` the demand that is out of reach, a share is of the rest.
    """
    if budget is None and share == 100:
        return without_unreachable(study, monitor) if skips else study
    problem, stations = study.problem, study.problem.stations
    if skips:
        study = replace(study, left_out=warn_of_unreachable(study, monitor))
    if budget is not None:
        goal, least = Goal(budget=budget), stations.total_cost(stations.min_radii)
        if not goal.admits(least, 0):
            raise InputError(
                tr(
                    'BUDGET is {budget}, but the existing stations of layer "{layer}" already cost {cost}, which '
                    "counts towards it. Raise it to that or more.",
                    budget=figure(budget),
                    layer=study.stations.name,
                    cost=f"{least:.12g}",
                )
            )
        return replace(study, problem=replace(problem, goal=goal))
    total, reachable = problem.demand.total_value, reachable_value(problem, monitor)
    goal = Goal(share / 100 * (reachable if skips else total))
    if not goal.admits(0, reachable):
        raise share_out_of_reach(share, reachable / total, study.demand.name)
    return replace(study, problem=replace(problem, goal=goal))


def posed(study: Study, options: Any, monitor: Monitor) -> Study:
    """Call `resolve_goal` with a run's options. This is its released name."""
    return resolve_goal(study, options.cover_share, options.budget, options.skip_unreachable, monitor)


def share_out_of_reach(share: float, part: float, layer: str) -> NoCoverError:
    """Return the refusal of a share, when only this `part` of the value is in reach."""
    return NoCoverError(
        tr(
            "COVER_SHARE is {share} %, but with every station at its longest reach only {most} % of layer "
            '"{layer}" gets its disks. Ask for that or less, or add stations or reach. To ask for a share of what '
            "is in reach, set SKIP_UNREACHABLE.",
            share=figure(share),
            most=figure(math.floor(1e5 * part) / 1000),
            layer=layer,
        )
    )


def amount_short(problem: Problem, monitor: Monitor) -> str:
    """Say how much of the demand the stations leave short, each at its longest reach; nothing if none."""
    demand, centres, radii = problem.demand, problem.stations.places, problem.longest_radii
    if problem.is_all_in_reach:
        return ""
    if isinstance(demand, Points):
        return _amount_of_points(problem, demand, monitor)
    return _amount_of_area(problem, demand, monitor) if any(find_gaps(demand, centres, radii, monitor)) else ""


def warn_of_unreachable(study: Study, monitor: Monitor) -> str:
    """Warn that the demand out of reach is left out, and return in words how much that is."""
    if amount := amount_short(study.problem, monitor):
        warn_of_left_out(amount, study.demand.name, monitor)
    return amount


def warn_of_left_out(amount: str, layer: str, monitor: Monitor) -> None:
    """Warn that this much of a layer is skipped."""
    message = tr(
        'Left out, since too few stations can reach it: {amount} of layer "{layer}". '
        "The plan and its bound are for the rest; the COVERAGE output shows what is left out.",
        amount=amount,
        layer=layer,
    )
    monitor.warn(message)


def without_unreachable(study: Study, monitor: Monitor) -> Study:
    """Leave out, with a warning, the demand that no plan can give its k disks."""
    problem = study.problem
    if not (amount := warn_of_unreachable(study, monitor)):
        return study
    rest = covered_demand(problem.demand, problem.stations.places, problem.longest_radii, monitor)
    return replace(study, problem=replace(problem, demand=rest), asked=problem.demand, left_out=amount)


def require_cover(study: Study, monitor: Monitor) -> None:
    """Raise NoCoverError unless the stations, each at its longest reach, cover the demand."""
    problem = study.problem
    stations, demand = problem.stations, problem.demand
    if demand.most_needed > len(stations):
        raise NoCoverError(
            tr(
                'Layer "{demand}" asks for k = {k} disks of different stations, but layer "{stations}" has '
                "only {count}. Lower k, or add stations.",
                demand=study.demand.name,
                k=demand.most_needed,
                stations=study.stations.name,
                count=len(stations),
            )
        )
    if not (amount := amount_short(problem, monitor)):
        return
    if isinstance(demand, Points):
        place, radius = _worst_point(stations, _out_of_reach(problem, demand, monitor), monitor)
    else:
        place, radius = _worst_of_area(problem, demand, monitor)
    x, y = study.demand.chart.plot(place[None])[0]
    facts = {"amount": amount, "layer": study.demand.name, "x": f"{x:.10g}", "y": f"{y:.10g}"}
    if math.isinf(radius):
        raise NoCoverError(
            tr(
                'No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {x}, '
                "{y}. Raise the masts or the longest reach, lower k, or add stations. "
                "To cover the rest, set SKIP_UNREACHABLE.",
                **facts,
            )
        )
    raise NoCoverError(
        tr(
            'No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations. The worst place is '
            "{x}, {y}. A longest reach of {reach} m would do; or lower k, or add stations. "
            "To cover the rest, set SKIP_UNREACHABLE.",
            reach=f"{math.ceil(radius * 100 - 1e-6) / 100:.2f}",
            **facts,
        )
    )


def _out_of_reach(problem: Problem, points: Points, monitor: Monitor) -> Points:
    depths = count_depths(points, problem.stations.places, problem.longest_radii, monitor, TOLERANCE)
    return points.subset(depths < points.needs)


def _worst_point(stations: Stations, points: Points, monitor: Monitor) -> tuple[Floats, float]:
    """Return the place that asks for the longest common reach, on top of longer limits, and that reach or infinity."""
    reach, needs, everyone = points.reach_from(stations.places), points.needs, np.arange(len(stations))
    worst, longest = 0, 0.0
    for part in row_slices(len(needs), len(stations)):
        monitor.check()
        members = np.arange(len(needs))[part]
        levels = reach.lower_levels(everyone, members).T
        asked = np.where(within(levels, stations.max_radii), 0, levels)
        ranked = np.sort(np.partition(asked, needs.max() - 1, axis=1)[:, : needs.max()], axis=1)
        for point in members[np.argsort(-ranked[np.arange(len(ranked)), needs[part] - 1], kind="stable")[:8]]:
            exact = reach.levels(everyone, point)
            radius = np.sort(np.where(within(exact, stations.max_radii), 0, exact))[needs[point] - 1]
            if radius > longest:
                worst, longest = point, float(radius)
    return points.places[worst], longest


def _worst_of_area(problem: Problem, area: Area, monitor: Monitor) -> tuple[Floats, float]:
    """Bisect on the reach, with verification as the judge.

    Only stations near a gap are given that reach: thousands of large disks would cross millions of times.
    """
    centres, own = problem.stations.places, problem.longest_radii
    tree, raised = cKDTree(centres), np.zeros(len(centres), dtype=bool)
    low, high, reach, worst, worst_reach = 0.0, math.inf, 0.0, np.zeros(3), -1.0
    while high - low > 0.005 + 1e-5 * low:
        # The first look only collects places to measure, so a rough one will do if it finds any.
        gaps = [] if raised.any() else list(find_gaps(area, centres, own, monitor, max(own.min() / 100, TOLERANCE)))
        gaps = gaps or list(find_gaps(area, centres, np.where(raised, np.maximum(own, reach), own), monitor))
        if not gaps:
            high, reach = reach, (low + reach) / 2
            continue
        places = np.vstack([found.places for found in gaps])
        needs = np.concatenate([np.full(len(found.places), found.need) for found in gaps])
        ranks = np.arange(1, min(area.most_needed + 4, len(centres)) + 1)
        chords, nearest = tree.query(places, ranks)
        # A place that is short while all its nearest stations have the reach shows that the reach is too low.
        if raised[nearest].all(axis=1).any():
            low = max(low, reach)
        raised[nearest] = True
        farthest = np.argsort(-chords[np.arange(len(needs)), needs - 1])[:200]
        place, asked = _worst_point(problem.stations, Points(problem.surface, places, needs).subset(farthest), monitor)
        if asked > worst_reach:
            worst, worst_reach = place, asked
        low = max(low, asked)
        # The worst place found is often the worst there is, so every other try is just above it.
        reach = low + 0.004 if asked > reach * 1.001 else (low + min(high, 1.5 * low + 1)) / 2
    return worst, high


def _amount_of_points(problem: Problem, demand: Points, monitor: Monitor) -> str:
    short = _out_of_reach(problem, demand, monitor)
    count, reach = len(short.needs), short.reach_from(problem.stations.places)
    amount = tr("{count} of {total} points", count=count, total=len(demand.needs)) if count else ""
    if not count or reach.unobstructed is reach:
        return amount
    far = len(_out_of_reach(problem, replace(short, reach=reach.unobstructed), monitor).needs)
    return tr("{amount} ({far} too far, {hidden} hidden)", amount=amount, far=far, hidden=count - far)


def _amount_of_area(problem: Problem, area: Area, monitor: Monitor) -> str:
    pieces = depth_pieces(area, problem.stations.places, problem.longest_radii, monitor, only_short=True)
    total = sum(ground_size(region.chart, shape) for _, region, shape in area.exclusive_shapes())
    share = figure(float(f"{100 * sum(piece.size for piece in pieces) / total:.3g}"))
    if area.is_lines:
        return tr("{share} % of the length", share=share)
    if area.boundary_only:
        return tr("{share} % of the boundary", share=share)
    return tr("{share} % of the area", share=share)
