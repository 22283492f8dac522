"""The report of Place Stations."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..arrays import Floats
from ..inputs.options import PlacementOptions
from ..messages import readable, tr
from ..placement.problem import Objective, Placement
from ..study import Study
from .figures import plan_map, progress_chart
from .page import key, page, percent, table, tag, tile_row
from .report import Findings, amount_covered


def placed_report(
    study: Study,
    radii: Floats,
    placement: Placement,
    findings: Findings,
    options: PlacementOptions,
    fields: Sequence[str],
    attributes: Sequence[Sequence[object]],
) -> str:
    """Return the page. `attributes` are the sites' rows."""
    layout, source, bound = placement.layout, study.stations, readable(placement.bound)
    count, share = len(layout.centres), percent(study.share(placement.value))
    summary = tr(
        "With {count} new stations of radius {radius} m, this plan covers {share} % of the demand: {amount}.",
        count=count,
        radius=readable(layout.radius),
        share=share,
        amount=amount_covered(study, placement.value, options),
    )
    most = percent(study.share(placement.bound), math.ceil)
    measure, proof = {
        Objective.COUNT: (tr("New stations"), tr("No layout does it with fewer than {bound}.", bound=bound)),
        Objective.RADIUS: (tr("Radius (m)"), tr("No layout does it with a radius under {bound} m.", bound=bound)),
        Objective.VALUE: (tr("Value"), tr("No layout covers more than {share} %.", share=most)),
    }[placement.objective]
    bound_name = tr("Upper bound") if placement.objective is Objective.VALUE else tr("Lower bound")
    tiles = {
        tr("New stations"): str(count),
        tr("Radius (m)"): readable(layout.radius),
        tr("Covered"): f"{share} %",
        bound_name: bound,
        tr("Gap"): f"{placement.gap:.2f} %",
    }
    map_key = {
        "demand": tr("Demand"),
        **({"short": tr("Left out")} if len(findings.left_out) else {}),
        **({"hidden": tr("Hidden by the ground")} if len(findings.hidden) else {}),
        "disk": tr("Disks"),
        "on": tr("New stations"),
        **({"existing": tr("Existing stations")} if count < len(radii) else {}),
    }
    lost = findings.lost_without
    rows = (
        [
            readable(radii[station], min(radii.max(), 9999)),
            readable(lost[station], lost.max() if (lost % 1).any() else None),
            *(f"{value:.{6 if source.chart.crs.is_geographic else 2}f}" for value in source.xy[station]),
            tr("new") if station < count else tr("existing"),
            *(attributes[source.rows[station]] if source.rows[station] >= 0 else []),
        ]
        for station in (-lost).argsort(kind="stable")
    )
    metric_crs = source.chart.metric_crs
    settings = {name: getattr(options, name) for name in options.NAMES} | {"metric_crs": metric_crs and metric_crs.name}
    left_out = tr("That is without {amount}, which too few stations can reach.", amount=study.left_out)
    body = [
        tag("p", summary),
        *([tag("p", left_out)] if study.left_out else []),
        tag("p", f"{tr('It passed verification.')} {proof}"),
        tile_row(tiles),
        tag("p", tr("Stopped because {reason}.", reason=placement.status.explained())),
        tag("h2", tr("Map of the plan")),
        plan_map(
            study.whole_problem,
            radii,
            findings.left_out,
            findings.hidden,
            study.problem.stations.places[count:],
            "existing",
        ),
        key(map_key),
        tag("h2", tr("Plan and bound over time")),
        progress_chart(placement.history, tr("Plan and bound over time")),
        key({"cost": measure, "bound": bound_name}),
        tag("h2", tr("Stations")),
        table([tr("Radius (m)"), tr("Value lost without it"), "x", "y", "", *fields], rows, "numbers"),
        tag("h2", tr("Settings")),
        table(
            [tr("Parameter"), tr("Value")],
            ((name.upper(), tr("not set") if value is None else value) for name, value in settings.items()),
        ),
    ]
    return page(tr("Placing stations for {demand}", demand=study.demand.name), body)
