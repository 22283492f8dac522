"""Join the sites and the existing stations into one study, with their limits and prices."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ... import limits as sizes
from ...arrays import Floats, Ints
from ...earth.chart import Chart
from ...messages import InputError, tr
from ...monitor import Monitor
from ...problem import Points
from ...study import ListedStudy, Source
from .. import slips
from ..layer import Layer
from ..values import read_numbers, warn_of_nulls
from .options import ListedOptions


class Located(NamedTuple):
    """Stations: `xy` (n, 2) in their chart, `places` (n, 3), and their `rows` in a layer, or -1 without one."""

    layer: Layer | None
    chart: Chart
    xy: Floats
    places: Floats
    rows: Ints

    @classmethod
    def none(cls, chart: Chart) -> Located:
        return cls(None, chart, np.zeros((0, 2)), np.zeros((0, 3)), np.zeros(0, dtype=int))

    def subset(self, which: Ints) -> Located:
        return self._replace(xy=self.xy[which], places=self.places[which], rows=self.rows[which])


def listed_study(
    points: Points,
    demand: Source,
    ids: Sequence[object],
    sites: Located,
    existing: Located,
    options: ListedOptions,
    monitor: Monitor,
) -> ListedStudy:
    """Return the study. Its stations are in the sites' chart, and with a COUNT of 0 they are only the existing ones."""
    slips.warn_of_share(options, monitor)
    if options.count == 0 and not len(existing.rows):
        raise InputError(
            tr("A COUNT of 0 shows what the existing stations reach, but there are none. Choose EXISTING.")
        )
    sites = sites.subset(np.arange(0 if options.count == 0 else len(sites.rows)))
    has_field = any(each.layer and options.limit_field in each.layer.columns for each in (sites, existing))
    if options.limit_field and not has_field:
        raise InputError(
            tr('LIMIT_FIELD is "{field}", but neither SITES nor EXISTING has that field.', field=options.limit_field)
        )
    limits = np.concatenate([_limits(each, options, monitor) for each in (sites, existing)])
    if not np.isnan(limits).any():
        options.refuse_share_of_most()
    elif not options.count:
        raise InputError(
            tr(
                'Some stations have no limit of their own in field "{field}". Set LIMIT for those.',
                field=options.limit_field,
            )
        )
    old_xy = existing.xy
    if len(old_xy) and existing.chart.crs != sites.chart.crs:
        old_xy = np.where(np.isnan(old_xy), np.nan, sites.chart.plot(existing.places))
    rows = np.append(sites.rows, existing.rows + (len(sites.layer.ids) if sites.layer else 0))
    source = Source(sites.layer.name if sites.layer else demand.name, sites.chart, np.vstack([sites.xy, old_xy]), rows)
    places = np.vstack([sites.places, existing.places])
    return ListedStudy(points, demand, ids, source, places, limits, _prices(sites, options, monitor))


def _limits(stations: Located, options: ListedOptions, monitor: Monitor) -> Floats:
    layer, field, limit = stations.layer, options.limit_field, np.nan if options.limit is None else options.limit
    if not (layer and field and field in layer.columns and len(stations.rows)):
        return np.full(len(stations.rows), float(limit))
    own = read_numbers(layer, field, stations.rows, sizes.MOST_METRES, monitor)
    return np.where(np.isnan(own), limit, own)


def _prices(sites: Located, options: ListedOptions, monitor: Monitor) -> Floats:
    field = options.site_cost_field
    if not (field and len(sites.rows)):
        if options.budget is not None:
            monitor.warn(tr("Without SITE_COST_FIELD each station costs 1, so BUDGET is a number of stations."))
        return np.ones(len(sites.rows))
    if sites.layer is None:
        raise InputError(tr("SITE_COST_FIELD is set, but SITES is not. Choose a layer, or clear the field."))
    prices = read_numbers(sites.layer, field, sites.rows, sizes.MOST_COST, monitor)
    warn_of_nulls(sites.layer, field, sites.rows[np.isnan(prices)], tr("their price is 1"), monitor)
    if options.count is not None:
        monitor.warn(tr("With COUNT, prices are added up but do not steer the choice. To limit them, set BUDGET."))
    return np.nan_to_num(prices, nan=1.0)
