"""What to do about suspects: find them, then keep them, reject them or give them less weight."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..equations.adjustment import Linearised
from ..model.kinds import IS_ANGULAR
from ..model.units import Flags, Floats
from ..prepare.rigidity import sight_lengths
from ..quality.cofactors import Cofactors
from ..quality.reliability import Reliability
from ..quality.snooping import Snooping, Suspect, control_partials, snoop
from .settling import SET_ASIDE, Fit

# Robust weights (IGG III) are full up to the first w, and nothing from the second.
FULL_WEIGHT, NO_WEIGHT = 2.5, 6.0
MOST_ROUNDS = 5


def statistics(fit: Fit) -> tuple[Cofactors, Reliability]:
    """The exact covariances and reliability of a fit. They are kept with its normal equations."""
    normal = fit.normal()
    if normal.statistics is None:
        cofactors = Cofactors(normal)
        normal.statistics = cofactors, Reliability.of(cofactors)
    return normal.statistics


def find_suspects(fit: Fit) -> tuple[Snooping, Fit]:
    """The suspects, and a fit near the truth that they do not bend much.

    The tests are linear. A gross error bends the network enough to spoil them, so the network is
    then solved without the suspects and every observation is tried afresh at that solution.
    """
    adjustment, given = fit.adjustment, fit.problem.network.points.position
    clean, keys = fit, None
    for _ in range(MOST_ROUNDS):
        settled = clean is fit and fit.solution.weighting.plain and fit.solution.converged
        at = fit.solution.at if settled else adjustment.linearise(clean.solution.parameters)
        if clean.adjustment is not adjustment:
            clean.adjustment.release()
        full = Fit(fit.problem, adjustment, replace(fit.solution, at=at, weighting=adjustment.weighting()))
        reliability = statistics(full)[1]
        moved = np.where(adjustment.held, adjustment.layout.positions(at.parameters) - given, 0.0).ravel()
        misclosure = at.misclosure + control_partials(full.normal()) @ moved if moved.any() else at.misclosure
        found = snoop(full.normal(), reliability, misclosure, settled)
        before, keys = keys, {suspect.key for suspect in found.suspects}
        if keys == before or (settled and not _bends(fit, at, found.suspects)):
            break
        clean = without(clean if clean.solution.converged else fit, fit, found.suspects)
    return found, clean


def _bends(fit: Fit, at: Linearised, suspects: list[Suspect]) -> bool:
    """Whether the second-order effect of any error could reach a tenth of a sigma."""
    observations = fit.adjustment.observations
    reach = sight_lengths(observations, fit.adjustment.layout.positions(at.parameters)) if suspects else np.zeros(0)
    for suspect in suspects:
        row, size = suspect.observation, float(np.linalg.norm(suspect.error))
        length = reach[suspect.point if row < 0 else observations.station[row]] or np.inf
        if row >= 0:
            size, length = size * observations.sigma[row], 1.0 if IS_ANGULAR[observations.kind[row]] else length
        if size / length * suspect.score > 0.1:
            return True
    return False


def _freed(fit: Fit, suspects: list[Suspect]) -> Flags:
    freed = np.zeros_like(fit.adjustment.held)
    for suspect in suspects:
        if suspect.point >= 0 and suspect.directions.shape[1] == len(suspect.axes):
            freed[suspect.point, list(suspect.axes)] = True
    return freed


def without(start: Fit, fit: Fit, suspects: list[Suspect], weight: float = SET_ASIDE) -> Fit:
    """`fit` solved again from `start`, with the suspect observations set aside and suspect control let go."""
    freed, adjustment = _freed(fit, suspects), fit.adjustment
    parameters = _on_control(start, adjustment.held & ~freed)
    if freed.any():
        adjustment.release()
        adjustment = fit.problem.adjustment(parameters, adjustment.progress, freed)
    factors = np.ones(len(adjustment.observations))
    factors[[suspect.observation for suspect in suspects if suspect.point < 0]] = weight
    return _solved(replace(start, adjustment=adjustment), parameters, factors)


def _on_control(fit: Fit, held: Flags) -> Floats:
    parameters = fit.solution.parameters.copy()
    fit.adjustment.layout.positions(parameters)[held] = fit.problem.network.points.position[held]
    return parameters


def _solved(fit: Fit, parameters: Floats, factors: Floats) -> Fit:
    adjustment = fit.adjustment
    solution = adjustment.iterate(parameters, adjustment.weighting(factors), fit.problem.settings.iterations)
    solution.iterations += fit.solution.iterations
    return replace(fit, solution=solution)


def final_fit(fit: Fit, clean: Fit, found: Snooping) -> tuple[Fit, bool]:
    """The solution that the setting asks for, and whether the suspects had to go for any to be found."""
    policy = fit.problem.settings.blunders
    factors = np.ones(len(fit.adjustment.observations))
    rows = [suspect.observation for suspect in found.suspects if suspect.point < 0]
    if policy != "flag":
        factors[rows] = 0
    final = fit
    if not (np.array_equal(factors, fit.solution.weighting.factors) and fit.solution.converged):
        final = _solved(replace(clean, adjustment=fit.adjustment), _on_control(clean, fit.adjustment.held), factors)
    if found.suspects and (not final.solution.converged or len(final.normal().factor.held)):
        return without(clean, fit, found.suspects, weight=0.0), True
    # Weights cannot mend bad control; they would only hide it.
    if policy == "robust" and final.solution.converged and len(rows) == len(found.suspects):
        final = _reweighted(final, rows, found.spread)
    return final, False


def _reweighted(fit: Fit, suspects: list[int], spread: float) -> Fit:
    # Only suspects may lose all their weight: two observations that check each other must not both go.
    floor = np.full(len(fit.adjustment.observations), 0.1)
    floor[suspects] = 0
    for _ in range(12):
        solution = fit.solution
        w = statistics(fit)[1].standardised(solution.residuals, solution.weighting.times(solution.residuals))
        w = np.clip(np.nan_to_num(np.abs(w)) / spread, FULL_WEIGHT, NO_WEIGHT)
        factors = np.maximum(FULL_WEIGHT / w * ((NO_WEIGHT - w) / (NO_WEIGHT - FULL_WEIGHT)) ** 2, floor)
        if np.abs(factors - solution.weighting.factors).max() < 0.05:
            break
        fit = _solved(fit, solution.parameters, factors)
    return fit
