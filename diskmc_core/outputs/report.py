"""One self-contained HTML page about a plan. Every piece of text is escaped as it goes in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from html import escape

import numpy as np

from ..inputs.options import Options
from ..inputs.study import Study
from ..messages import readable, tr
from ..plan import Plan
from ..problem import Points
from .figures import plan_map, progress_chart

STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:880px;margin:2em auto;padding:0 1em}
h2{margin-top:1.8em;font-size:1.2em}
.tiles{display:flex;flex-wrap:wrap;gap:10px}
.tiles div{flex:1;background:#eef3f8;border-radius:6px;padding:10px 14px;white-space:nowrap}
.tiles b{display:block;font-size:1.35em}
.scroll{overflow:auto;max-height:44em}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:3px 12px;text-align:left;border-bottom:1px solid #dde3ea;white-space:nowrap}
.numbers td:nth-child(-n+5),.numbers th:nth-child(-n+5){text-align:right}
th{position:sticky;top:0;background:#eef3f8}
svg{width:100%;border:1px solid #dde3ea;border-radius:6px}
svg text{font-size:12px;fill:#4a5868}
path{fill:none;stroke-linecap:round;stroke-linejoin:round}
.area{fill:#e9e4d4;fill-rule:evenodd;stroke:#8b8468;color:#8b8468}
.demand{stroke:#8b8468;stroke-width:2;color:#8b8468}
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


def report(
    study: Study,
    plan: Plan,
    baseline: float,
    options: Options,
    fields: Sequence[str],
    attributes: Sequence[Sequence[object]],
) -> str:
    """Return the page. `baseline` is the nearest-stations rule's cost; `attributes` are the stations' rows."""
    title = tr("Covering {demand} from {stations}", demand=study.demand.name, stations=study.stations.name)
    tiles = {
        tr("Cost"): readable(plan.cost),
        tr("Lower bound"): readable(plan.lower_bound),
        tr("Gap"): f"{plan.gap:.2f} %",
        tr("Stations on"): f"{plan.disk_count} / {len(plan.radii)}",
    }
    map_key = {
        "demand": tr("Demand"),
        "disk": tr("Disks"),
        "on": tr("Stations on"),
        "off": tr("Stations off"),
        "driver": tr("Places that drive the cost most"),
    }
    body = [
        _tag("h1", title),
        '<div class="tiles">',
        *(f"<div>{escape(name)}{_tag('b', value)}</div>" for name, value in tiles.items()),
        "</div>",
        _tag("p", tr("The cover passed verification, and no cover costs less than the lower bound.")),
        *([_tag("p", _left_out(study))] if study.left_out else []),
        _tag("p", tr("Stopped because {reason}.", reason=plan.status.explained())),
        _tag("p", _saving(plan, baseline)),
        _tag("h2", tr("Map of the plan")),
        plan_map(replace(study.problem, demand=study.whole_demand), plan),
        _key(map_key),
        _tag("h2", tr("Cost and lower bound over time")),
        progress_chart(plan),
        _key({"cost": tr("Cost"), "bound": tr("Lower bound")}),
        _tag("h2", tr("Disks")),
        _disk_table(study, plan, fields, attributes),
        _tag("h2", tr("Settings")),
        _table([tr("Parameter"), tr("Value")], _settings(study, options)),
    ]
    head = f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{_tag("title", title)}'
    return (
        f"<!DOCTYPE html>\n<html><head>{head}<style>{STYLE}</style></head><body>\n"
        + "\n".join(body)
        + "\n</body></html>\n"
    )


def _left_out(study: Study) -> str:
    return tr("That is without {amount}, which too few stations can reach.", amount=study.left_out)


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


def _disk_table(study: Study, plan: Plan, fields: Sequence[str], attributes: Sequence[Sequence[object]]) -> str:
    costs, source = study.problem.stations.costs(plan.radii), study.stations
    on = np.flatnonzero(plan.radii >= 0)
    rows = (
        [
            readable(plan.radii[station], min(plan.radii.max(), 9999)),
            readable(costs[station], costs.max()),
            f"{100 * costs[station] / (plan.cost or 1):.1f} %",
            *(f"{value:.{6 if source.chart.crs.is_geographic else 2}f}" for value in source.xy[station]),
            *attributes[source.rows[station]],
        ]
        for station in on[np.argsort(-costs[on], kind="stable")]
    )
    return _table([tr("Radius (m)"), tr("Cost"), tr("Share"), "x", "y", *fields], rows, "numbers")


def _settings(study: Study, options: Options) -> list[tuple[str, object]]:
    metric_crs = study.stations.chart.metric_crs
    values = {**asdict(options), "metric_crs": None if metric_crs is None else metric_crs.name}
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
