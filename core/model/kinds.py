"""The kinds of observation, and what each depends on."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from .text import tr, tr_later
from .units import Flags


class Kind(IntEnum):
    DISTANCE = 0
    DIRECTION = 1
    ANGLE = 2
    AZIMUTH = 3
    SLOPE_DISTANCE = 4
    ZENITH = 5
    HEIGHT_DIFFERENCE = 6
    GNSS_E = 7
    GNSS_N = 8
    GNSS_H = 9
    EASTING = 10
    NORTHING = 11
    HEIGHT = 12
    OFFSET = 13  # of `from`, to the right of the line from `backsight` to `to`

    @property
    def word(self) -> str:
        """The kind as tables spell it."""
        return self.name.lower()

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    Kind.DISTANCE: tr_later("distance"),
    Kind.DIRECTION: tr_later("direction"),
    Kind.ANGLE: tr_later("angle"),
    Kind.AZIMUTH: tr_later("azimuth"),
    Kind.SLOPE_DISTANCE: tr_later("slope distance"),
    Kind.ZENITH: tr_later("zenith angle"),
    Kind.HEIGHT_DIFFERENCE: tr_later("height difference"),
    Kind.GNSS_E: tr_later("GNSS vector, east"),
    Kind.GNSS_N: tr_later("GNSS vector, north"),
    Kind.GNSS_H: tr_later("GNSS vector, height"),
    Kind.EASTING: tr_later("observed easting"),
    Kind.NORTHING: tr_later("observed northing"),
    Kind.HEIGHT: tr_later("observed height"),
    Kind.OFFSET: tr_later("offset from a line"),
}

KIND_NAMED = {kind.word: kind for kind in Kind}
GNSS = (Kind.GNSS_E, Kind.GNSS_N, Kind.GNSS_H)
COORDINATES = (Kind.EASTING, Kind.NORTHING, Kind.HEIGHT)


def among(*kinds: Kind) -> Flags:
    """A look-up table: index it with a column of kinds."""
    return np.array([kind in kinds for kind in Kind])


IS_ANGULAR = among(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.ZENITH)
IS_LENGTH = among(Kind.DISTANCE, Kind.SLOPE_DISTANCE)
IS_COORDINATE = among(*COORDINATES)
IS_GNSS = among(*GNSS)
HAS_BACKSIGHT = among(Kind.ANGLE, Kind.OFFSET)
NEEDS_HEIGHT = among(Kind.SLOPE_DISTANCE, Kind.ZENITH, Kind.HEIGHT_DIFFERENCE, Kind.GNSS_H, Kind.HEIGHT)
NEEDS_PLANE = ~among(Kind.HEIGHT_DIFFERENCE, Kind.GNSS_H, Kind.HEIGHT)
