"""What the report says about radii chosen for given stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from ...arrays import Floats
from ...inputs.options import TERRAIN_NAMES, Options
from ...messages import readable, tr
from ...plan import Plan
from ...problem import Points
from ...study import Study
from . import Account, Findings, amount_covered
from .figures import relief_under, tradeoff_chart
from .markup import key, percent, table, tag

MOST_DRIVERS = 25


def cover_account(study: Study, plan: Plan, findings: Findings, options: Options) -> Account:
    """Describe a plan: by its cost and lower bound, or under a budget by its value and upper bound."""
    share, is_full = percent(study.share(plan.value)), study.problem.goal is None
    if plan.upper_bound is None:
        measure, best, bound_name, bound = tr("Cost"), plan.cost, tr("Lower bound"), plan.lower_bound
        history_title = tr("Cost and lower bound over time")
        proved = tr(
            "It passed verification, and no plan that does what was asked costs less than {bound}.",
            bound=readable(bound),
        )
    else:
        measure, best, bound_name, bound = tr("Value"), plan.value, tr("Upper bound"), plan.upper_bound
        history_title = tr("Value and upper bound over time")
        proved = tr(
            "It passed verification, and no plan within the budget of {budget} covers more than {share} %.",
            budget=readable(options.budget or 0),
            share=percent(study.share(bound), math.ceil),
        )
    costs, on = study.problem.stations.costs(plan.radii), np.flatnonzero(plan.radii >= 0)
    on = on[np.argsort(-costs[on], kind="stable")]
    remarks = {}
    if equipment := study.problem.stations.equipment:
        remarks[tr("Equipment")] = [name or tr("as it is") for name in equipment.names(plan.radii[on], on)]
    drivers_key = {"driver": tr("Places that drive the cost most")} if is_full else {}
    return Account(
        title=tr("Covering {demand} from {stations}", demand=study.demand.name, stations=study.stations.name),
        achieved=tr(
            "This plan covers {share} % of the demand: {amount}. "
            "It uses {count} of the {stations} stations and costs {cost}.",
            share=share,
            amount=amount_covered(study, plan.value, options),
            count=plan.disk_count,
            stations=len(plan.radii),
            cost=readable(plan.cost),
        ),
        proved=proved,
        tiles={
            tr("Covered"): f"{share} %",
            tr("Cost"): readable(plan.cost),
            measure: readable(best),
            bound_name: readable(bound),
            tr("Gap"): f"{plan.gap:.2f} %",
            tr("Stations on"): f"{plan.disk_count} / {len(plan.radii)}",
        },
        status=plan.status,
        marked={"driver": _dearest(plan)} if is_full else {},
        map_key={"on": tr("Stations on"), "off": tr("Stations off"), **drivers_key},
        history=plan.history,
        history_title=history_title,
        history_key={"cost": measure, "bound": bound_name},
        table_title=tr("Disks"),
        stations=on,
        costs={
            tr("Cost"): [readable(cost, costs[on[0]]) for cost in costs[on]],
            tr("Share"): [f"{100 * cost / (plan.cost or 1):.1f} %" for cost in costs[on]],
        },
        remarks=remarks,
        settings=_settings(study, options),
        comparison=[] if findings.baseline is None else [tag("p", _saving(plan, findings.baseline))],
        tradeoff=_tradeoff(study, plan, findings.tradeoff),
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


def _settings(study: Study, options: Options) -> dict[str, object]:
    """Return the layers, and those of the options that bear on this kind of demand."""
    demand, values = study.whole_demand, asdict(options)
    if equipment := study.problem.stations.equipment:
        values["equipment"] = "; ".join(
            f"{name}, {readable(radius)} m, {readable(price)}" for name, radius, price in equipment.catalogue
        )
    role = "demand" if isinstance(demand, Points) else "lines" if demand.is_lines else "area"
    unused = {"demand": ["target", "epsilon"], "lines": ["target"], "area": []}[role]
    if relief_under(demand) is None:
        unused += TERRAIN_NAMES
    layers = {"stations": study.stations.name, role: study.demand.name}
    return layers | {name: value for name, value in values.items() if name not in unused}
