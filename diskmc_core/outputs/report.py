"""One self-contained HTML page about a plan. Every piece of text is escaped as it goes in."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict
from html import escape
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..inputs.options import Options
from ..inputs.study import Study
from ..messages import readable, tr
from ..plan import Plan
from ..problem import Points
from .figures import plan_map, progress_chart, tradeoff_chart

STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:880px;margin:2em auto;padding:0 1em}
h2{margin-top:1.8em;font-size:1.2em}
.tiles{display:flex;flex-wrap:wrap;gap:10px}
.tiles div{flex:1;background:#eef3f8;border-radius:6px;padding:10px 14px;white-space:nowrap}
.tiles b{display:block;font-size:1.35em}
.scroll{overflow:auto;max-height:44em}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:3px 12px;text-align:left;border-bottom:1px solid #dde3ea;white-space:nowrap}
.numbers td:nth-child(-n+6),.numbers th:nth-child(-n+6){text-align:right}
th{position:sticky;top:0;background:#eef3f8}
svg{width:100%;border:1px solid #dde3ea;border-radius:6px}
svg text{font-size:12px;fill:#4a5868}
path{fill:none;stroke-linecap:round;stroke-linejoin:round}
.area{fill:#e9e4d4;fill-rule:evenodd;stroke:#8b8468;color:#8b8468}
.demand{stroke:#8b8468;stroke-width:2;color:#8b8468}
.short{stroke:#d7191c;stroke-width:2.2;color:#d7191c}
.disk{fill:#2b7bba22;stroke:#2b7bba;color:#2b7bba}
.on{color:#10304d}
.off{color:#77828f}
.driver{color:#e8710a}
.bar{stroke:#1d2733;stroke-width:2}
.grid{stroke:#e6ebf0}
.cost{stroke:#2b7bba;stroke-width:2;color:#2b7bba}
.bound{stroke:#e8710a;stroke-width:2;color:#e8710a}
circle{fill:currentColor}
.key span{margin-right:1.4em;white-space:nowrap}
"""


class Findings(NamedTuple):
    """What is worked out for the report alone."""

    #: The cost of the nearest-stations rule, for a plan that covers all.
    baseline: float | None
    #: Places that the plan leaves short.
    left_out: Floats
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
        tr("Covered"): f"{_percent(study.share(plan.value))} %",
        tr("Cost"): readable(plan.cost),
        **({} if plan.upper_bound is None else {best: readable(plan.value)}),
        bound: readable(plan.lower_bound if plan.upper_bound is None else plan.upper_bound),
        tr("Gap"): f"{plan.gap:.2f} %",
        tr("Stations on"): f"{plan.disk_count} / {len(plan.radii)}",
    }
    map_key = {
        "demand": tr("Demand"),
        **({"short": tr("Left out")} if len(findings.left_out) else {}),
        "disk": tr("Disks"),
        "on": tr("Stations on"),
        "off": tr("Stations off"),
        **({"driver": tr("Places that drive the cost most")} if study.problem.goal is None else {}),
    }
    progress = (
        tr("Cost and lower bound over time") if plan.upper_bound is None else tr("Value and upper bound over time")
    )
    body = [
        _tag("h1", title),
        *(_tag("p", sentence) for sentence in _achievements(study, plan, options)),
        '<div class="tiles">',
        *(f"<div>{escape(name)}{_tag('b', value)}</div>" for name, value in tiles.items()),
        "</div>",
        _tag("p", tr("Stopped because {reason}.", reason=plan.status.explained())),
        *([] if findings.baseline is None else [_tag("p", _saving(plan, findings.baseline))]),
        _tag("h2", tr("Map of the plan")),
        plan_map(study.whole_problem, plan, findings.left_out),
        _key(map_key),
        *_tradeoff(study, plan, findings.tradeoff),
        _tag("h2", progress),
        progress_chart(plan, progress),
        _key({"cost": best, "bound": bound}),
        _tag("h2", tr("Disks")),
        _disk_table(study, plan, findings.lost_without, fields, attributes),
        _tag("h2", tr("Settings")),
        _table([tr("Parameter"), tr("Value")], _settings(study, options)),
    ]
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{_tag("title", title)}'
    return (
        f"<!DOCTYPE html>\n<html><head>{head}<style>{STYLE}</style></head><body>\n"
        + "\n".join(body)
        + "\n</body></html>\n"
    )


