"""Say before solving whether any plan meets the goal, and if not, what would make one or what to leave out."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .arrays import Bools, Floats, Ints, row_slices
from .inputs.options import Options
from .messages import InputError, NoCoverError, figure, tr
from .monitor import Monitor
from .problem import Area, Goal, Points, Problem
from .stations import OFF
from .study import Study
from .verification.areas import find_gaps
from .verification.pieces import covered_part, depth_pieces, total_size
from .verification.points import TOLERANCE, count_depths
from .verification.value import reachable_value


def posed(study: Study, options: Options, monitor: Monitor) -> Study:
    """Return the study with the goal that the options set, or refuse one that no plan can meet."""
    if not options.is_partial:
        return without_unreachable(study, monitor) if options.skip_unreachable else study
    problem, stations = study.problem, study.problem.stations
    if options.skip_unreachable:
        study = replace(study, left_out=without_unreachable(study, monitor).left_out)
    if options.budget is not None:
        goal, least = Goal(budget=options.budget), stations.total_cost(stations.min_radii)
        if not goal.admits(least, 0):
            raise InputError(
                tr(
                    'BUDGET is {budget}, but the existing stations of layer "{layer}" already cost {cost}, which '
                    "counts towards it. Raise it to that or more.",
                    budget=figure(options.budget),
                    layer=study.stations.name,
                    cost=f"{least:.12g}",
                )
            )
        return replace(study, problem=replace(problem, goal=goal))
    total, reachable = problem.demand.total_value, reachable_value(problem, monitor)
    goal = Goal(options.cover_share / 100 * (reachable if options.skip_unreachable else total))
    if not goal.admits(0, reachable):
        raise share_out_of_reach(options.cover_share, reachable / total, study.demand.name)
    return replace(study, problem=replace(problem, goal=goal))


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
    """Say how much of the demand the stations leave short, each at its longest reach."""
    demand = problem.demand
    if isinstance(demand, Points):
        return _amount_of_points(problem, demand, _out_of_reach(problem, demand, monitor), monitor)
    return _amount_of_area(problem, demand, _longest(problem), monitor)


def without_unreachable(study: Study, monitor: Monitor) -> Study:
    """Leave out, with a warning, the demand that no plan can give its k disks."""
    problem = study.problem
    demand, centres, radii = problem.demand, problem.stations.places, _longest(problem)
    if problem.is_all_in_reach:
        return study
    rest: Points | Area
    if isinstance(demand, Points):
        short = _out_of_reach(problem, demand, monitor)
        if not short.any():
            return study
        rest, amount = demand.subset(~short), _amount_of_points(problem, demand, short, monitor)
    else:
        if not any(find_gaps(demand, centres, radii, monitor)):
            return study
        rest, amount = covered_part(demand, centres, radii, monitor), _amount_of_area(problem, demand, radii, monitor)
    message = tr(
        'Left out, since too few stations can reach it: {amount} of layer "{layer}". '
        "The plan and its bound are for the rest; the COVERAGE output shows what is left out.",
        amount=amount,
        layer=study.demand.name,
    )
    monitor.warn(message)
    return replace(study, problem=replace(problem, demand=rest), asked=demand, left_out=amount)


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
    if problem.is_all_in_reach:
        return
    radii = _longest(problem)
    if isinstance(demand, Points):
        short = _out_of_reach(problem, demand, monitor)
        if not short.any():
            return
        amount = _amount_of_points(problem, demand, short, monitor)
        if demand.sight is not None:
            x, y = study.demand.chart.plot(demand.places[short][:1])[0]
            raise NoCoverError(
                tr(
                    'No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {x}, '
                    "{y}. Raise the masts or the longest reach, lower k, or add stations. "
                    "To cover the rest, set SKIP_UNREACHABLE.",
                    amount=amount,
                    layer=study.demand.name,
                    x=f"{x:.10g}",
                    y=f"{y:.10g}",
                )
            )
        place, reach = _worst_place(problem, demand.places[short], demand.needs[short], monitor)
    else:
        if not any(find_gaps(demand, stations.places, radii, monitor)):
            return
        amount = _amount_of_area(problem, demand, radii, monitor)
        place, reach = _worst_of_area(problem, demand, monitor)
    x, y = study.demand.chart.plot(place[None])[0]
    raise NoCoverError(
        tr(
            'No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations. The worst place is '
            "{x}, {y}. A longest reach of {reach} m would do; or lower k, or add stations. "
            "To cover the rest, set SKIP_UNREACHABLE.",
            amount=amount,
            layer=study.demand.name,
            x=f"{x:.10g}",
            y=f"{y:.10g}",
            reach=f"{math.ceil(reach * 100 - 1e-6) / 100:.2f}",
        )
    )


def _longest(problem: Problem, at_least: float = OFF) -> Floats:
    """Return the longest radii, raised to `at_least`."""
    return np.maximum(problem.stations.longest_radii(problem.surface.diameter), at_least)


def _out_of_reach(problem: Problem, points: Points, monitor: Monitor) -> Bools:
    return count_depths(points, problem.stations.places, _longest(problem), monitor, TOLERANCE) < points.needs


def _worst_place(problem: Problem, places: Floats, needs: Ints, monitor: Monitor) -> tuple[Floats, float]:
    """Return the place that asks for the longest common reach, on top of longer limits, and that reach."""
    stations, surface = problem.stations, problem.surface
    worst, longest = places[0], 0.0
    for part in row_slices(len(places), len(stations)):
        monitor.check()
        distances = surface.lower_matrix(places[part], stations.places)
        asked = np.where(distances <= stations.max_radii, 0, distances)
        ranked = np.sort(np.partition(asked, needs.max() - 1, axis=1)[:, : needs.max()], axis=1)
        reaches = ranked[np.arange(len(ranked)), needs[part] - 1]
        for row in np.argsort(-reaches)[:8]:
            true = surface.distance(places[part][row], stations.places)
            reach = np.sort(np.where(true <= stations.max_radii, 0, true))[needs[part][row] - 1]
            if reach > longest:
                worst, longest = places[part][row], float(reach)
    return worst, longest


def _worst_of_area(problem: Problem, area: Area, monitor: Monitor) -> tuple[Floats, float]:
    """Bisect on the reach, with verification as the judge.

    Only stations near a gap are given that reach: thousands of large disks would cross millions of times.
    """
    centres, own = problem.stations.places, _longest(problem)
    tree, raised = cKDTree(centres), np.zeros(len(centres), dtype=bool)
    low, high, reach, worst, worst_reach = 0.0, math.inf, 0.0, np.zeros(3), -1.0
    while high - low > 0.005 + 1e-5 * low:
        # The first look only collects places to measure, so a rough one will do if it finds any.
        gaps = [] if raised.any() else list(find_gaps(area, centres, own, monitor, max(own.min() / 100, TOLERANCE)))
        gaps = gaps or list(find_gaps(area, centres, np.where(raised, _longest(problem, reach), own), monitor))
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
        place, asked = _worst_place(problem, places[farthest], needs[farthest], monitor)
        if asked > worst_reach:
            worst, worst_reach = place, asked
        low = max(low, asked)
        # The worst place found is often the worst there is, so every other try is just above it.
        reach = low + 0.004 if asked > reach * 1.001 else (low + min(high, 1.5 * low + 1)) / 2
    return worst, high


def _amount_of_points(problem: Problem, demand: Points, short: Bools, monitor: Monitor) -> str:
    amount = tr("{count} of {total} points", count=int(short.sum()), total=len(short))
    if demand.sight is None:
        return amount
    on_flat_ground = replace(demand.subset(short), sight=None)
    depths = count_depths(on_flat_ground, problem.stations.places, _longest(problem), monitor, TOLERANCE)
    far = int((depths < on_flat_ground.needs).sum())
    return tr("{amount} ({far} too far, {hidden} hidden)", amount=amount, far=far, hidden=len(depths) - far)


def _amount_of_area(problem: Problem, area: Area, radii: Floats, monitor: Monitor) -> str:
    short = sum(piece.size for piece in depth_pieces(area, problem.stations.places, radii, monitor, only_short=True))
    share = figure(float(f"{100 * short / total_size(area):.3g}"))
    if area.is_lines:
        return tr("{share} % of the length", share=share)
    if area.boundary_only:
        return tr("{share} % of the boundary", share=share)
    return tr("{share} % of the area", share=share)
