"""The main job: adjust a network by the parametric method, and say how good the result is."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.findings import INFO, Finding, NoSolutionError
from ..model.kinds import Kind
from ..model.network import Network
from ..model.progress import Progress
from ..model.settings import Settings
from ..model.text import listing, tr
from ..quality.accusations import suspect_findings
from ..quality.diagnosis import undetermined_findings
from ..quality.snooping import Snooping
from ..quality.variance import Components
from .blunders import final_fit, find_suspects, statistics, without
from .mistakes import TERRIBLE, usual_mistakes
from .outcome import Outcome
from .settling import Fit, check_precision, first_fit


def solve(network: Network, settings: Settings, progress: Progress) -> Outcome:
    try:
        fit = first_fit(network, settings, progress.part(0.0, 0.6))
    except NoSolutionError as error:
        fitting = any(finding.code == "ambiguous" for finding in error.findings)  # too well, in fact
        mistakes = [] if fitting else usual_mistakes(network, settings, np.inf, progress)
        raise NoSolutionError(error.cause, [*mistakes, *error.findings]) from None
    problem = fit.problem
    fit.adjustment.progress = progress.part(0.6, 0.9, tr("Testing the observations"))
    found, clean = find_suspects(fit)
    applied = np.ones(len(fit.adjustment.observations))
    if settings.reweight and clean.solution.converged:
        fit, applied = _rescaled(fit, clean, found)
        found, clean = find_suspects(fit)
    final, forced = final_fit(fit, clean, found)

    # The fit that would remain without the suspects, and the fit with everything in.
    remaining = found.remaining if clean.solution.converged else np.inf
    overall = found.overall if final.solution.converged and not forced else np.inf
    findings: list[Finding] = []
    if remaining > TERRIBLE or (overall > TERRIBLE and _systematic(fit, found)):
        trying = progress.part(0.9, 0.9, tr("Trying the usual mistakes"))
        findings = usual_mistakes(network, settings, overall, trying, whole=remaining <= TERRIBLE)
    if findings and (forced or settings.blunders != "flag"):
        # Rejecting observations cannot mend a wrong unit.
        raise NoSolutionError(tr("The observations do not fit together."), findings)
    if findings:
        found = replace(found, suspects=[])
    findings += suspect_findings(problem.network, problem.rows, found, settings.blunders, forced)
    if not final.solution.converged:
        raise NoSolutionError(_why_not(final), [*findings, *problem.findings, *undetermined_findings(problem)])
    check_precision(final.normal(), problem)
    if settings.reweight:
        text = tr("Each group's sigmas were rescaled to fit its residuals, by factors from {low:.2f} to {high:.2f}.")
        findings.append(Finding("reweighted", INFO, text.format(low=applied.min(), high=applied.max())))
    progress(0.9, tr("Working out the precision"))
    return Outcome(final, *statistics(final), found, clean.solution.parameters, applied, findings)


def _systematic(fit: Fit, found: Snooping) -> bool:
    """Whether the suspects are too many of their kind to be separate slips, or lie in the control."""
    kinds = fit.adjustment.observations.kind
    accused = np.bincount(kinds[[each.observation for each in found.suspects if each.point < 0]], minlength=len(Kind))
    return any(each.point >= 0 for each in found.suspects) or bool(
        (8 * accused > np.bincount(kinds, minlength=len(Kind))).any()
    )


def _why_not(fit: Fit) -> str:
    unknowns = fit.adjustment.unknowns
    moves = np.r_[np.abs(fit.solution.last_step), 0.0][unknowns.of_points].max(axis=1)
    names = fit.problem.network.points.names(np.argsort(-moves)[: min(5, np.count_nonzero(moves > moves.max() / 10))])
    text = tr(
        "The adjustment did not converge in {count} iterations; {names} still moved by up to {size:.4f} m. Look for "
        "gross errors or wrong names there, or allow more iterations."
    )
    return text.format(count=fit.problem.settings.iterations, names=listing(names), size=moves.max())


def _rescaled(fit: Fit, clean: Fit, found: Snooping) -> tuple[Fit, np.ndarray]:
    """Iterate the variance components to agreement, with the clear suspects left out."""
    adjustment, most = fit.adjustment, fit.problem.settings.iterations
    stated = adjustment.observations.sigma
    gross = [suspect for suspect in found.suspects if suspect.score > 10 * found.critical]
    trial = without(clean, fit, gross, weight=0.0)
    applied = np.ones(len(stated))
    for _ in range(30):
        components = Components.of(trial.adjustment.observations, trial.solution, statistics(trial)[1].redundancy)
        # With little redundancy a component runs off to zero, so such a group keeps its sigmas.
        ratio = np.where(components.redundancy >= 3, components.sigma0, 1.0)[components.of_observation]
        before, applied = applied, np.clip(applied * ratio, 0.01, 100)
        if np.abs(applied / before - 1).max() < 0.002:
            break
        trial.adjustment.observations.sigma = stated * applied
        trial = replace(
            trial, solution=trial.adjustment.iterate(trial.solution.parameters, trial.solution.weighting, most)
        )
    adjustment.observations.sigma = stated * applied
    everything = fit.problem.network.observations
    everything.sigma = everything.sigma.copy()
    everything.sigma[fit.problem.rows] = adjustment.observations.sigma
    return replace(fit, solution=adjustment.iterate(fit.solution.parameters, fit.solution.weighting, most)), applied
