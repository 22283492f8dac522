"""What the report says about placed stations."""

from __future__ import annotations

import math

from ...inputs.options import PlacementOptions
from ...messages import readable, tr
from ...placement.problem import Objective, Placement
from ...study import Study
from . import Account, Findings, amount_covered
from .markup import percent


def placement_account(study: Study, placement: Placement, findings: Findings, options: PlacementOptions) -> Account:
    """Describe a placement, whose new stations are the first of the `study`."""
    count, radius = len(placement.layout.centres), readable(placement.layout.radius)
    share, bound = percent(study.share(placement.value)), readable(placement.bound)
    most = percent(study.share(placement.bound), math.ceil)
    measure, proof = {
        Objective.COUNT: (tr("New stations"), tr("No layout does it with fewer than {bound}.", bound=bound)),
        Objective.RADIUS: (tr("Radius (m)"), tr("No layout does it with a radius under {bound} m.", bound=bound)),
        Objective.VALUE: (tr("Value"), tr("No layout covers more than {share} %.", share=most)),
    }[placement.objective]
    bound_name = tr("Upper bound") if placement.objective is Objective.VALUE else tr("Lower bound")
    existing, stations = study.problem.stations.places[count:], (-findings.lost_without).argsort(kind="stable")
    return Account(
        title=tr("Placing stations for {demand}", demand=study.demand.name),
        achieved=tr(
            "With {count} new stations of radius {radius} m, this plan covers {share} % of the demand: {amount}.",
            count=count,
            radius=radius,
            share=share,
            amount=amount_covered(study, placement.value, options),
        ),
        proved=f"{tr('It passed verification.')} {proof}",
        tiles={
            tr("New stations"): str(count),
            tr("Radius (m)"): radius,
            tr("Covered"): f"{share} %",
            bound_name: bound,
            tr("Gap"): f"{placement.gap:.2f} %",
        },
        status=placement.status,
        marked={"existing": existing},
        map_key={"on": tr("New stations"), **({"existing": tr("Existing stations")} if len(existing) else {})},
        history=placement.history,
        history_title=tr("Plan and bound over time"),
        history_key={"cost": measure, "bound": bound_name},
        table_title=tr("Stations"),
        stations=stations,
        costs={},
        remarks={"": [tr("new") if station < count else tr("existing") for station in stations]},
        settings={name: getattr(options, name) for name in options.NAMES},
    )
