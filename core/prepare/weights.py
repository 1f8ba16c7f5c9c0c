"""Standard errors for rows that have none, and weighted control as observations."""

from __future__ import annotations

import math

import numpy as np

from ..model.findings import InputError
from ..model.kinds import COORDINATES, IS_COORDINATE, IS_LENGTH, Kind
from ..model.network import WEIGHTED, Observations, Points, correlated_triples
from ..model.settings import Settings
from ..model.text import tr
from ..model.units import ARCSEC, MM, Floats


def control_observations(points: Points, wanted: np.ndarray) -> Observations:
    """An observed coordinate for each weighted one among `wanted` (points, 3)."""
    weighted = (points.role == WEIGHTED) & wanted
    at = np.flatnonzero(weighted.any(axis=1))
    each = np.repeat(at, 3)
    observed = Observations.of(np.tile(COORDINATES, len(at)), each, each, points.position[at].ravel())
    observed.sigma = points.sigma[at].ravel()
    observed.correlation = correlated_triples(points.correlation[at])
    return observed.take(np.flatnonzero(weighted[at].ravel()))


def sigmas(observations: Observations, position: Floats, settings: Settings) -> Floats:
    """Each row's own sigma, or else the default. Centring needs rough positions for the lengths of sights."""
    missing = np.flatnonzero(np.isnan(observations.sigma))
    if not len(missing):
        return observations.sigma
    rows = observations.take(missing)
    kind = rows.kind
    angle = settings.sigma_angle or math.sqrt(2) * settings.sigma_direction
    by_kind = np.full(len(Kind), settings.sigma_distance * MM)
    by_kind[Kind.DIRECTION] = settings.sigma_direction * ARCSEC
    by_kind[Kind.ANGLE] = angle * ARCSEC
    by_kind[Kind.AZIMUTH] = (settings.sigma_azimuth or angle) * ARCSEC
    by_kind[Kind.ZENITH] = (settings.sigma_zenith or angle) * ARCSEC
    by_kind[[Kind.GNSS_E, Kind.GNSS_N, Kind.GNSS_H]] = settings.sigma_gnss * MM * np.array([1, 1, 2])
    by_kind[Kind.OFFSET] = 0.1 * MM  # a point is held on its line unless it has a sigma
    by_kind[IS_COORDINATE] = settings.sigma_control * MM
    sigma = by_kind[kind]
    lengths = IS_LENGTH[kind]
    sigma[lengths] += settings.sigma_ppm * 1e-6 * rows.value[lengths]
    levelled = kind == Kind.HEIGHT_DIFFERENCE
    sigma[levelled] = settings.sigma_levelling * MM * np.sqrt(rows.detail("length", 1000.0)[levelled] / 1000)
    if settings.sigma_centring:
        sigma = np.hypot(sigma, settings.sigma_centring * MM * _centring_effect(rows, position))
    if (sigma == 0).any():
        raise InputError(tr("The default standard error of a distance is zero. Set its millimetres or its ppm."))
    filled = observations.sigma.copy()
    filled[missing] = sigma
    return filled


def _centring_effect(rows: Observations, position: Floats) -> Floats:
    """The error of each observation when every mark is missed by one unit in each axis."""
    station, target, backsight = position[rows.ends(), :2]

    def squared(a: Floats, b: Floats) -> Floats:
        return np.nan_to_num(np.maximum(((a - b) ** 2).sum(axis=1), 0.01), nan=np.inf)

    fore, back = squared(station, target), squared(station, backsight)
    across = np.nan_to_num(((target - backsight) ** 2).sum(axis=1))
    sighted = (rows.kind == Kind.DIRECTION) | (rows.kind == Kind.AZIMUTH)
    variances = [2.0, 2 / fore, 1 / fore + 1 / back + across / fore / back]
    return np.sqrt(np.select([IS_LENGTH[rows.kind], sighted, rows.kind == Kind.ANGLE], variances))
