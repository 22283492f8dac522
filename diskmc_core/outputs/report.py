"""The solvers' report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..inputs.options import TERRAIN_NAMES, Options
from ..messages import readable, tr
from ..plan import Plan
from ..problem import Points
from ..study import Study
from .figures import plan_map, progress_chart, tradeoff_chart
from .page import key, page, percent, table, tag, tile_row

MOST_DRIVERS = 25


class Findings(NamedTuple):
    """What is worked out for the report alone."""

    #: The cost of the nearest-stations rule, for a plan that covers all.
    baseline: float | None
    #: Places that the plan leaves short: in too few disks, or in enough but hidden.
    left_out: Floats
    hidden: Floats
    #: For each station, the value that would go short without it.
    lost_without: Floats
    tradeoff: Sequence[Plan]


def report(
    study: Study,
    plan: Plan,
    findings: Findings,
    options: Options,
    fields: Sequence[str],
    attributes: Sequence[Sequence[object]],
) -> str:
    """Return the page. `attributes` are the stations' rows."""
    title = tr("Covering {demand} from {stations}", demand=study.demand.name, stations=study.stations.name)
    best, bound = (tr("Cost"), tr("Lower bound")) if plan.upper_bound is None else (tr("Value"), tr("Upper bound"))
    tiles = {
        tr("Covered"): f"{percent(study.share(plan.value))} %",
        tr("Cost"): readable(plan.cost),
        **({} if plan.upper_bound is None else {best: readable(plan.value)}),
        bound: readable(plan.lower_bound if plan.upper_bound is None else plan.upper_bound),
        tr("Gap"): f"{plan.gap:.2f} %",
        tr("Stations on"): f"{plan.disk_count} / {len(plan.radii)}",
    }
    map_key = {
        "demand": tr("Demand"),
        **({"short": tr("Left out")} if len(findings.left_out) else {}),
        **({"hidden": tr("Hidden by the ground")} if len(findings.hidden) else {}),
        "disk": tr("Disks"),
        "on": tr("Stations on"),
        "off": tr("Stations off"),
        **({"driver": tr("Places that drive the cost most")} if study.problem.goal is None else {}),
    }
    progress = (
        tr("Cost and lower bound over time") if plan.upper_bound is None else tr("Value and upper bound over time")
    )
    body = [
        *(tag("p", sentence) for sentence in _achievements(study, plan, options)),
        tile_row(tiles),
        tag("p", tr("Stopped because {reason}.", reason=plan.status.explained())),
        *([] if findings.baseline is None else [tag("p", _saving(plan, findings.baseline))]),
        tag("h2", tr("Map of the plan")),
        plan_map(
            study.whole_problem,
            plan.radii,
            findings.left_out,
            findings.hidden,
            _dearest(plan) if study.problem.goal is None else None,
        ),
        key(map_key),
        *_tradeoff(study, plan, findings.tradeoff),
        tag("h2", progress),
        progress_chart(plan.history, progress),
        key({"cost": best, "bound": bound}),
        tag("h2", tr("Disks")),
        _disk_table(study, plan, findings.lost_without, fields, attributes),
        tag("h2", tr("Settings")),
        table([tr("Parameter"), tr("Value")], _settings(study, options)),
    ]
    return page(title, body)


def has_terrain(study: Study) -> bool:
    """Say whether the study was made with a DEM."""
    return isinstance(study.whole_demand, Points) and study.whole_demand.sight is not None


def amount_covered(study: Study, value: float, options: Options) -> str:
    """Say what a value is, and of how much."""
    demand = study.whole_demand
    amounts = {"value": readable(value), "total": readable(demand.total_value)}
    if options.value_field:
        return tr('{value} of {total} in field "{field}"', field=options.value_field, **amounts)
    if study.demand.stands_in:
        return tr("{value} of {total} square metres, or metres of line", **amounts)
    if isinstance(demand, Points):
        return tr("{value} of {total} points", **amounts)
    return tr("{value} of {total} m", **amounts) + ("" if demand.boundary_only else "²")


