"""The pixels round a station, as polynomials in metres from it, so that rays need no calls to pyproj."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polygrid2d, polyvander2d

from ..arrays import Floats
from ..earth.surface import Surface
from ..messages import InputError, tr
from ..monitor import Monitor
from .relief import Grid

#: Metres of height that the polynomial for a ray's path may be out by, on the steepest ground; and its highest degree.
PATH_ERROR, HIGHEST_DEGREE = 0.02, 8
#: The azimuths, and the parts of the reach, at which that polynomial is fitted.
_PROBES = np.reshape(np.meshgrid(np.arange(0, 360, 18), np.linspace(0.2, 1, 5)), (2, -1))


class LocalMap:
    """Pixels as a polynomial in azimuthal equidistant offsets from a station, along which geodesics are straight."""

    def __init__(self, grid: Grid, centre: Floats, reach: float, steepest: float, monitor: Monitor) -> None:
        monitor.check()
        self._surface: Surface = grid.chart.surface
        self._centre, self._reach, self._axes = centre, reach, self._surface.tangents(centre[None])[0]
        probes = np.vstack(
            [centre, self._surface.travel(np.tile(centre, (_PROBES.shape[1], 1)), _PROBES[0], reach * _PROBES[1])]
        )
        pixels, (east, north) = grid.pixels(probes), self.offsets(probes)[0]
        for degree in range(1, HIGHEST_DEGREE + 1):
            terms = np.column_stack(
                [east ** (power - part) * north**part for power in range(1, degree + 1) for part in range(power + 1)]
            )
            fit = np.linalg.lstsq(terms, np.nan_to_num(pixels - pixels[0]), rcond=None)[0]
            if np.abs(terms @ fit - (pixels - pixels[0])).max() * steepest <= PATH_ERROR:
                #: The coefficients of the linear terms; and for each power from 2, those of its terms.
                self._linear, *self._terms = np.split(fit, np.cumsum(np.arange(2, degree + 1)))
                return
        raise InputError(
            tr(
                "Rays of {reach} km bend too much in the CRS of the DEM. Set a shorter longest reach, or reproject "
                "the DEM to a CRS that suits its area.",
                reach=f"{reach / 1000:.0f}",
            )
        )

    def offsets(self, places: Floats) -> tuple[Floats, Floats]:
        """Return two rows of offsets, as parts of the reach, and the distances in metres."""
        steps = places - self._centre
        lengths = self._surface.at_least(np.sqrt(np.einsum("pi,pi->p", steps, steps)))
        flat = np.einsum("ai,pi->ap", self._axes, steps)
        return flat * (lengths / (np.sqrt(flat[0] ** 2 + flat[1] ** 2) * self._reach + 1e-300)), lengths

    def paths(self, offsets: Floats, start: Floats, ends: Floats) -> Floats:
        """Return the polynomials for the columns and for the rows. They end exactly at the `ends`."""
        paths = self.spokes(offsets, start)
        paths[:, 1] += ends - paths.sum(axis=1)
        return paths

    def spokes(self, offsets: Floats, start: Floats) -> Floats:
        """Return polynomials (2, powers, n) for the columns and rows from the station's pixel to `offsets` (2, n)."""
        paths = np.zeros((2, len(self._terms) + 2, offsets.shape[1]))
        paths[:, 0], paths[:, 1] = start[:, None], np.einsum("ta,tp->ap", self._linear, offsets)
        monomials = offsets
        for power, coefficients in enumerate(self._terms, 2):
            monomials = np.vstack([monomials * offsets[0], monomials[-1] * offsets[1]])
            paths[:, power] = np.einsum("ta,tp->ap", coefficients, monomials)
        return paths

    def offsets_of_cells(self, columns: Floats, rows: Floats) -> Floats:
        """Return the offsets (2, rows, columns) of a block of cells, whose columns and rows count from the station."""
        degree = len(self._terms) + 2
        offsets = np.array([np.cos(np.radians(_PROBES[0])), np.sin(np.radians(_PROBES[0]))]) * _PROBES[1]
        pixels = self.spokes(offsets, np.zeros(2)).sum(axis=1)
        unit, is_used = np.abs(pixels).max(), np.add.outer(range(degree + 1), range(degree + 1)) <= degree
        terms = polyvander2d(pixels[1] / unit, pixels[0] / unit, (degree, degree))[:, is_used.ravel()]
        fit = np.zeros((2, *is_used.shape))
        fit[:, is_used] = np.linalg.lstsq(terms, offsets.T, rcond=None)[0].T
        return np.array([polygrid2d(rows / unit, columns / unit, own) for own in fit])
