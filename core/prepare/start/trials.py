"""The last resort for a small figure that cannot be built point by point: solve it from many random starts."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ...equations.system import Equations, Layout
from ...model.kinds import IS_ANGULAR, Kind
from ...model.network import Observations
from ...model.units import Flags, Floats, Ints
from .frame import Frame

MOST_POINTS = 24
STARTS = 160


def solve_figure(rows: Observations, position: Floats, new: Ints) -> tuple[dict[int, complex], list[int]]:
    """The `new` points that have one answer, with it, and those that have several separate ones."""
    points, ends = np.unique(np.r_[rows.ends().ravel(), new], return_inverse=True)
    ends, free = ends[: 3 * len(rows)].reshape(3, -1), ends[3 * len(rows) :]
    known = np.delete(position[points, :2], free, axis=0)
    if not len(known):
        return {}, []
    centre = known.mean(axis=0)
    lengths = rows.value[rows.kind == Kind.DISTANCE]
    reach = max(np.abs(known - centre).max(), lengths.max(initial=1.0))
    rng = np.random.default_rng(0)
    start = np.zeros((STARTS, len(points), 3))
    start[:, :, :2] = position[points, :2] - centre
    start[:, free, :2] = rng.normal(size=(STARTS, len(free), 2)) * reach * rng.uniform(0.2, 2, (STARTS, 1, 1))

    equations, unknown = _copies(rows, ends, len(points), free)
    size = np.where(IS_ANGULAR[rows.kind], 1.0, reach)

    def descended(starts: Floats) -> tuple[Floats, Floats, Floats]:
        parameters = equations.oriented(equations.layout.parameters(starts.reshape(-1, 3)))
        square, normal = _descend(equations, parameters, unknown, size, reach)
        return square, normal, equations.layout.positions(parameters).reshape(STARTS, -1, 3)

    square, normal, reached = descended(start)
    # Chance may find only one of two mirror images, and that would pass for the only answer.
    mirrored = list(itertools.islice(_mirror_images(reached[np.argmin(square)], ends, free), STARTS))
    if mirrored and square.min() <= 1e-3:
        start[: len(mirrored)] = mirrored
        again = (part[: len(mirrored)] for part in descended(start))
        square, normal, reached = (np.concatenate(both) for both in zip((square, normal, reached), again))

    allowed = np.sum((5 * rows.sigma / size) ** 2)
    best = np.flatnonzero(square <= 1.5 * square.min() + allowed)
    if len(best) < 2 or square.min() > 1e-3:
        return {}, []
    answers = reached[best][:, free, :2] + centre
    agreed = np.abs(answers - answers[0]).max(axis=(0, 2)) < 1e-4 * reach
    stiffness, axes = np.linalg.eigh(normal[best[np.argmin(square[best])]])
    loose: Flags = (np.abs(axes[: 2 * len(free), stiffness < 1e-10]) > 1e-4).any(axis=1).reshape(-1, 2).any(axis=1)
    placed = {int(point): complex(n, e) for point, (e, n) in zip(new[agreed & ~loose], answers[0][agreed & ~loose])}
    return placed, new[~agreed & ~loose].tolist()


def _mirror_images(position: Floats, ends: Ints, free: Ints) -> Iterator[Floats]:
    """The figure turned over its known points, and each part of it that hangs on two points turned over those."""
    places, loose = position[:, 0] + 1j * position[:, 1], set(free.tolist())
    known = [point for point in range(len(places)) if point not in loose]
    around: dict[int, set[int]] = {point: set() for point in range(len(places))}
    for row in ends.T.tolist():
        for point in row:
            around[point].update(row)
    hinges = [(known[0], max(known, key=lambda point: abs(places[point] - places[known[0]])), loose)]
    for a, b in itertools.combinations(around, 2):
        left = loose - {a, b}
        while left:
            part, rim = set(), {min(left)}
            while rim:
                part |= rim
                rim = {other for point in rim & loose for other in around[point]} - part - {a, b}
            left -= part
            hinges += [(a, b, part)] * (part <= loose)
    for a, b, part in hinges:
        if places[a] != places[b]:
            at, line, image = list(part), places[b] - places[a], position.copy()
            turned = places[a] + ((places[at] - places[a]) / line).conj() * line
            image[at, :2] = np.column_stack([turned.real, turned.imag])
            yield image


def _copies(rows: Observations, ends: Ints, points: int, free: Ints) -> tuple[Equations, Ints]:
    """One network that holds the figure once for each start, and each copy's unknown parameters."""
    copy = np.repeat(np.arange(STARTS), len(rows))
    many = rows.take(np.tile(np.arange(len(rows)), STARTS))
    many.station, many.target, backsight = np.tile(ends, STARTS) + copy * points
    many.backsight = np.where(many.backsight < 0, -1, backsight)
    counts = []
    for name in ("orientation", "scale"):
        column = getattr(many, name)
        used = np.unique(column[column >= 0])
        setattr(many, name, np.where(column < 0, -1, np.searchsorted(used, column) + copy * len(used)))
        counts.append(len(used))
    layout = Layout(STARTS * points, STARTS * counts[0], STARTS * counts[1])
    each = np.arange(STARTS)[:, None]
    unknown = [
        3 * points * each + (3 * free[:, None] + [0, 1]).ravel(),
        layout.first_orientation + each * counts[0] + np.arange(counts[0]),
        layout.first_scale + each * counts[1] + np.arange(counts[1]),
    ]
    return Equations(many, layout), np.hstack(unknown)


