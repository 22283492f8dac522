"""What the report says about stations that were chosen by road, by radio or by table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...allocation import Allocation
from ...inputs.layer import Layer
from ...inputs.listed.options import ListedOptions, RadioOptions, RoadOptions
from ...messages import figure, readable, tr
from ...placement.problem import Objective
from ..listed import worst_costs
from .account import Account, Findings, Outcome, assumptions_on_demand, mast_height, most_share, share_tiles
from .placement import history_key, input_names


def listed_account(
    outcome: Outcome,
    found: Allocation,
    options: ListedOptions,
    findings: Findings,
    layers: Mapping[str, Layer | None],
    assumptions: Sequence[str],
) -> Account:
    """Describe an allocation. `layers` are by role, and the `assumptions` say where the costs come from."""
    has_own_limits = bool((found.radii != found.limit).any())
    limit = _with_unit(found.limit, options)
    if has_own_limits and not options.least_power:
        limit = tr("each station's own limit")
    measure, question, proved = _question(outcome, found, options, limit)
    stand_ins = tr("Evenly spaced points stand for the lines or polygons, and all figures are for those points.")
    return Account(
        title=tr("Placing stations for {demand}", demand=outcome.study.demand.name),
        answer=tr(
            "With {stations}, this plan reaches {covered} within {limit}.",
            stations=outcome.stations,
            covered=outcome.covered,
            limit=limit,
        ),
        question=question,
        proved=proved,
        gap=found.gap,
        status=found.status,
        tiles={
            **share_tiles(outcome),
            tr("New stations"): str(found.count),
            **({tr("Cost"): readable(found.cost)} if options.is_priced else {}),
            **({} if has_own_limits else {tr("Limit"): limit}),
            tr("From the best, at most"): f"{found.gap:.2f} %",
        },
        inputs=input_names(outcome, layers),
        assumptions=[
            *assumptions,
            *assumptions_on_demand(outcome),
            tr("New stations stand only on the sites.") if layers["sites"] and options.count != 0 else "",
            stand_ins if outcome.study.demand.stands_in else "",
        ],
        columns={
            tr("Farthest served"): [_with_unit(cost, options) for cost in worst_costs(outcome.service)],
            **({tr("Limit"): [_with_unit(own, options) for own in found.radii]} if has_own_limits else {}),
        },
        history=found.history,
        history_key=history_key(measure, found.objective),
        settings={name: getattr(options, name) for name in options.NAMES},
        findings=findings,
    )


def _question(outcome: Outcome, found: Allocation, options: ListedOptions, limit: str) -> tuple[str, str, str]:
    """Return in words what was sought, the question, and what the bound says."""
    asked = {"limit": limit, "count": options.count, "wanted": outcome.wanted, "budget": readable(options.budget or 0)}
    if found.objective is Objective.RADIUS:
        question = tr("How low can the limit be for {wanted}, with {count} new stations?", **asked)
        bound = _with_unit(found.bound, options)
        return tr("Limit"), question, tr("No choice does it with a limit under {bound}.", bound=bound)
    if found.objective is Objective.VALUE:
        question = tr("Where do {count} new stations reach the most within {limit}?", **asked)
        if options.count is None:
            question = tr("Which new stations reach the most within {limit}, for a budget of {budget}?", **asked)
        elif options.count == 0:
            question = tr("What do the existing stations reach within {limit}?", **asked)
        most = most_share(outcome, found.bound)
        return tr("Value"), question, tr("No layout covers more than {share} %.", share=most)
    bound = readable(found.bound)
    if options.is_priced:
        question = tr("Which new stations reach {wanted} within {limit} at the least cost?", **asked)
        if options.least_power:
            question = tr("Which new stations reach {wanted} within {limit} with the least power in all?", **asked)
        return tr("Cost"), question, tr("No choice does it for less than {bound}.", bound=bound)
    question = tr("How few new stations reach {wanted} within {limit}, and where?", **asked)
    return tr("New stations"), question, tr("No layout does it with fewer new stations than {bound}.", bound=bound)


def _with_unit(cost: float, options: ListedOptions) -> str:
    return options.with_unit(readable(float(f"{cost:.5g}")))


def assumptions_on_roads(options: RoadOptions, has_sites: bool) -> list[str]:
    """Say what a trip is."""
    speed = f"{figure(options.speed)} {('km/h', 'mph')[int(options.speed_unit)]}"
    speed = tr('the speeds in field "{field}"', field=options.speed_field) if options.speed_field else speed
    return [
        tr("A trip goes from the place to the station.") if options.travel else tr("A trip starts at the station."),
        tr(
            "It takes the quickest way along the roads at {speed}, and goes straight to and from them at {slow} km/h.",
            speed=speed,
            slow=figure(options.off_road_speed),
        )
        if options.is_timed
        else tr("It takes the shortest way along the roads. The straight legs to and from them count too."),
        tr('One-way streets follow field "{field}".', field=options.direction_field)
        if options.direction_field
        else tr("Every road may be used in both directions."),
        tr("Turns, traffic, timetables and the time to set out are not modelled."),
        "" if has_sites or options.count == 0 else tr("New stations stand only at junctions."),
    ]


def assumptions_on_radio(options: RadioOptions, has_sites: bool) -> list[str]:
    """Say what the loss is, and what it leaves out."""
    return [
        tr(
            "A link holds if its loss at {frequency} MHz, plus a margin of {margin} dB, is within the limit. The loss "
            "is free space and diffraction by the ground (ITU-R P.1812), from {mast} above the ground to {height} m "
            "above it.",
            frequency=figure(options.frequency),
            margin=figure(options.margin),
            mast=mast_height(options),
            height=figure(options.demand_height),
        ),
        tr(
            "The plan and its bound are for this model, which knows no trees, buildings, antenna patterns or "
            "interference. Only the margin allows for them."
        ),
        tr("A new station costs its price times its power, which is 1 at the limit.") if options.least_power else "",
        "" if has_sites or options.count == 0 else tr("New stations stand only on high points of the DEM."),
    ]