def _achievements(study: Study, plan: Plan, options: Options) -> Iterator[str]:
    """Say in plain words what the plan does, and what is proved about it."""
    demand = study.whole_demand
    amounts = {"value": readable(plan.value), "total": readable(demand.total_value)}
    if options.value_field:
        amount = tr('{value} of {total} in field "{field}"', field=options.value_field, **amounts)
    elif isinstance(demand, Points):
        amount = tr("{value} of {total} points", **amounts)
    else:
        amount = tr("{value} of {total} m", **amounts) + ("" if demand.boundary_only else "²")
    yield tr(
        "This plan covers {share} % of the demand: {amount}. "
        "It uses {count} of the {stations} stations and costs {cost}.",
        share=_percent(study.share(plan.value)),
        amount=amount,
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
            share=_percent(study.share(plan.upper_bound), math.ceil),
        )


def _percent(share: float, rounded: Callable[[float], int] = math.floor) -> str:
    """Round so that 99.999 % is not shown as all, nor a bound as less than it is."""
    return f"{rounded(round(100 * share, 6)) / 100:g}"


def _tradeoff(study: Study, plan: Plan, plans: Sequence[Plan]) -> list[str]:
    heading = tr("Cost against share")
    if not plans:
        advice = tr("To see what other shares would cost, also ask for the trade-off table (TRADEOFF).")
        return [] if study.problem.goal is None else [_tag("h2", heading), _tag("p", advice)]
    points = np.array([(study.share(each.value), each.cost, each.lower_bound) for each in (plan, *plans)])
    rows = (
        [f"{_percent(share)} %", *(readable(cost, points.max()) for cost in costs), each.disk_count]
        for (share, *costs), each in zip(points[1:], plans)
    )
    return [
        _tag("h2", heading),
        tradeoff_chart(points[1:], points[0], heading),
        _key({"cost": tr("Cost"), "bound": tr("Lower bound"), "on": tr("This plan")}),
        _table([tr("Covered"), tr("Cost"), tr("Lower bound"), tr("Disks")], rows, "numbers"),
    ]


def _saving(plan: Plan, baseline: float) -> str:
    percent = f"{abs(100 * (1 - plan.cost / baseline)) if baseline else 0:.1f}"
    if plan.cost <= baseline:
        return tr(
            "Letting each place's nearest stations reach it would cost {cost}. This plan saves {percent} %.",
            cost=readable(baseline),
            percent=percent,
        )
    return tr(
        "Letting each place's nearest stations reach it would cost {cost}. This plan costs {percent} % more.",
        cost=readable(baseline),
        percent=percent,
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
    return _table([*headings, *([tr("Equipment")] if equipment else []), *fields], rows, "numbers")


def _settings(study: Study, options: Options) -> list[tuple[str, object]]:
    metric_crs = study.stations.chart.metric_crs
    values = {**asdict(options), "metric_crs": None if metric_crs is None else metric_crs.name}
    if equipment := study.problem.stations.equipment:
        values["equipment"] = "; ".join(
            f"{name}, {readable(radius)} m, {readable(price)}" for name, radius, price in equipment.catalogue
        )
    demand = study.whole_demand
    role = "DEMAND" if isinstance(demand, Points) else "LINES" if demand.is_lines else "AREA"
    for name in {"DEMAND": ("target", "epsilon"), "LINES": ("target",), "AREA": ()}[role]:
        del values[name]
    layers = [("STATIONS", study.stations.name), (role, study.demand.name)]
    return [*layers, *((name.upper(), tr("not set") if value is None else value) for name, value in values.items())]


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape('' if text is None else str(text))}</{name}>"


def _key(labels: dict[str, str]) -> str:
    entries = (f'<span><b class="{name}">●</b> {escape(label)}</span>' for name, label in labels.items())
    return f'<p class="key">{" ".join(entries)}</p>'


def _table(headings: Iterable[str], rows: Iterable[Iterable[object]], style: str = "") -> str:
    head = "".join(_tag("th", heading) for heading in headings)
    body = "\n".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f'<div class="scroll {style}"><table><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table></div>'
