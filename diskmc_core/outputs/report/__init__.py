"""The HTML report. Its sections are the same for every algorithm, which fills them with an `Account`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...arrays import Floats, Ints
from ...inputs.options import Options
from ...messages import readable, tr
from ...plan import Milestone, Plan, Status
from ...problem import Points
from ...study import Study
from .figures import plan_map, progress_chart
from .markup import key, page, table, tag, tile_row


class Findings(NamedTuple):
    """What is worked out for the report alone."""

    #: The cost of the nearest-stations rule, for a plan that covers all.
    baseline: float | None
    #: Places (n, 3) that the plan leaves short: in too few disks, or in enough but hidden.
    left_out: Floats
    hidden: Floats
    #: For each station, the value that would go short without it.
    lost_without: Floats
    tradeoff: Sequence[Plan]


class Account(NamedTuple):
    """What one algorithm says about its plan, in the order of the page. Keys of legends are styles of `markup`."""

    title: str
    achieved: str
    proved: str
    tiles: dict[str, str]
    status: Status
    #: Places (n, 3) to pick out on the map, by their style, and the legend for those and the stations.
    marked: dict[str, Floats]
    map_key: dict[str, str]
    history: Sequence[Milestone]
    history_title: str
    history_key: dict[str, str]
    #: The stations of the table in its order, and its own columns by heading: of costs, and of remarks.
    table_title: str
    stations: Ints
    costs: dict[str, list[str]]
    remarks: dict[str, list[str]]
    settings: Mapping[str, object]
    #: HTML for under the headline figures, and for under the map.
    comparison: Sequence[str] = ()
    tradeoff: Sequence[str] = ()


def report(
    study: Study,
    radii: Floats,
    findings: Findings,
    account: Account,
    fields: Sequence[str],
    attributes: Sequence[Sequence[object]],
) -> str:
    """Return the page for `radii` in metres. `attributes` has a row of `fields` for each row of the stations' layer."""
    left_out = tr("That is without {amount}, which too few stations can reach.", amount=study.left_out)
    map_key = {
        "demand": tr("Demand"),
        **({"short": tr("Left out")} if len(findings.left_out) else {}),
        **({"hidden": tr("Hidden by the ground")} if len(findings.hidden) else {}),
        "disk": tr("Disks"),
    }
    metric_crs = study.stations.chart.metric_crs
    settings = {**account.settings, "metric_crs": metric_crs and metric_crs.name}
    body = [
        tag("p", account.achieved),
        *([tag("p", left_out)] if study.left_out else []),
        tag("p", account.proved),
        tile_row(account.tiles),
        tag("p", tr("Stopped because {reason}.", reason=account.status.explained())),
        *account.comparison,
        tag("h2", tr("Map of the plan")),
        plan_map(study.whole_problem, radii, findings.left_out, findings.hidden, account.marked),
        key(map_key | account.map_key),
        *account.tradeoff,
        tag("h2", account.history_title),
        progress_chart(account.history, account.history_title),
        key(account.history_key),
        tag("h2", account.table_title),
        _station_table(study, radii, findings.lost_without, account, fields, attributes),
        tag("h2", tr("Settings")),
        table(
            [tr("Parameter"), tr("Value")],
            ((name.upper(), tr("not set") if value is None else value) for name, value in settings.items()),
        ),
    ]
    return page(account.title, body)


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


def _station_table(
    study: Study,
    radii: Floats,
    lost: Floats,
    account: Account,
    fields: Sequence[str],
    attributes: Sequence[Sequence[object]],
) -> str:
    source, longest = study.stations, min(radii.max(initial=0), 9999)
    most_lost, decimals = lost.max() if (lost % 1).any() else None, 6 if source.chart.crs.is_geographic else 2
    headings = [tr("Radius (m)"), *account.costs, tr("Value lost without it"), "x", "y", *account.remarks, *fields]
    rows = (
        [
            readable(radii[station], longest),
            *(column[row] for column in account.costs.values()),
            readable(lost[station], most_lost),
            *(f"{value:.{decimals}f}" for value in source.xy[station]),
            *(column[row] for column in account.remarks.values()),
            *(attributes[source.rows[station]] if source.rows[station] >= 0 else []),
        ]
        for row, station in enumerate(account.stations)
    )
    return table(headings, rows, "numbers")
