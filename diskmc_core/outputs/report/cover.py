"""What the report says about radii chosen for given stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from ...arrays import Floats
from ...inputs.options import TERRAIN_NAMES, Options
from ...messages import figure, readable, tr
from ...plan import Plan
from ...problem import Points
from ...study import Study
from .account import Account, Findings, Outcome, assumptions_on_disks, most_share, relief_under, share_tiles
from .charts import tradeoff_chart
from .markup import key, percent, table, tag

MOST_DRIVERS = 10


def cover_account(outcome: Outcome, plan: Plan, findings: Findings) -> Account:
    """Describe a plan: by its cost and lower bound, or under a budget by its value and upper bound."""
    study, options, stations = outcome.study, outcome.options, outcome.study.problem.stations
    if plan.upper_bound is None:
        history_key = {"cost": tr("Cost"), "bound": tr("Lower bound")}
        question = tr("Which stations, with what radii, cover {wanted} at the least cost?", wanted=outcome.wanted)
        proved = tr("No plan that does what was asked costs less than {bound}.", bound=readable(plan.lower_bound))
    else:
        history_key, budget = {"cost": tr("Value"), "bound": tr("Upper bound")}, readable(options.budget or 0)
        question = tr("Which stations, with what radii, cover the most for a budget of {budget}?", budget=budget)
        most = most_share(outcome, plan.upper_bound)
        proved = tr("No plan within the budget of {budget} covers more than {share} %.", budget=budget, share=most)
    costs, longest = stations.costs(plan.radii), min(plan.radii.max(initial=0), 9999)
    columns = {
        tr("Radius (m)"): [readable(radius, max(longest, 1e4 * (longest > 100))) for radius in plan.radii],
        tr("Cost"): [readable(cost, costs.max()) for cost in costs],
    }
    pricing = tr(
        "A station costs its weight times its radius in metres to the power {alpha}, plus any opening cost.",
        alpha=figure(options.alpha),
    )
    if stations.equipment:
        names = stations.equipment.names(plan.radii.clip(0), np.arange(len(plan.radii)))
        columns[tr("Equipment")] = [name or tr("as it is") for name in names]
        pricing = tr("A station costs its weight times the price of its equipment, plus any opening cost.")
    return Account(
        title=tr("Covering {demand} from {stations}", demand=study.demand.name, stations=study.stations.name),
        answer=tr(
            "With {stations}, this plan covers {covered}, at a cost of {cost}.",
            stations=outcome.stations,
            covered=outcome.covered,
            cost=readable(plan.cost),
        ),
        question=question,
        proved=proved,
        gap=plan.gap,
        status=plan.status,
        tiles={
            **share_tiles(outcome),
            tr("Stations on"): f"{plan.disk_count} / {len(plan.radii)}",
            tr("Cost"): readable(plan.cost),
            tr("From the best, at most"): f"{plan.gap:.2f} %",
        },
        inputs={tr("Demand"): study.demand.name, tr("Stations"): study.stations.name},
        assumptions=[*assumptions_on_disks(outcome), pricing],
        columns=columns,
        history=plan.history,
        history_key=history_key,
        settings=_settings(study, options),
        findings=findings,
        comparison="" if findings.baseline is None else _saving(plan, findings.baseline),
        tradeoff=_tradeoff(study, plan, findings.tradeoff),
        marked={tr("Places that drive the cost most"): _dearest(plan)} if study.problem.goal is None else {},
        relief=relief_under(study),
    )


def _dearest(plan: Plan) -> Floats:
    return plan.drivers.places[np.argsort(-plan.drivers.prices)[: min(MOST_DRIVERS, (plan.drivers.prices > 0).sum())]]


def _tradeoff(study: Study, plan: Plan, plans: Sequence[Plan]) -> list[str]:
    heading = tr("Cost against share")
    if not plans:
        return []
    points = np.array([(study.share(each.value), each.cost, each.lower_bound) for each in (plan, *plans)])
    rows = (
        [f"{percent(share)} %", *(readable(cost, points.max()) for cost in costs), each.disk_count]
        for (share, *costs), each in zip(points[1:], plans)
    )
    return [
        tag("h2", heading),
        tradeoff_chart(points[1:], points[0], heading),
        key({"cost": tr("Cost"), "bound": tr("Lower bound"), "chosen": tr("This plan")}),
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
    if relief_under(study) is None:
        unused += TERRAIN_NAMES
    return {name: value for name, value in values.items() if name not in unused}
