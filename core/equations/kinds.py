"""Each kind of observation, written once (Mitskevich §16-18).

A function takes the vectors from the station to the target and to the backsight, as rows of
east, north and height. It returns the value and its partial derivatives by the components of those
vectors. The station's derivatives are their negated sum.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model.kinds import Kind
from ..model.units import Floats

# Keeps the derivatives finite when two linked points start at one place.
SHORTEST = 1e-6

Evaluation = tuple[Floats, list[Any]]


def distance(fore: Floats, back: Floats) -> Evaluation:
    length = np.sqrt((fore * fore).sum(axis=0))
    return length, list(fore / np.maximum(length, SHORTEST))


def azimuth(fore: Floats, back: Floats) -> Evaluation:
    east, north = fore
    squared = np.maximum(east * east + north * north, SHORTEST**2)
    return np.arctan2(east, north), [north / squared, -east / squared]


def angle(fore: Floats, back: Floats) -> Evaluation:
    ahead, by_fore = azimuth(fore, fore)
    behind, by_back = azimuth(back, back)
    return ahead - behind, [*by_fore, -by_back[0], -by_back[1]]


def zenith(fore: Floats, back: Floats) -> Evaluation:
    east, north, up = fore
    level = np.maximum(np.hypot(east, north), SHORTEST)
    squared = level * level + up * up
    lean = up / (level * squared)
    return np.arctan2(level, up), [east * lean, north * lean, -level / squared]


def component(fore: Floats, back: Floats) -> Evaluation:
    return fore[0], [1.0]


def offset(fore: Floats, back: Floats) -> Evaluation:
    line = fore - back
    length = np.maximum(np.hypot(*line), SHORTEST)
    value = (back[1] * fore[0] - back[0] * fore[1]) / length
    shrink = value * line / length**2
    by_fore = [back[1] / length - shrink[0], -back[0] / length - shrink[1]]
    return value, [*by_fore, -fore[1] / length + shrink[0], fore[0] / length + shrink[1]]


@dataclass(frozen=True)
class Equation:
    evaluate: Callable[[Floats, Floats], Evaluation]
    axes: tuple[int, ...]
    ends: int = 2  # with 1 the vector runs from the origin; with 3 there is a backsight


EQUATIONS = {
    Kind.DISTANCE: Equation(distance, (0, 1)),
    Kind.DIRECTION: Equation(azimuth, (0, 1)),
    Kind.ANGLE: Equation(angle, (0, 1), 3),
    Kind.AZIMUTH: Equation(azimuth, (0, 1)),
    Kind.SLOPE_DISTANCE: Equation(distance, (0, 1, 2)),
    Kind.ZENITH: Equation(zenith, (0, 1, 2)),
    Kind.HEIGHT_DIFFERENCE: Equation(component, (2,)),
    Kind.GNSS_E: Equation(component, (0,)),
    Kind.GNSS_N: Equation(component, (1,)),
    Kind.GNSS_H: Equation(component, (2,)),
    Kind.EASTING: Equation(component, (0,), 1),
    Kind.NORTHING: Equation(component, (1,), 1),
    Kind.HEIGHT: Equation(component, (2,), 1),
    Kind.OFFSET: Equation(offset, (0, 1), 3),
}
