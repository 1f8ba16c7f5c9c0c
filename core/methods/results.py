"""From a solved network to its result: tables, summary and findings."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..model.findings import INFO, Finding, gravest_first
from ..model.result import Result
from ..model.text import listing, tr
from ..model.units import Flags
from ..prepare.datum import FreeDatum
from ..quality import diagnosis, tests
from ..quality.accusations import fit_findings
from ..quality.cofactors import ellipses
from ..quality.names import mistyped_names
from . import tables
from .derived import derived_table, wanted_functions
from .outcome import Outcome


def result_of(outcome: Outcome) -> Result:
    problem = outcome.fit.problem
    settings, network = problem.settings, problem.network
    made = {"points": tables.points_table(outcome), "observations": tables.observations_table(outcome)}
    wanted = wanted_functions(network, settings.derive)
    further = {
        "derived": derived_table(outcome, wanted) if len(wanted) else None,
        "parameters": tables.parameters_table(outcome),
        "control": tables.control_table(outcome),
        "lines": tables.lines_table(outcome),
        "variance": None if outcome.planned else tables.variance_table(outcome),
    }
    made.update((name, table) for name, table in further.items() if table is not None and len(table))
    summary = _summary(outcome)
    places = problem.places(outcome.position)
    return Result(
        summary,
        made,
        gravest_first(_findings(outcome, summary)),
        settings,
        problem.given,
        places,
        before=outcome.places_before(),
    )


def _summary(outcome: Outcome) -> dict[str, Any]:
    fit = outcome.fit
    confidence, datum = fit.problem.settings.confidence, fit.adjustment.datum
    sigma0 = None if outcome.planned else fit.sigma0
    low, high = (None, None) if sigma0 is None else tests.sigma0_limits(fit.dof, confidence)
    return {
        "dof": fit.dof,
        "defect": datum.defect if datum else 0,
        "sigma0": sigma0,
        "global_test": None if sigma0 is None else tests.global_test(sigma0, fit.dof, confidence),
        "iterations": fit.solution.iterations,
        "sigma0_low": low,
        "sigma0_high": high,
        "unknowns": fit.adjustment.unknowns.count,
        "observations_used": int((fit.solution.weighting.factors > 0).sum()),
        "dimensions": fit.problem.dimensions,
        "precision": "apriori" if outcome.apriori else "aposteriori",
        "confidence": confidence,
        "ellipse_factor": tests.ellipse_factor(confidence, None if outcome.apriori else fit.dof),
        "critical_w": None if outcome.planned else outcome.snooping.critical * outcome.snooping.spread,
    }


def _findings(outcome: Outcome, summary: dict[str, Any]) -> list[Finding]:
    problem, adjustment, found = outcome.fit.problem, outcome.fit.adjustment, outcome.snooping
    observations = adjustment.observations
    solved = adjustment.unknowns.of_points.max(axis=1) >= 0
    variance, both = outcome.point_covariances
    major = ellipses(variance[:, 0], variance[:, 1], both)[0]
    unchecked = _unchecked_points(outcome) & solved
    findings = [*outcome.findings, *diagnosis.undetermined_findings(problem)]
    if not outcome.planned:
        gross = [suspect.observation for suspect in found.suspects if suspect.point < 0 and suspect.score > 50]
        findings += mistyped_names(problem, outcome.unbent, major, problem.rows[gross], unchecked)
        explained = bool(found.suspects) and found.remaining <= 1.3 * (summary["sigma0_high"] or 0)
        findings += fit_findings(summary["global_test"], summary["sigma0"], explained)
        findings += diagnosis.sketch_findings(problem, observations, solved)
        findings += problem.reductions.findings(observations, problem.layout.positions(outcome.fit.solution.parameters))
    findings += diagnosis.weak_findings(problem, outcome.cofactors.normal, major)
    if isinstance(adjustment.datum, FreeDatum):
        findings += diagnosis.datum_findings(problem, adjustment.datum)
    if unchecked.any() and (summary["dof"] or outcome.planned):
        names = problem.network.points.names(np.flatnonzero(unchecked))
        text = tr(
            "Nothing checks the observations of {names}: an error in them would pass unseen.", names=listing(names)
        )
        findings.append(Finding("unchecked", INFO, text, names))
    return [*findings, *problem.findings, *problem.given.findings]


def _unchecked_points(outcome: Outcome) -> Flags:
    """Points none of whose observations has any redundancy."""
    observations = outcome.fit.adjustment.observations
    return ~observations.touched(len(outcome.position), outcome.reliability.checked).max(axis=1)
