"""Puts suspects and the global test into words."""

from __future__ import annotations

import numpy as np

from ..model.findings import ERROR, INFO, WARNING, Finding
from ..model.kinds import IS_ANGULAR, IS_COORDINATE
from ..model.network import Network
from ..model.text import listing, tr
from ..model.units import ARCSEC, DEGREE, Ints, dms
from .snooping import MOST_SUSPECTS, Snooping, Suspect
from .tests import TOO_LARGE, TOO_SMALL


def amount(size: float, angular: bool = False) -> str:
    """A length in metres or an angle in radians, in the unit that suits its size."""
    size = abs(size)
    if angular:
        return f'{size / ARCSEC:.1f}"' if size < 100 * ARCSEC else dms(size / DEGREE, 0)
    return tr("{size:.1f} mm", size=1000 * size) if size < 0.5 else tr("{size:.3f} m", size=size)


def suspect_findings(network: Network, rows: Ints, found: Snooping, policy: str, forced: bool) -> list[Finding]:
    """`rows` are the network's observations that were adjusted. `forced` suspects were left out unasked."""
    findings = []
    if forced:
        text = tr(
            "The adjustment does not converge with the suspects below, so they were left out and suspect control let "
            "go."
        )
        findings.append(Finding("suspects-left-out", ERROR, text))
    for suspect in sorted(found.suspects, key=lambda each: -each.score):
        rivals = rows[suspect.rivals].tolist()
        if suspect.point >= 0:
            first = _control(network, suspect)
        else:
            first = _observation(network, int(rows[suspect.observation]), suspect, forced or policy != "flag")
        findings.append(first)
        names = network.points.names(suspect.rival_points)
        if rivals or names:
            others = [
                *map(network.describe, rivals[:4]),
                *(tr("the control point {name}", name=name) for name in names),
            ]
            if len(rivals) > 4:
                others.append(tr("{count} more observations", count=len(rivals) - 4))
            own = (
                tr("the control point {name}", name=first.points[0])
                if suspect.point >= 0
                else network.describe(first.observations[0])
            )
            text = tr(
                "The data cannot tell an error in {own} from one in: {others}. Check them all, or add a measurement."
            )
            message = text.format(own=own, others="; ".join(others))
            findings.append(Finding("inseparable", WARNING, message, names, [*first.observations, *rivals]))
        if names:
            text = tr("The fault may lie in the control ({names}), and not in the suspect named beside it.")
            findings.append(Finding("suspect-control", WARNING, text.format(names=listing(names)), names))
    if found.cut_short:
        text = tr(
            "The search stopped at {most} suspects, and there are more. Check the sigmas and the units.",
            most=MOST_SUSPECTS,
        )
        findings.append(Finding("too-many-suspects", ERROR, text))
    return findings


def _observation(network: Network, row: int, suspect: Suspect, rejected: bool) -> Finding:
    observations = network.observations
    error = float(suspect.error[0] * observations.sigma[row])
    words = {
        "what": network.describe(row),
        "size": amount(error, IS_ANGULAR[observations.kind[row]]),
        "w": suspect.score,
    }
    if error > 0:
        message = tr("The {what} is about {size} too large (w = {w:.1f}).", **words)
    else:
        message = tr("The {what} is about {size} too small (w = {w:.1f}).", **words)
    advice = (
        tr("It was rejected or given less weight.") if rejected else tr("Check it, or switch it off and adjust again.")
    )
    code = "suspect-control" if IS_COORDINATE[observations.kind[row]] else "rejected" if rejected else "suspect"
    names = network.points.names(list(dict.fromkeys(observations.take(np.array([row])).ends()[:, 0].tolist())))
    return Finding(code, WARNING if rejected else ERROR, f"{message} {advice}", names, [row])


def _control(network: Network, suspect: Suspect) -> Finding:
    name = network.points.ids[suspect.point]
    ways = ((tr("east"), tr("west")), (tr("north"), tr("south")), (tr("higher"), tr("lower")))
    parts = [f"{amount(move)} {ways[axis][int(move < 0)]}" for axis, move in zip(suspect.axes, suspect.error)]
    text = tr(
        "The control point {name} disagrees with the measurements, which put it {shift} of its given coordinates. "
        "Check them and the mark, or make the point free and adjust again."
    )
    if suspect.axes == (2,):
        text = tr(
            "The height of the control point {name} disagrees with the measurements, which put it {shift}. Check it, "
            "or free it."
        )
    message = text.format(name=name, shift=tr(" and ").join(parts))
    east, north = network.points.position[suspect.point, :2]
    if len(suspect.axes) == 2 and np.hypot(*(suspect.error - [north - east, east - north])) < 0.02 * abs(north - east):
        message += " " + tr("Its two coordinates seem to be swapped.")
    return Finding("suspect-control", ERROR, message, [name])


def fit_findings(test: str | None, sigma0: float | None, explained: bool) -> list[Finding]:
    """`explained` says that suspects account for a poor fit."""
    if sigma0 is None:
        text = tr(
            "No observation is spare, so nothing checks the result: a blunder would pass unseen. Standard errors come "
            "from the stated precision alone. Add a measurement that closes the figure."
        )
        return [Finding("no-redundancy", WARNING, text)]
    if test == TOO_LARGE:
        text = tr("The residuals are {sigma0:.2f} times what the sigmas lead one to expect.", sigma0=sigma0)
        advice = (
            tr("The suspects account for that.")
            if explained
            else tr("The sigmas may be too small, or errors remain in the data or the control.")
        )
        return [Finding("poor-fit", ERROR if sigma0 > 3 and not explained else WARNING, f"{text} {advice}")]
    if test == TOO_SMALL:
        text = tr(
            "The residuals are only {sigma0:.2f} times what the sigmas lead one to expect. The sigmas may be too "
            "large, which lets small blunders pass."
        )
        return [Finding("cautious-sigmas", INFO, text.format(sigma0=sigma0))]
    return []