def _descend(
    equations: Equations, parameters: Floats, unknown: Ints, size: Floats, reach: float
) -> tuple[Floats, Floats]:
    """Levenberg-Marquardt on all copies at once, in place. Returns their squared misfits and normal matrices."""
    width = unknown.shape[1]
    column = np.full(equations.layout.size + 1, width)
    column[unknown] = np.arange(width)
    unit = np.where(unknown[0] < equations.layout.first_orientation, reach, 1.0)

    def linearised(at: Floats) -> tuple[Floats, Floats, Floats]:
        computed, partials = equations.evaluate(at)
        misfit = equations.difference(equations.observations.value, computed).reshape(STARTS, -1) / size
        design = np.zeros((len(computed), width + 1))
        np.put_along_axis(design, column[equations.slots], partials, axis=1)
        design = design[:, :width].reshape(STARTS, -1, width) * unit / size[:, None]
        across = design.transpose(0, 2, 1)
        return (misfit**2).sum(axis=1), across @ design, across @ misfit[:, :, None]

    damping = np.ones(STARTS)
    square, normal, gradient = linearised(parameters)
    for _ in range(70):
        floor = damping + 1e-13 * normal.max(axis=(1, 2))
        trial = parameters.copy()
        trial[unknown] += np.linalg.solve(normal + floor[:, None, None] * np.eye(width), gradient)[:, :, 0] * unit
        tried = linearised(trial)
        better = tried[0] < square
        parameters[unknown[better]] = trial[unknown[better]]
        for kept, found in zip((square, normal, gradient), tried):
            kept[better] = found[better]
        damping = np.clip(np.where(better, damping / 4, damping * 5), 1e-12, 1e6)
    return square, normal


def as_rigid_body(frame: Frame, plan: Observations, settled: Flags, layout: Layout) -> tuple[Observations, Ints]:
    """A large frame reduced to the points by which it touches the settled ones, held in shape by made-up sights."""
    inside = np.zeros(layout.points, bool)
    inside[list(frame.at)] = True
    ends = plan.ends()
    crossing = (inside | settled)[ends].all(axis=0) & (inside & ~settled)[ends].any(axis=0) & ~inside[ends].all(axis=0)
    rows = with_whole_sets(plan, crossing, inside | settled)
    contacts = np.unique(np.r_[ends[:, rows].ravel(), np.flatnonzero(inside & settled)])
    contacts = contacts[inside[contacts]]
    if len(contacts) < 2:
        return Observations.joined([]), contacts[:0]
    rays = np.array([frame.at[point] - frame.at[contacts[0]] for point in contacts[1:]])
    hub = np.full(len(rays), contacts[0])
    made_up = [
        Observations.of(Kind.DIRECTION, hub, contacts[1:], np.angle(rays), sigma=1e-4, orientation=layout.orientations),
        Observations.of(
            Kind.DISTANCE,
            hub,
            contacts[1:],
            np.abs(rays),
            sigma=1e-4 * np.abs(rays),
            scale=-1 if frame.scaled else layout.scales,
        ),
    ]
    return Observations.joined([plan.take(rows), *made_up]), contacts[~settled[contacts]]


def with_whole_sets(plan: Observations, chosen: Flags, usable: Flags) -> Ints:
    """The chosen rows, and two more from each of their sets to orient it."""
    sets = plan.orientation
    spare = np.flatnonzero(~chosen & usable[plan.ends()].all(axis=0) & np.isin(sets, sets[chosen & (sets >= 0)]))
    spare = spare[np.argsort(sets[spare], kind="stable")]
    place_in_set = np.arange(len(spare)) - np.searchsorted(sets[spare], sets[spare])
    return np.r_[np.flatnonzero(chosen), spare[place_in_set < 2]]
