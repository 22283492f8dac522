"""Say what must be covered, or refuse a goal that no choice of the sites can meet."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Ints
from ..feasibility import warn_of_left_out
from ..inputs.listed.options import ListedOptions
from ..messages import NoCoverError, figure, listed, tr
from ..monitor import Monitor
from ..placement.feasibility import refuse_count_under
from ..problem import Goal, Points
from ..reach.costs import Costs
from ..study import ListedStudy


class Target(NamedTuple):
    """The `points`, of which those left out of a full cover need nothing; and the `goal`, unless it is all of them."""

    points: Points
    goal: Goal | None
    #: In words, what is skipped.
    left_out: str

    @property
    def least_value(self) -> float | None:
        """For a share, the value to cover."""
        return self.goal.least_value if self.goal and self.goal.budget is None else None


def resolve_target(read: ListedStudy, depths: Ints, costs: Costs, options: ListedOptions, monitor: Monitor) -> Target:
    """`depths` says how many of all the stations can cover each point. With skipping, a share is of the rest."""
    points, share, skips = read.points, options.cover_share, options.skip_unreachable
    is_short, left_out = depths < points.needs, ""
    amount = tr("{count} of {total} points", count=int(is_short.sum()), total=len(depths))
    if skips and is_short.any():
        left_out = amount
        warn_of_left_out(amount, read.demand.name, monitor)
    if options.most_cost is not None and not np.isnan(read.limits).any():
        return Target(points, Goal(budget=options.most_cost), left_out)
    if share == 100:
        if is_short.any() and not skips:
            raise _no_cover(read, is_short, amount, costs, options, monitor)
        points = replace(points, needs=points.needs * ~is_short)
        if options.count is not None:
            refuse_count_under(points.most_needed - int(read.is_existing.sum()), options.count, read.demand)
        return Target(points, None, left_out)
    reachable = float(points.values[~is_short].sum())
    goal = Goal(share / 100 * (reachable if skips else points.total_value))
    if not goal.admits(0, reachable):
        raise NoCoverError(
            tr(
                'COVER_SHARE is {share} %, but with a station on every site only {most} % of layer "{layer}" is '
                "covered. Ask for that or less, add sites, or raise LIMIT. To ask for a share of what is in reach, "
                "set SKIP_UNREACHABLE.",
                share=figure(share),
                most=figure(math.floor(1e5 * reachable / points.total_value) / 1000),
                layer=read.demand.name,
            )
        )
    return Target(points, goal, left_out)


def tell_of_no_pairs(read: ListedStudy, costs: Costs, options: ListedOptions, monitor: Monitor) -> None:
    """Warn of a limit that reaches nothing, or refuse it."""
    least = costs.nearest(np.ones(len(read.limits), dtype=bool), monitor)[1].min()
    message = tr('The limit reaches nothing: no station covers any place of layer "{layer}".', layer=read.demand.name)
    if least < np.inf:
        hint = tr("The cheapest pair takes {cost}. Raise LIMIT.", cost=options.with_unit(figure(least)))
        message = f"{message} {hint}"
    options.refuse_limit_without_pairs(message)
    monitor.warn(message)


def _no_cover(
    read: ListedStudy, is_short: Bools, amount: str, costs: Costs, options: ListedOptions, monitor: Monitor
) -> NoCoverError:
    source, short = read.demand, np.flatnonzero(is_short)[:20]
    if source.stands_in:
        where = ", ".join(f"{value:.10g}" for value in source.xy[short[0]])
    else:
        where = tr("features {features}", features=listed([read.ids[row] for row in dict.fromkeys(source.rows[short])]))
    message = tr(
        'No cover exists: {amount} of layer "{layer}" cannot be reached by enough stations, such as {where}. '
        "Add sites, raise LIMIT, or lower k. To cover the rest, set SKIP_UNREACHABLE.",
        amount=amount,
        layer=source.name,
        where=where,
    )
    farthest = costs.nearest(np.ones(len(read.limits), dtype=bool), monitor)[1][is_short].max()
    if farthest == np.inf:
        return NoCoverError(f"{message} {tr('Some have no connection to any station, whatever the limit.')}")
    hint = tr("The farthest is {cost} from its nearest station.", cost=options.with_unit(figure(farthest)))
    return NoCoverError(f"{message} {hint}")
