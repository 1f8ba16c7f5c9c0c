"""Coordinate lists to load into an instrument."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ...model.findings import InputError
from ...model.text import excerpt, listing, tr, tr_later
from ...model.units import FOOT

Point = tuple[str, float, float, float]

# What a name may be in each format, and that rule in words.
_NAMES = {
    "gsi": (
        re.compile(r"0|(?!0)[!-~]{1,16}"),
        tr_later("GSI-16 holds names of up to 16 ASCII characters, with no space and no leading zero"),
    ),
    "sdr": (re.compile(r"(?! )[ -~]{1,16}(?<! )"), tr_later("SDR33 holds names of up to 16 ASCII characters")),
    "csv": (
        re.compile(r'[+-][0-9]+|(?![\s=+@-])[^,"\x00-\x1f\x7f-\x9f\u2028\u2029]+(?<!\s)'),
        tr_later("A plain list holds no names with a comma or a quote, or that a spreadsheet would take for a formula"),
    ),
}
# Sixteen characters, less sign, point and four decimals.
_LARGEST = 1e10 - 1


def coordinate_list(
    format: str, ids: Sequence[str], e: Iterable[float], n: Iterable[float], h: Iterable[float], unit: float
) -> str:
    """The text of a "gsi", "sdr" or "csv" list. Coordinates come in units of `unit` metres; a height may be NaN.

    GSI and SDR can state only metres or the foot, so other units are written in metres. A plain list states no
    unit and keeps the numbers as they come.
    """
    if format not in _NAMES:
        raise InputError(tr("A coordinate list can be gsi, sdr or csv, not “{form}”.", form=excerpt(format)))
    in_feet = math.isclose(unit, FOOT, rel_tol=1e-9)
    scale = 1.0 if in_feet or format == "csv" else unit
    points = [
        (str(name), float(east) * scale, float(north) * scale, float(height) * scale)
        for name, east, north, height in zip(ids, e, n, h)
    ]
    _check(format, points)
    if format == "gsi":
        lines = _gsi(points, in_feet)
    elif format == "sdr":
        lines = _sdr(points, in_feet)
    else:
        lines = [",".join([name, *map(_decimal, place)]) for name, *place in points]
    return "".join(line + "\r\n" for line in lines)


def _check(format: str, points: list[Point]) -> None:
    pattern, rule = _NAMES[format]
    faults = {
        tr(rule): [name for name, *_ in points if not pattern.fullmatch(name)],
        tr("Names come more than once"): [name for name, count in Counter(p[0] for p in points).items() if count > 1],
        tr("Coordinates are missing or too large for the list"): [
            name for name, e, n, h in points if not (abs(e) < _LARGEST and abs(n) < _LARGEST) or abs(h) >= _LARGEST
        ],
    }
    problems = [
        tr("{rule}: {points}.", rule=fault, points=listing([excerpt(name) for name in names], 50))
        for fault, names in faults.items()
        if names
    ]
    if problems:
        raise InputError(*problems)


def _decimal(value: float) -> str:
    return "" if math.isnan(value) else f"{round(value, 4) + 0.0:.4f}"


def _gsi(points: list[Point], in_feet: bool) -> list[str]:
    # Keyed in, to four decimals.
    flags = "..17" if in_feet else "..16"
    lines = []
    for block, (name, *place) in enumerate(points, 1):
        words = [f"*11{block % 10_000:04d}+{name.rjust(16, '0')}"]
        words += [
            f"{index}{flags}{round(value * 10_000):+017d}"
            for index, value in zip((81, 82, 83), place)
            if not math.isnan(value)
        ]
        lines.append(" ".join(words) + " ")
    return lines


def _sdr(points: list[Point], in_feet: bool) -> list[str]:
    # Degrees, the unit of length, hPa, Celsius, northing first, angles right.
    options = f"1{2 if in_feet else 1}3111"
    lines = [f"00NM{'SDR33 V04-04.02':<20}{'01-Jan-00 00:00':<16}{options}", f"10NM{'TRIGPOINT':<16}121111"]
    for name, e, n, h in points:
        lines.append(f"08KI{name:>16}{_decimal(n):<16}{_decimal(e):<16}{_decimal(h):<16}{'':<16}")
    return lines