def _achievements(study: Study, plan: Plan, options: Options) -> Iterator[str]:
    """Say in plain words what the plan does, and what is proved about it."""
    yield tr(
        "This plan covers {share} % of the demand: {amount}. "
        "It uses {count} of the {stations} stations and costs {cost}.",
        share=percent(study.share(plan.value)),
        amount=amount_covered(study, plan.value, options),
        count=plan.disk_count,
        stations=len(plan.radii),
        cost=readable(plan.cost),
    )
    if study.left_out:
        yield tr("That is without {amount}, which too few stations can reach.", amount=study.left_out)
    if plan.upper_bound is None:
        yield tr(
            "It passed verification, and no plan that does what was asked costs less than {bound}.",
            bound=readable(plan.lower_bound),
        )
    else:
        yield tr(
            "It passed verification, and no plan within the budget of {budget} covers more than {share} %.",
            budget=readable(options.budget or 0),
            share=percent(study.share(plan.upper_bound), math.ceil),
        )


def _dearest(plan: Plan) -> Floats:
    return plan.drivers.places[np.argsort(-plan.drivers.prices)[: min(MOST_DRIVERS, (plan.drivers.prices > 0).sum())]]


def _tradeoff(study: Study, plan: Plan, plans: Sequence[Plan]) -> list[str]:
    heading = tr("Cost against share")
    if not plans:
        advice = tr("To see what other shares would cost, also ask for the trade-off table (TRADEOFF).")
        return [] if study.problem.goal is None else [tag("h2", heading), tag("p", advice)]
    points = np.array([(study.share(each.value), each.cost, each.lower_bound) for each in (plan, *plans)])
    rows = (
        [f"{percent(share)} %", *(readable(cost, points.max()) for cost in costs), each.disk_count]
        for (share, *costs), each in zip(points[1:], plans)
    )
    return [
        tag("h2", heading),
        tradeoff_chart(points[1:], points[0], heading),
        key({"cost": tr("Cost"), "bound": tr("Lower bound"), "on": tr("This plan")}),
        table([tr("Covered"), tr("Cost"), tr("Lower bound"), tr("Disks")], rows, "numbers"),
    ]


def _saving(plan: Plan, baseline: float) -> str:
    saved = f"{abs(100 * (1 - plan.cost / baseline)) if baseline else 0:.1f}"
    if plan.cost <= baseline:
        return tr(
            "Letting each place's nearest stations reach it would cost {cost}. This plan saves {percent} %.",
            cost=readable(baseline),
            percent=saved,
        )
    return tr(
        "Letting each place's nearest stations reach it would cost {cost}. This plan costs {percent} % more.",
        cost=readable(baseline),
        percent=saved,
    )


def _disk_table(
    study: Study, plan: Plan, lost: Floats, fields: Sequence[str], attributes: Sequence[Sequence[object]]
) -> str:
    costs, source = study.problem.stations.costs(plan.radii), study.stations
    on = np.flatnonzero(plan.radii >= 0)
    equipment = study.problem.stations.equipment
    names = dict(zip(on, equipment.names(plan.radii[on], on))) if equipment else {}
    rows = (
        [
            readable(plan.radii[station], min(plan.radii.max(), 9999)),
            readable(costs[station], costs.max()),
            f"{100 * costs[station] / (plan.cost or 1):.1f} %",
            readable(lost[station], None if lost.max() < 10_000 and not (lost % 1).any() else lost.max()),
            *(f"{value:.{6 if source.chart.crs.is_geographic else 2}f}" for value in source.xy[station]),
            *([names[station] or tr("as it is")] if equipment else []),
            *attributes[source.rows[station]],
        ]
        for station in on[np.argsort(-costs[on], kind="stable")]
    )
    headings = [tr("Radius (m)"), tr("Cost"), tr("Share"), tr("Value lost without it"), "x", "y"]
    return table([*headings, *([tr("Equipment")] if equipment else []), *fields], rows, "numbers")


def _settings(study: Study, options: Options) -> list[tuple[str, object]]:
    metric_crs = study.stations.chart.metric_crs
    values = {**asdict(options), "metric_crs": None if metric_crs is None else metric_crs.name}
    if equipment := study.problem.stations.equipment:
        values["equipment"] = "; ".join(
            f"{name}, {readable(radius)} m, {readable(price)}" for name, radius, price in equipment.catalogue
        )
    values = {name: value for name, value in values.items() if has_terrain(study) or name not in TERRAIN_NAMES}
    demand = study.whole_demand
    role = "DEMAND" if isinstance(demand, Points) else "LINES" if demand.is_lines else "AREA"
    for name in {"DEMAND": ("target", "epsilon"), "LINES": ("target",), "AREA": ()}[role]:
        del values[name]
    layers = [("STATIONS", study.stations.name), (role, study.demand.name)]
    return [*layers, *((name.upper(), tr("not set") if value is None else value) for name, value in values.items())]
