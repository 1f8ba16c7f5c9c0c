"""Looks for mistyped point names: observations that fit another point than the one they name."""

from __future__ import annotations

import difflib
from collections import defaultdict

import numpy as np

from ..equations.system import Equations
from ..model.findings import INFO, WARNING, Finding
from ..model.kinds import IS_COORDINATE
from ..model.text import listing, tr
from ..model.units import Flags, Floats, Ints, plan_distance
from ..prepare.problem import Problem
from .diagnosis import undetermined_coordinates

MOST_TRIED = 20
_LOOK_ALIKE = str.maketrans("oоlіiаевкмнрстху", "00111aebkmhpctxy", " -_.")


def similar(a: str, b: str) -> bool:
    """Whether one slip of the hand or the eye turns one name into the other."""
    a, b = (name.casefold().translate(_LOOK_ALIKE).lstrip("0") for name in (a, b))
    common = sum(block.size for block in difflib.SequenceMatcher(None, a, b).get_matching_blocks())
    return a == b or (common > 0 and common >= max(len(a), len(b)) - 1)


def mistyped_names(
    problem: Problem, parameters: Floats, sigma: Floats, suspects: Ints, unchecked: Flags
) -> list[Finding]:
    """`sigma` is each point's a priori error, `suspects` are grossly wrong rows, `unchecked` points have no check."""
    network = problem.network
    observations, ids = network.observations, network.points.ids
    ends, lost = observations.ends(), undetermined_coordinates(problem).max(axis=1)
    position = problem.layout.positions(parameters)
    solved = np.flatnonzero(observations.touched(len(ids), problem.active).any(axis=1))
    lines: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for row in suspects[~IS_COORDINATE[observations.kind[suspects]]].tolist():
        lines[tuple(sorted(set(ends[:, row].tolist())))].append(row)
    questions = [(point, np.array(rows)) for line, rows in list(lines.items())[:MOST_TRIED] for point in line]
    for point in np.flatnonzero(lost)[:MOST_TRIED].tolist():
        own = observations.use & (ends == point).any(axis=0) & ~(lost[ends] & (ends != point)).any(axis=0)
        questions.append((point, np.flatnonzero(own)[:4]))

    findings = []
    for point, rows in questions:
        if not len(rows):
            continue
        anchor = next((end for end in ends[:, rows[0]].tolist() if end != point), point)
        nearby = solved[np.argsort(np.nan_to_num(plan_distance(position, anchor, solved)))[:2000]]
        candidates = np.setdiff1d(nearby, ends[:, rows])
        fitting = _fitting(problem, parameters, sigma, point, rows, candidates).tolist()
        # One observation can fit some point by chance, unless the network is small or the name is alike.
        likely = [at for at in fitting if similar(ids[at], ids[point])]
        likely = likely or (fitting if len(rows) > 1 or len(candidates) < 100 else [])
        if len(likely) == 1:
            text = tr("The {what} fits if {wrong} is read as {right}. The name may be mistyped; nothing was changed.")
            message = text.format(what=network.describe(rows[0]), wrong=ids[point], right=ids[likely[0]])
            findings.append(Finding("mistyped-name", WARNING, message, [ids[point], ids[likely[0]]], rows.tolist()))
    return findings + _twins(problem, position, sigma, solved, unchecked)


def _fitting(problem: Problem, parameters: Floats, sigma: Floats, point: int, rows: Ints, candidates: Ints) -> Ints:
    observations = problem.network.observations
    trial = observations.take(np.tile(rows, len(candidates)))
    each = np.repeat(candidates, len(rows))
    # A direction from another station would belong to that station's set.
    set_at = np.full(problem.layout.points, -1)
    oriented = problem.active & (observations.orientation >= 0)
    set_at[observations.station[oriented]] = observations.orientation[oriented]
    moved = (trial.station == point) & (trial.orientation >= 0)
    trial.orientation = np.where(moved, set_at[each], trial.orientation)
    for end in ("station", "target", "backsight"):
        setattr(trial, end, np.where(getattr(trial, end) == point, each, getattr(trial, end)))
    if not len(trial):
        return candidates
    equations = Equations(trial, problem.layout)
    computed, partials = equations.evaluate(parameters)
    spread = np.r_[np.repeat(sigma, 3), np.zeros(problem.layout.size - 3 * len(sigma) + 1)][equations.slots]
    allowed = 4 * np.sqrt(2 * trial.sigma**2 + ((partials * spread) ** 2).sum(axis=1))
    fits = np.abs(equations.difference(computed, trial.value)) < allowed
    return candidates[fits.reshape(len(candidates), -1).all(axis=1)]


def _twins(problem: Problem, position: Floats, sigma: Floats, solved: Ints, unchecked: Flags) -> list[Finding]:
    """A direction and distance to a mistyped name make a new point on top of the real one."""
    points = problem.network.points
    solved = solved[np.isfinite(position[solved, 0])]
    new = solved[(unchecked & np.isnan(points.position[:, 0]))[solved]]
    if not len(new) or len(solved) < 2:
        return []
    from scipy.spatial import cKDTree

    gaps, nearest = cKDTree(position[solved, :2]).query(position[new, :2], k=2)
    twin = np.where(solved[nearest[:, 1]] == new, solved[nearest[:, 0]], solved[nearest[:, 1]])
    close = np.flatnonzero(gaps[:, 1] < np.minimum(4 * np.hypot(sigma[new], sigma[twin]), 0.1))
    pairs = {frozenset((new[at], twin[at])): (points.ids[new[at]], points.ids[twin[at]], gaps[at, 1]) for at in close}
    findings: list[Finding] = []
    numbered = []
    for wrong, right, gap in pairs.values():
        if wrong.isdigit() and right.isdigit() and wrong.lstrip("0") != right.lstrip("0"):
            numbered.append((wrong, right))  # check shots get the next free number, and are no slip
        elif similar(wrong, right) and len(findings) < MOST_TRIED:
            text = tr(
                "{wrong} falls {gap:.0f} mm from {right}. If they are one point, give them one name; that also adds a "
                "check."
            )
            findings.append(
                Finding("mistyped-name", WARNING, text.format(wrong=wrong, right=right, gap=1000 * gap), [wrong, right])
            )
    if numbered:
        text = tr("These points coincide, and would check each other if they had one name: {pairs}.")
        message = text.format(pairs=listing([f"{a} = {b}" for a, b in numbered]))
        findings.append(Finding("coincident-points", INFO, message, [name for pair in numbered for name in pair]))
    return findings
