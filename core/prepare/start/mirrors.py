"""Settles a point that has two possible places, by following both until other observations tell."""

from __future__ import annotations

from collections import Counter

from .frame import Frame
from .loci import DECISIVE, cost


def settle(
    frame: Frame, point: int, places: list[complex], also: list[int], depth: int, width: int
) -> tuple[complex | None, int]:
    """The place that the next `depth` points bear out, if either, and the work that it took.

    `also` are points worth following besides the neighbours.
    Each place keeps its own `width` best continuations, so that neither is lost to the other.
    """
    sides: list[list[tuple[float, float, Frame]]] = []
    pull = Counter(also)
    for place in places:
        trial = frame.branch()
        affected = trial.place(point, place)
        sides.append([(0.0, 0.0, trial)])
    pull.update(set(affected))
    work = 0
    for _ in range(depth):
        lead = sides[0][0][2]
        nearby = [q for q in pull if q not in lead.at]
        counts = {q: len(lead.loci(q)[0]) for q in nearby[:60]}
        # The best-tied point next, and among equals the one that winds round what is already settled.
        ranked = [(count, _settled_neighbours(frame, q) > 0, -i, q) for i, (q, count) in enumerate(counts.items())]
        if not ranked or max(ranked)[0] < 2:
            break
        following = max(ranked)[3]
        for side in sides:
            grown = []
            for so_far, folds, state in side:
                work += 1
                found, (loci, _) = state.locate(following), state.loci(following)
                for place in found.places if found else []:
                    trial = state.branch()
                    affected = trial.place(following, place)
                    crowding = _crowding(state, following, place) if found and len(found.places) > 1 else 0.0
                    grown.append((so_far + cost(loci, place, frame.noise), folds + crowding, trial))
            grown.sort(key=lambda entry: entry[0] + 0.05 * entry[1])
            side[:] = [entry for entry in grown[:width] if entry[0] < grown[0][0] + 4 * DECISIVE]
        if not all(sides):
            return next((place for place, side in zip(places, sides) if side), None), work
        pull.update(set(affected))
        best = [min(entry[0] for entry in side) for side in sides]
        # One side must fit, and not merely fit less badly.
        if abs(best[0] - best[1]) > DECISIVE and min(best) < max(DECISIVE, 0.3 * max(best)):
            return places[best.index(min(best))], work
    return None, work


def _settled_neighbours(frame: Frame, point: int) -> int:
    return sum(q in frame.at for q in frame.links.neighbours(point))


def _crowding(frame: Frame, point: int, place: complex) -> float:
    """1 if the place folds the network back over itself. It only orders the search."""
    links, placed = frame.links, frame.at
    anchors = [q for q in links.lengths[point] if q in placed][:2]
    if len(anchors) < 2 or placed[anchors[0]] == placed[anchors[1]]:
        return 0.0
    a, b = anchors
    base = placed[b] - placed[a]
    others = (placed[q] for q in links.lengths[a] if q in links.lengths[b] and q in placed)
    return float(any(((other - placed[a]) / base).imag * ((place - placed[a]) / base).imag > 0 for other in others))
