"""The HTML report. Its sections are the same for every algorithm, which fills them with an `Account`."""

from __future__ import annotations

import math

from ...messages import readable, tr
from ...monitor import Monitor
from ...plan import Status
from ..names import naming_fields
from ..service import numbers
from .account import Account, Findings, Outcome
from .charts import progress_chart
from .markup import Markup, bullets, key, page, percent, table, tag, tile_row
from .plan_map import plan_map

__all__ = ["Account", "Findings", "Outcome", "report"]

#: Beside its name, a station shows up to so many of its other fields of text.
MOST_DETAILS = 3


def report(outcome: Outcome, account: Account, monitor: Monitor) -> str:
    """Return the page: the answer first, then the map and the stations, then what it rests on."""
    study, metric_crs = outcome.study, outcome.study.stations.chart.metric_crs
    left_out = tr("That is without {amount}, which too few stations can reach.", amount=study.left_out)
    settings = {**account.settings, "metric_crs": metric_crs and metric_crs.name}
    warnings = list(dict.fromkeys(outcome.warnings))
    body = [
        tag("p", account.answer.replace(" %", "\N{NO-BREAK SPACE}%"), "answer"),
        *(tag("p", text) for text in (_gain(outcome), left_out if study.left_out else "", account.comparison) if text),
        tile_row(account.tiles),
        *([tag("h2", tr("Map of the plan")), plan_map(outcome, account, monitor)] if account.is_drawn else []),
        tag("h2", tr("The stations")),
        *_stations(outcome, account),
        *account.tradeoff,
        tag("h2", tr("What is proved")),
        bullets(_proofs(account)),
        tag("h2", tr("The question and its inputs")),
        tag("p", account.question),
        table([tr("Input"), tr("Layer")], account.inputs.items()),
        tag("h2", tr("Assumptions")),
        bullets(account.assumptions),
        *([tag("h2", tr("Warnings about the input")), bullets(warnings)] if warnings else []),
        tag("h2", tr("How the search went")),
        tag("p", tr("Stopped because {reason}.", reason=account.status.explained())),
        *(
            [progress_chart(account.history, tr("How the search went")), key(account.history_key)]
            if account.history
            else []
        ),
        tag("h2", tr("Settings")),
        table(
            [tr("Parameter"), tr("Value")],
            (
                (name.upper(), f"{value:.7g}" if isinstance(value, float) else value)
                for name, value in settings.items()
                if value is not None
            ),
            "settings",
        ),
    ]
    return page(account.title, body)


def _gain(outcome: Outcome) -> str:
    """Say what the plan adds to the existing stations, if there are any and it changes anything."""
    if not outcome.existing_count or (outcome.radii == outcome.radii_before).all():
        return ""
    before = outcome.study.share(outcome.value_before)
    return tr(
        "Today's stations alone cover {before} %. The plan adds {points} percentage points: {amount}.",
        before=percent(before),
        points=f"{round(float(percent(outcome.share)) - float(percent(before)), 2):g}",
        amount=outcome.amount(outcome.value - outcome.value_before),
    )


def _proofs(account: Account) -> list[str]:
    is_best = account.status is Status.OPTIMAL
    return [
        tr("The plan does what this page says. That was checked apart from the search that found it."),
        account.proved,
        tr("So no plan does better.")
        if is_best
        else tr(
            "So the best possible plan is at most {gap} % better than this one. That is a limit, not a promise: "
            "the best plan lies between the two figures, and may be this one.",
            gap=f"{account.gap:.2f}",
        ),
        tr(
            "The proof is for these layers and the assumptions below. It says nothing of other sites or equipment, "
            "or of how well the assumptions hold on the ground."
        ),
    ]


def _stations(outcome: Outcome, account: Account) -> list[str]:
    """Return the table of the stations that are on, the busiest first, and what its columns mean."""
    service, number, is_existing = outcome.service, numbers(outcome.radii), outcome.radii_before >= 0
    unit, source = outcome.in_units(1), outcome.study.stations
    served, sole = service.served * unit, service.sole * unit
    on = sorted(number.nonzero()[0].tolist(), key=lambda station: -served[station])
    fields = naming_fields(outcome.fields, [outcome.attributes[station] for station in on])
    largest = max(served.max(initial=0), sole.max(initial=0)) if (served % 1).any() else None
    decimals = 5 if source.chart.crs.is_geographic else 0

    def name(station: int) -> Markup:
        own = [(outcome.fields[field], text) for field in fields if (text := outcome.attributes[station][field])]
        position = ", ".join(f"{value:.{decimals}f}" for value in source.xy[station] if not math.isnan(value))
        details = [f"{field}: {text}" for field, text in own[1 : 1 + MOST_DETAILS]]
        title = own[0][1] if own else tr("Station {number}", number=number[station])
        return Markup(tag("b", title) + tag("small", " · ".join(filter(None, [*details, position]))))

    headings = [tr("Station"), tr("On the map"), tr("Serves"), tr("Lost without it"), *account.columns]
    rows = [
        [
            name(station),
            number[station],
            readable(served[station], largest),
            readable(sole[station], largest),
            *(column[station] for column in account.columns.values()),
        ]
        for station in on
    ]
    if is_existing.any():
        headings.append(tr("New or existing"))
        rows = [[*row, tr("existing") if is_existing[station] else tr("new")] for row, station in zip(rows, on)]
    notes = [
        tr(
            "A station serves the covered demand to which it is the nearest that covers. Lost without it is the demand "
            "that would go short if it alone closed."
        ),
        tr("The whole demand is {amount}.", amount=outcome.amount(outcome.study.whole_demand.total_value)),
    ]
    if spare := sum(not sole[station] for station in on):
        notes.append(tr("Stations that could close, one at a time, with no loss counted here: {count}.", count=spare))
    if service.cell_metres:
        notes.append(tr("Both are estimates, counted on cells about {metres} m across.", metres=service.cell_width))
    return [tag("p", " ".join(notes)), table(headings, rows, "numbers")]
