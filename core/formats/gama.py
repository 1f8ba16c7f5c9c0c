"""Reads the XML input of GNU Gama's gama-local."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse

from ..model.findings import INFO, WARNING, InputError
from ..model.kinds import COORDINATES, GNSS, HAS_BACKSIGHT, IS_ANGULAR, IS_LENGTH, Kind
from ..model.network import DATUM, FIXED, FREE, Observations, Points, Source
from ..model.text import excerpt, listing, tr
from ..model.units import ARCSEC, CC, MM, TURN
from . import spelling
from .builder import Builder
from .columns import LARGEST_NUMBER
from .xml_tree import Element, parse_xml

KINDS = {
    "distance": Kind.DISTANCE,
    "direction": Kind.DIRECTION,
    "angle": Kind.ANGLE,
    "azimuth": Kind.AZIMUTH,
    "s-distance": Kind.SLOPE_DISTANCE,
    "z-angle": Kind.ZENITH,
    "dh": Kind.HEIGHT_DIFFERENCE,
}
_DEFAULTS = {"s-distance": "distance-stdev", "z-angle": "zenith-angle-stdev"}
# A compass letter as (0 for east or 1 for north, sign).
_AXES = {"e": (0, 1), "w": (0, -1), "n": (1, 1), "s": (1, -1)}
_CLUSTERS = ("obs", "height-differences", "coordinates", "vectors")


@dataclass
class _Row:
    kind: Kind
    ends: tuple[str, str, str]
    value: float
    sigma: float
    unit: float  # of its sigma and covariances, negative where the sense is reversed
    line: int
    row: int
    details: dict[str, float] = field(default_factory=dict)
    cluster: int = 0


def read_gama(builder: Builder, name: str, text: str, fingerprint: str = "", planned: bool = False) -> None:
    root = parse_xml(name, text)
    networks = [child for child in root.children if child.tag == "network"]
    if root.tag not in ("gama-local", "gama-xml") or len(networks) != 1:
        text = tr("{name} is XML, but not the input of GNU Gama: that has one <network> inside <gama-local>.")
        raise InputError(text.format(name=name))
    _Reader(builder, name, networks[0], planned).finish(fingerprint)


class _Reader:
    def __init__(self, builder: Builder, name: str, network: Element, planned: bool) -> None:
        self.builder, self.name, self.planned = builder, name, planned
        self.unit = builder.network.unit
        if builder.network.plane.stands_in:
            raise InputError(
                tr("{name}: a GNU Gama file has plane coordinates, so it needs a projected CRS or none.", name=name)
            )
        self.problems: list[str] = []
        self.rows: list[_Row] = []
        self.count = 0
        self.correlations: list[tuple[int, np.ndarray]] = []
        self.position: dict[str, list[float]] = {}
        self.role: dict[str, list[int | None]] = {}
        self.lines: dict[str, int] = {}
        axes, hand = network.get("axes-xy", "ne"), network.get("angles", "left-handed")
        if not re.fullmatch("[ns][ew]|[ew][ns]", axes) or hand not in ("left-handed", "right-handed"):
            raise InputError(self.at(network, tr("axes-xy or angles has a value that Gama does not define")))
        self.axes = {"x": _AXES[axes[0]], "y": _AXES[axes[1]], "z": (2, 1)}
        self.sense = 1 if hand == "left-handed" else -1
        words = {"e": tr("east"), "w": tr("west"), "n": tr("north"), "s": tr("south")}
        text = tr("{name}: x was read as {x} and y as {y}, as the file says. Results are in east and north.")
        builder.note("axes", INFO, text.format(name=name, x=words[axes[0]], y=words[axes[1]]))
        self.sigma_apr = 10.0
        for section in network.children:
            if section.tag == "parameters":
                self.attempt(self.read_parameters, section)
        for section in network.children:
            if section.tag == "points-observations":
                self.defaults = section
                for element in section.children:
                    self.attempt(self.read_cluster if element.tag in _CLUSTERS else self.read_point, element)
            elif section.tag not in ("parameters", "description"):
                self.attempt(self.unknown, section)

    def at(self, element: Element, cause: str) -> str:
        return tr("{name}, line {line}: {cause}.", name=self.name, line=element.line, cause=cause)

    def attempt(self, read: Any, element: Element, *more: Any) -> None:
        try:
            read(element, *more)
        except ValueError as error:
            self.problems.append(self.at(element, str(error)))

    def unknown(self, element: Element) -> None:
        raise ValueError(tr("<{tag}> is not expected here", tag=excerpt(element.tag)))

    def text(self, element: Element, attribute: str, default: str = "") -> str:
        value = element.get(attribute, default)
        if not value:
            raise ValueError(tr("<{tag}> has no {attribute}", tag=element.tag, attribute=attribute))
        return value

    def number(self, text: str, positive: bool = False) -> float:
        try:
            value = spelling.number(text)
        except ValueError as error:
            raise ValueError(f"“{excerpt(text)}” {error}") from error
        if abs(value) > LARGEST_NUMBER**2 or (positive and value <= 0):
            raise ValueError(tr("“{value}” must be above zero and of a sensible size", value=excerpt(text)))
        return value

    def read_parameters(self, element: Element) -> None:
        self.sigma_apr = self.number(element.get("sigma-apr", "10"), positive=True)
        self.builder.network.apriori |= element.get("sigma-act") == "apriori"

    def read_point(self, element: Element, observed: bool = False) -> None:
        if element.tag != "point":
            self.unknown(element)
        name = self.text(element, "id")
        position = self.position.setdefault(name, [np.nan] * 3)
        role = self.role.setdefault(name, [None] * 3)
        self.lines.setdefault(name, element.line)
        if bool(element.get("x")) != bool(element.get("y")):
            raise ValueError(tr("one of the two coordinates is missing"))
        for letter, (axis, sign) in self.axes.items():
            if element.get(letter):
                value = sign * self.number(element.get(letter)) * self.unit
                if not observed and role[axis] == FIXED and abs(value - position[axis]) > 5e-5:
                    raise ValueError(tr("the fixed point {name} is given again, in another place", name=name))
                if np.isnan(position[axis]) or not observed:
                    position[axis] = value
            if letter in element.get("fix").lower():
                role[axis] = FIXED
            elif letter in element.get("adj").lower() and role[axis] != FIXED:
                role[axis] = DATUM if letter.upper() in element.get("adj") else FREE

    def read_cluster(self, cluster: Element) -> None:
        first, before = len(self.rows), len(self.problems)
        matrices = [element for element in cluster.children if element.tag == "cov-mat"]
        for element in cluster.children:
            if element.tag != "cov-mat":
                self.count += 1
                read = {"point": self.read_observed, "vec": self.read_vector}.get(element.tag, self.read_measurement)
                self.attempt(read, element, cluster)
        for row in self.rows[first:]:
            row.cluster = first
        if matrices and len(self.problems) == before:
            self.attempt(self.read_covariance, matrices[0], first)

    def read_observed(self, element: Element, cluster: Element) -> None:
        self.read_point(element, observed=True)
        ends = (element.get("id"), element.get("id"), "")
        for letter, (axis, sign) in self.axes.items():
            if element.get(letter):
                value = sign * self.number(element.get(letter)) * self.unit
                self.rows.append(_Row(COORDINATES[axis], ends, value, np.nan, sign * MM, element.line, self.count))

    def read_vector(self, element: Element, cluster: Element) -> None:
        ends = self.ends(element, cluster, Kind.GNSS_E)
        lift = self.number(element.get("to_dh", "0")) - self.number(element.get("from_dh", "0"))
        for letter, (axis, sign) in self.axes.items():
            value = (sign * self.number(self.text(element, "d" + letter)) - (lift if axis == 2 else 0)) * self.unit
            self.rows.append(_Row(GNSS[axis], ends, value, np.nan, sign * MM, element.line, self.count))

    def ends(self, element: Element, cluster: Element, kind: Kind) -> tuple[str, str, str]:
        station = self.text(element, "from", cluster.get("from"))
        if HAS_BACKSIGHT[kind]:
            ends = (station, self.text(element, "fs", element.get("rs")), self.text(element, "bs", element.get("to")))
        else:
            ends = (station, self.text(element, "to"), "")
        if len(set(ends)) < 3:
            raise ValueError(tr("the point {name} is at both ends of the measurement", name=sorted(ends)[1]))
        return ends

    def read_measurement(self, element: Element, cluster: Element) -> None:
        if element.tag not in KINDS:
            self.unknown(element)
        kind = KINDS[element.tag]
        text = self.text(element, "val", "1" if self.planned else "")
        if IS_ANGULAR[kind]:
            try:
                value, in_gon = spelling.angle(text, "gon")
            except ValueError as error:
                raise ValueError(f"“{excerpt(text)}” {error}") from error
            sense = self.sense if kind != Kind.ZENITH else -1 if value > TURN / 2 else 1
            value, unit = sense * value % TURN, sense * (CC if in_gon else ARCSEC)
        else:
            value, unit = self.number(text, positive=bool(IS_LENGTH[kind])) * self.unit, MM
        default = self.defaults.get(_DEFAULTS.get(element.tag, element.tag + "-stdev")).split()
        if element.get("stdev"):
            sigma = self.number(element.get("stdev"), positive=True)
        elif kind == Kind.HEIGHT_DIFFERENCE and element.get("dist"):
            sigma = self.sigma_apr * self.number(element.get("dist"), positive=True) ** 0.5
        elif default and IS_LENGTH[kind]:
            a, b, c = [abs(self.number(term)) for term in default[:3]] + [0.0, 0.0, 1.0][len(default) :]
            sigma = (a + b * min(value / 1000, 1e4) ** min(c, 4)) or np.nan
        else:
            sigma = self.number(default[0], positive=True) if default else np.nan
        row = _Row(kind, self.ends(element, cluster, kind), value, sigma * abs(unit), unit, element.line, self.count)
        for name, height in (
            ("instrument_height", element.get("from_dh", cluster.get("from_dh"))),
            ("target_height", element.get("to_dh")),
        ):
            if height:
                row.details[name] = self.number(height) * self.unit
        if element.get("dist"):
            row.details["length"] = 1000 * self.number(element.get("dist"))
        self.rows.append(row)

    def read_covariance(self, element: Element, first: int) -> None:
        """The upper band of the matrix, row by row."""
        rows = self.rows[first:]
        size, band = len(rows), max(0, min(int(self.number(self.text(element, "band"))), len(rows) - 1))
        entries = np.array([self.number(entry) for entry in element.text.split()])
        if self.number(self.text(element, "dim")) != size or len(entries) != (band + 1) * (2 * size - band) // 2:
            raise ValueError(tr("<cov-mat> does not have the size of its {count} observations", count=size))
        variance = entries
        if band:
            i, j = np.triu_indices(size)
            covariance = np.zeros((size, size))
            covariance[i[j - i <= band], j[j - i <= band]] = entries
            variance = covariance.diagonal().copy()
        if (variance <= 0).any():
            raise ValueError(tr("<cov-mat> is not positive definite"))
        for row, value in zip(rows, variance):
            row.sigma = value**0.5 * abs(row.unit)
        if band:
            scale = np.sign([row.unit for row in rows]) / np.sqrt(variance)
            upper = np.triu(covariance, 1) * np.outer(scale, scale)
            if np.linalg.eigvalsh(upper + upper.T)[0] <= -1 + 1e-12:
                raise ValueError(tr("<cov-mat> is not positive definite"))
            self.correlations.append((first, upper + upper.T))

    def finish(self, fingerprint: str) -> None:
        builder, rows = self.builder, self.rows
        points = Points.new(list(self.position))
        passive = np.array([[role is None for role in roles] for roles in self.role.values()], bool).reshape(-1, 3)
        points.position[:] = np.reshape(list(self.position.values()), (-1, 3))
        points.role[:] = np.reshape([[role or FREE for role in roles] for roles in self.role.values()], (-1, 3))
        for name in points.names(
            np.flatnonzero(((points.role == FIXED) & np.isnan(points.position))[:, :2].any(axis=1))
        ):
            text = tr("{name}, line {line}: the fixed point {point} has no coordinates.")
            self.problems.append(text.format(name=self.name, line=self.lines[name], point=name))
        points.role[(points.role == FIXED) & np.isnan(points.position)] = FREE
        if self.problems:
            raise InputError(*self.problems)
        builder.add_points(
            points, lambda at: tr("{name}, line {line}", name=self.name, line=self.lines[points.ids[at]])
        )
        ends = builder.point_numbers([name for row in rows for name in row.ends]).reshape(-1, 3).T
        columns = {name: [getattr(row, name) for row in rows] for name in ("value", "sigma", "row")}
        observations = Observations.of([row.kind for row in rows], ends[0], ends[1], backsight=ends[2], **columns)
        for name in {name for row in rows for name in row.details}:
            observations.details[name] = np.array([row.details.get(name, np.nan) for row in rows])
        directions = np.flatnonzero(observations.kind == Kind.DIRECTION)
        sets = [(self.name, rows[at].cluster, rows[at].ends[0]) for at in directions.tolist()]
        observations.orientation[directions] = builder.numbers("orientation", sets)
        if self.correlations:
            blocks = [(first, sparse.coo_matrix(block)) for first, block in self.correlations]
            at = np.hstack([[block.row + first, block.col + first] for first, block in blocks])
            values = np.concatenate([block.data for _, block in blocks])
            observations.correlation = sparse.csr_matrix((values, at), (len(rows), len(rows)))
        self.switch_off_passive(observations, points.ids, passive)
        builder.add_observations(observations, Source(self.name, fingerprint=fingerprint))

    def switch_off_passive(self, observations: Observations, names: list[str], passive: np.ndarray) -> None:
        """Gama leaves out a listed point that is neither fixed nor adjusted, and so does Trigpoint."""
        left_out = np.zeros((len(self.builder.points), 3), bool)
        left_out[self.builder.point_numbers(names)] = passive
        left_out[:, :2] = left_out[:, :2].all(axis=1, keepdims=True)
        off = observations.depending_on(left_out)
        if off.any():
            observations.use[off] = False
            idle = self.builder.points.names(
                np.flatnonzero((left_out & observations.touched(len(left_out))).any(axis=1))
            )
            text = tr(
                "{name}: these points have coordinates marked neither fix nor adj, so {count} observations are not "
                "used: {names}."
            )
            self.builder.note(
                "passive-points", WARNING, text.format(name=self.name, count=off.sum(), names=listing(idle)), idle
            )
