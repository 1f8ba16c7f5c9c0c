"""Carries a local frame onto known points."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import sparse

from .frame import Frame
from .loci import DECISIVE, GROSS, cost

Places = dict[int, complex]


def fitted(
    frame: Frame, onto: Mapping[int, complex], firm: Mapping[int, complex], turn: complex | None = None
) -> list[tuple[float, Places]]:
    """The frame moved onto `onto`, each way up that it can lie, with the mean misfit; best first.

    Points in `firm` outweigh the rest, which may be sketches. `turn` is the rotation, if known.
    """
    common = [point for point in frame.at if point in onto]
    local = np.array(list(frame.at.values()))
    source, goal = (np.array([places[point] for point in common]) for places in (frame.at, onto))
    trust = np.array([1e6 if point in firm else 1.0 for point in common])
    ways = []
    for mirrored in (False, True)[: 2 - frame.handed]:
        here, everywhere = (source.conj(), local.conj()) if mirrored else (source, local)
        weight = trust
        for _ in range(8 if len(common) > 2 else 1):  # reweighting keeps one wild point from turning the rest
            middle, centre = (np.average(values, weights=weight) for values in (here, goal))
            spread = np.sum(weight * np.abs(here - middle) ** 2)
            factor = complex(np.sum(weight * (goal - centre) * (here - middle).conj()) / spread) if spread else 0
            size = 1.0 if frame.scaled or not factor else abs(factor)
            factor = size * (turn or (factor / abs(factor) if factor else 1))
            off = np.abs(centre + factor * (here - middle) - goal)
            weight = trust / np.maximum(off, np.median(off) + 1e-6)
        ways.append((float(off.mean()), dict(zip(frame.at, (centre + factor * (everywhere - middle)).tolist()))))
    return sorted(ways, key=lambda way: way[0])


def joined(frame: Frame, host: Frame) -> Places | None:
    """The frame's other points in the host's system, if what they share fixes that beyond doubt."""
    common = [point for point in frame.at if point in host.at]
    shared = next((key for key in frame.links.shared if key in frame.zero and key in host.zero), None)
    turn = host.zero[shared] / frame.zero[shared] if shared is not None and frame.scaled and host.scaled else None
    if len({host.at[point] for point in common}) < (1 if turn else 2) or (frame.handed and not host.handed):
        return None
    alike = frame.scaled
    frame.scaled = alike and host.scaled
    ways = fitted(frame, host.at, {}, turn if len(common) < 2 else None)
    frame.scaled = alike
    if len(ways) > 1:
        reach = max(abs(host.at[point] - host.at[common[0]]) for point in common)
        if ways[1][0] < 5 * ways[0][0] + max(GROSS / 20, frame.noise) * reach:
            costs = [_cost_in(host, places) for _, places in ways]
            if abs(costs[0] - costs[1]) < 2 * DECISIVE:
                return None
            ways = [ways[int(np.argmin(costs))]]
    places = _stretched(frame, ways[0][1], {point: host.at[point] for point in common})
    return {point: at for point, at in places.items() if point not in host.at}


def _cost_in(host: Frame, places: Places) -> float:
    trial, total = host.branch(), 0.0
    for point, at in list(places.items())[:2000]:
        if point not in host.at:
            total += cost(trial.loci(point)[0], at, GROSS / 10)
            trial.place(point, at)
    return total


def _stretched(frame: Frame, places: Places, known: Places) -> Places:
    """Spread what a large frame has drifted from its control smoothly over it, so that no tear is left."""
    gaps = np.array([known[point] - places[point] for point in known])
    if len(places) < 300 or len(known) < 3:
        return places
    plan, at = frame.links.plan, np.full(len(frame.links.lengths), np.nan, complex)
    at[list(places)] = list(places.values())
    _, a, b = plan.sights()
    inside = np.isfinite(at[a] + at[b])
    a, b = a[inside], b[inside]
    if np.median(np.abs(gaps)) < GROSS * np.median(np.abs(at[a] - at[b])):
        return places
    from scipy.sparse.linalg import splu

    links = sparse.csr_matrix((np.ones(len(a)), (a, b)), (len(at), len(at)))
    links += links.T
    anchor, pull = np.full(len(at), 1e-12), np.zeros(len(at), complex)
    anchor[list(known)], pull[list(known)] = 1e6, 1e6 * gaps
    membrane = (sparse.diags(np.asarray(links.sum(axis=1)).ravel() + anchor) - links).tocsc()
    shift = splu(membrane, "MMD_AT_PLUS_A").solve(np.column_stack([pull.real, pull.imag])) @ [1, 1j]
    return dict(zip(places, (at + shift)[list(places)].tolist()))
