"""What the report says about placed stations."""

from __future__ import annotations

from collections.abc import Mapping

from ...inputs.layer import Layer
from ...inputs.options import TERRAIN_NAMES, PlacementOptions
from ...messages import figure, readable, tr
from ...placement.problem import Objective, Placement
from .account import Account, Findings, Outcome, assumptions_on_disks, most_share, relief_under, share_tiles


def placement_account(
    outcome: Outcome, placement: Placement, findings: Findings, layers: Mapping[str, Layer | None]
) -> Account:
    """Describe a placement. `layers` has its "sites" and its "existing" stations."""
    study, radius, bound = outcome.study, _metres(placement.layout.radius), placement.bound
    settings = {name: getattr(outcome.options, name) for name in PlacementOptions.NAMES}
    asked = {"radius": radius, "count": settings["count"], "wanted": outcome.wanted}
    measure, question, proved = {
        Objective.COUNT: (
            tr("New stations"),
            tr("How few new stations that reach {radius} m cover {wanted}, and where?", **asked),
            tr("No layout does it with fewer new stations than {bound}.", bound=readable(bound)),
        ),
        Objective.RADIUS: (
            tr("Radius (m)"),
            tr("How far must the new stations reach to cover {wanted}, if there are {count}?", **asked),
            tr("No layout does it with a radius under {bound} m.", bound=_metres(bound)),
        ),
        Objective.VALUE: (
            tr("Value"),
            tr("Where do new stations that reach {radius} m cover the most, if there are {count}?", **asked),
            tr("No layout covers more than {share} %.", share=most_share(outcome, bound)),
        ),
    }[placement.objective]
    where = (
        tr("New stations stand only on the sites.")
        if layers["sites"]
        else tr("New stations may stand anywhere. Land, access and power were not considered.")
    )
    assumptions = [*assumptions_on_disks(outcome), where]
    if spacing := settings["min_spacing"] * outcome.options.metres_per_length:
        assumptions.append(tr("A new station is at least {spacing} m from any other.", spacing=figure(spacing)))
    relief = relief_under(study)
    return Account(
        title=tr("Placing stations for {demand}", demand=study.demand.name),
        answer=tr(
            "With {stations} and a reach of {radius} m, this plan covers {covered}.",
            stations=outcome.stations,
            radius=radius,
            covered=outcome.covered,
        ),
        question=question,
        proved=proved,
        gap=placement.gap,
        status=placement.status,
        tiles={
            **share_tiles(outcome),
            tr("New stations"): str(outcome.new_count),
            tr("Radius (m)"): radius,
            tr("From the best, at most"): f"{placement.gap:.2f} %",
        },
        inputs=input_names(outcome, layers),
        assumptions=assumptions,
        columns={tr("Radius (m)"): [_metres(each) for each in outcome.radii]},
        history=placement.history,
        history_key=history_key(measure, placement.objective),
        settings={name: value for name, value in settings.items() if relief or name not in TERRAIN_NAMES},
        findings=findings,
        relief=relief,
    )


def input_names(outcome: Outcome, layers: Mapping[str, Layer | None]) -> dict[str, str]:
    """Return the names of the layers that were given, by their role."""
    roles = {"sites": tr("Sites"), "existing": tr("Existing stations"), "roads": tr("Roads")}
    return {
        tr("Demand"): outcome.study.demand.name,
        **{roles[role]: layer.name for role, layer in layers.items() if layer},
    }


def history_key(measure: str, objective: Objective) -> dict[str, str]:
    """Return the legend of the chart of the search."""
    return {
        "cost": measure,
        "bound": tr("Upper bound") if objective is Objective.VALUE else tr("Lower bound"),
    }


def _metres(length: float) -> str:
    return readable(round(length, 1) if length > 100 else length)
