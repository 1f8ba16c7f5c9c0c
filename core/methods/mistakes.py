"""When the fit is terrible, tries the usual mistakes. It only suggests: the data are never changed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..model.findings import ERROR, Finding, NoSolutionError
from ..model.kinds import IS_ANGULAR, IS_LENGTH, Kind
from ..model.network import Network
from ..model.progress import Progress
from ..model.settings import Settings
from ..model.text import tr
from ..model.units import DEGREE, FOOT, LINK, TURN, US_FOOT, unpack_degrees
from ..prepare.problem import Problem
from .settling import settle

TERRIBLE = 8.0  # sigma0


def usual_mistakes(
    network: Network, settings: Settings, sigma0: float, progress: Progress, whole: bool = False
) -> list[Finding]:
    """`sigma0` is that of the data as read. With `whole`, a reading must fit every observation, blunders and all."""
    fits: dict[str, tuple[float, str]] = {}
    for code, advice, variant in _variants(network, settings):
        found = _sigma0(variant, settings, progress, 0.0 if whole else 0.05)
        if found < min(sigma0 / 4, TERRIBLE / 2) or found < min(sigma0 / 100, 5 * TERRIBLE):
            fits[code] = min(fits.get(code, (np.inf, "")), (found, advice))
    best = min((found for found, _ in fits.values()), default=0.0)
    text = tr("{advice} Read that way the data fit, with sigma0 {sigma0:.2f}. Nothing was changed.")
    return [
        Finding(code, ERROR, text.format(advice=advice, sigma0=found))
        for code, (found, advice) in fits.items()
        if found <= 2 * best + 1
    ]


def _variants(network: Network, settings: Settings) -> Iterator[tuple[str, str, Network]]:
    observations = network.observations
    value, angular, lengths = observations.value, IS_ANGULAR[observations.kind], IS_LENGTH[observations.kind]

    def changed(rows: np.ndarray, new: np.ndarray) -> Network:
        return network.changed(value=np.where(rows, new, value))

    if angular.any():
        if settings.angles == "gon":
            advice = tr("The angles seem to be in degrees, not gon: change the angle setting.")
            yield "angle-unit", advice, changed(angular, value / 0.9)
        else:
            advice = tr("The angles seem to be in gon, not degrees: set the angles to gon.")
            yield "angle-unit", advice, changed(angular, value * 0.9)
        unpacked = unpack_degrees(value / DEGREE) * DEGREE
        if settings.angles == "degrees" and not np.isnan(unpacked[angular & observations.use]).any():
            advice = tr("The angles seem to be packed (DDD.MMSS), not decimal degrees: set the angles to packed.")
            yield "angle-unit", advice, changed(angular, unpacked)
        turned = (observations.kind == Kind.ANGLE) | (observations.kind == Kind.DIRECTION)
        if turned.any():
            advice = tr(
                "The angles seem to turn the other way: they may be anticlockwise, or have backsight and target "
                "swapped."
            )
            yield "anticlockwise", advice, changed(turned, -value % TURN)
    if (~lengths).any() and np.isfinite(network.points.position[:, 0]).any():
        advice = tr("The points' X and Y seem to be swapped: change which is east and which is north.")
        yield "swapped-axes", advice, network.changed(position=network.points.position[:, [1, 0, 2]])
    if lengths.any():
        for factor, advice in (
            (FOOT, tr("The distances seem to be in feet, not metres: set the lengths to feet.")),
            (US_FOOT, tr("The distances seem to be in US survey feet, not metres: set the lengths to US survey feet.")),
            (LINK, tr("The distances seem to be in links, not metres: set the lengths to links.")),
            (1 / FOOT, tr("The distances seem to be in metres and the coordinates in feet: set the unit of each.")),
        ):
            yield "length-unit", advice, changed(lengths, value * factor)


def _sigma0(network: Network, settings: Settings, progress: Progress, gross_share: float) -> float:
    problem = Problem(network, replace(settings, iterations=15))
    start = problem.find_start(progress, attempts=1 if len(network.observations) > 2000 else 3)
    if problem.start.gross.mean() > gross_share or problem.active.sum() < 0.9 * network.observations.use.sum():
        return np.inf
    try:
        fit = settle(problem, start, progress)
    except NoSolutionError:
        return np.inf
    kept = fit.dof - problem.start.gross.sum()
    fit.adjustment.release()
    return (fit.solution.square / kept) ** 0.5 if fit.solution.converged and kept > 0.7 * fit.dof else np.inf
