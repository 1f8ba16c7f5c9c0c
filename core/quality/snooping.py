"""Data snooping: which observations or control points are wrong, one at a time.

Each suspect is taken out by a rank-one update of the tests, at the cost of two solutions with the
factor in hand, so that an error smeared over its neighbours does not make suspects of them too.
An observation and a control point compete on equal terms: each is a pattern of errors that may
explain the residuals.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import linalg, sparse

from ..equations.adjustment import NormalEquations
from ..equations.system import matrix
from ..model.units import Floats, Ints
from .reliability import UNCHECKED, Reliability
from .tests import critical_square

MOST_SUSPECTS = 1000
# A rival explains the residuals as well as the suspect if its chi-square is within this.
TIE = 4.0
# What a second free coordinate must gain before a control point is preferred to one observation.
SECOND_COORDINATE = 6.0


@dataclass
class Suspect:
    observation: int = -1  # its position in the adjustment, or
    point: int = -1  # a control point
    axes: tuple[int, ...] = ()
    # An observation's error in sigmas, or the move of a point's coordinates in metres.
    error: Floats = field(default_factory=lambda: np.zeros(1))
    score: float = 0.0  # the root of chi-square
    rivals: list[int] = field(default_factory=list)
    rival_points: list[int] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    directions: Floats = field(default_factory=lambda: np.ones((1, 1)))

    @property
    def key(self) -> tuple[int, int, tuple[int, ...]]:
        return self.observation, self.point, self.axes


@dataclass
class Snooping:
    suspects: list[Suspect]
    critical: float  # of w
    spread: float  # of the other w, where that is clearly more than 1
    cut_short: bool = False
    overall: float = 0.0  # sigma0 with everything in
    remaining: float = 0.0  # and without the suspects


def control_partials(normal: NormalEquations) -> sparse.csc_matrix:
    """(observations, parameters): the derivatives by the coordinates that are held."""
    unknowns = normal.adjustment.unknowns
    slots = np.where(unknowns.of_observations < 0, unknowns.equations.slots, -1)
    return matrix(slots, normal.at.partials, unknowns.layout.first_orientation).tocsc()


def snoop(normal: NormalEquations, reliability: Reliability, misclosure: Floats, settled: bool) -> Snooping:
    """`settled` says that the misclosures are already those of the least-squares solution."""
    search = _Search(normal, reliability, misclosure, settled)
    found = search.run(min(MOST_SUSPECTS, max(1, search.dof // 2)), accuse_control=True)
    spent = sum(len(suspect.columns) for suspect in found.suspects)
    if spent > len(found.suspects):
        # Errors that were not yet taken out may have tipped the choice from one observation to its control point.
        simpler = _Search(normal, reliability, misclosure, settled).run(spent - 1, accuse_control=False)
        if (
            simpler.remaining**2 * (search.dof - len(simpler.suspects))
            < found.remaining**2 * (search.dof - spent) + search.limit
        ):
            return simpler
    return found


class _Search:
    def __init__(self, normal: NormalEquations, reliability: Reliability, misclosure: Floats, settled: bool) -> None:
        self.normal, self.weight = normal, reliability.weight
        self.at_first = normal.weighting.times(misclosure) if settled else self._unexplained(misclosure)
        self.square = float(misclosure @ self.at_first)
        self.evidence, self.check = self.at_first.copy(), reliability.check.copy()
        self.limit = critical_square(int(reliability.checked.sum()))
        self.dof = normal.adjustment.dof(normal.weighting)
        self.patterns = sparse.csc_matrix((len(misclosure), 0))
        self.root = np.zeros((0, 0))  # Cholesky factor of the chosen patterns' normal matrix
        self.suspects: list[Suspect] = []
        self._choose_control()

    def _unexplained(self, errors: Floats) -> Floats:
        return -self.normal.weighting.times(self.normal.residuals(errors))

    def _choose_control(self) -> None:
        """Test each control point that shows any strain. The exact test costs a solution for each coordinate."""
        normal, layout = self.normal, self.normal.adjustment.layout
        partials = control_partials(normal)
        stiffness = np.asarray(partials.multiply(normal.weighting.times(partials)).sum(axis=0)).reshape(-1, 3)
        strain = (partials.T @ self.evidence).reshape(-1, 3) ** 2 / np.where(stiffness > 0, stiffness, np.inf)
        held = [
            (float(strain[point, list(axes)].sum()), point, tuple(axis for axis in axes if stiffness[point, axis] > 0))
            for axes in ((0, 1), (2,))
            for point in np.flatnonzero(stiffness[:, list(axes)].any(axis=1)).tolist()
        ]
        self.control_limits = [np.inf, *(critical_square(len(held), freedom) for freedom in (1, 2))]
        size = normal.design.shape[1]
        held = sorted((entry for entry in held if size < 3000 or entry[0] > 1.5), reverse=True)
        self.control = [(point, axes) for _, point, axes in held[: max(6, min(200, 2_000_000 // (size + 1)))]]
        # Two columns for each; the second is empty for a height.
        slots = [[3 * point + axis for axis in axes] + [-1] * (2 - len(axes)) for point, axes in self.control]
        choice = matrix(np.array(slots, int).reshape(-1, 1), np.ones((2 * len(slots), 1)), layout.first_orientation)
        self.moves = (partials @ choice.T).tocsc()
        weighted = normal.weighting.times(self.moves)
        pushes = (normal.design.T @ weighted).toarray()
        own = (self.moves.T @ weighted).toarray()
        full = own - pushes.T @ normal.factor.solve(pushes, normal.adjustment.progress)
        pairs = np.arange(2 * len(slots)).reshape(-1, 2)
        self.control_check = full[pairs[:, :, None], pairs[:, None, :]]
        self.control_weight = own.diagonal().reshape(-1, 2).sum(axis=1)

    def _squares(self) -> Floats:
        testable = self.check > UNCHECKED * self.weight
        return np.where(testable, self.evidence**2 / np.where(testable, self.check, 1.0), 0.0)

    def _control_squares(self) -> tuple[Floats, Ints, list[Floats]]:
        """Each control point's chi-square, its freedom, and the directions in which it can be tested."""
        sizes, axes = np.linalg.eigh(self.control_check)
        testable = sizes > UNCHECKED * self.control_weight[:, None] / 10
        along = np.einsum("jik,ji->jk", axes, (self.moves.T @ self.evidence).reshape(-1, 2))
        squares = (along**2 / np.where(testable, sizes, np.inf)).sum(axis=1)
        return squares, testable.sum(axis=1), [each[:, kept] for each, kept in zip(axes, testable)]

    def _spread(self, squares: Floats) -> float:
        """The robust variance of w, if it says that all the sigmas are too small."""
        tested = squares[squares > 0]
        if self.dof - self.patterns.shape[1] < 8 or not len(tested):
            return 1.0
        variance = float(np.median(tested)) / 0.455
        return variance if variance > 2 else 1.0

    def run(self, most: int, accuse_control: bool) -> Snooping:
        while True:
            self.normal.adjustment.progress()
            squares = self._squares()
            of_control, freedom, directions = self._control_squares()
            # The first few are judged by the stated sigmas, as a few large errors inflate any spread.
            spread = self._spread(squares) if len(self.suspects) >= 10 else 1.0
            significant = of_control > spread * np.take(self.control_limits, freedom)
            merit = np.where(significant, of_control * (1 - 1e-9) - SECOND_COORDINATE * (freedom - 1) - 0.5, 0.0)
            worst = int(np.argmax(squares))
            found = squares[worst] > spread * self.limit
            accusable = accuse_control and significant.any()
            if not (found or accusable) or len(self.suspects) >= most:
                break
            if accusable and (not found or merit.max() > squares[worst]):
                at = int(np.argmax(merit))
                point, axes = self.control[at]
                suspect = Suspect(point=point, axes=axes, directions=directions[at][: len(axes)])
                patterns, square = self.moves[:, 2 * at : 2 * at + 2] @ directions[at], of_control[at]
            else:
                suspect, square = Suspect(observation=worst), squares[worst]
                patterns = np.zeros((len(squares), 1))
                patterns[worst] = 1
            suspect.columns = [self._take_out(pattern) for pattern in patterns.T]

            # A rival fitted nearly as well, and has nothing left to explain once the suspect is out.
            near = max(square - TIE - 1e-6 * square, 0.7 * square)
            rivals = np.flatnonzero((squares > near) & (self._squares() < self.limit))
            suspect.rivals = [
                row for row in rivals[np.argsort(-squares[rivals])].tolist() if row != suspect.observation
            ]
            tied = significant & (of_control > near) & (self._control_squares()[0] < self.limit)
            suspect.rival_points = [
                self.control[at][0] for at in np.flatnonzero(tied) if self.control[at][0] != suspect.point
            ]
            self.suspects.append(suspect)
        spread = self._spread(squares)
        cut_short = len(self.suspects) >= MOST_SUSPECTS
        suspects, explained = self._confirmed(spread)
        overall = (max(self.square, 0.0) / max(self.dof, 1)) ** 0.5
        left = self.dof - sum(len(suspect.columns) for suspect in suspects)
        remaining = (max(self.square - explained, 0.0) / max(left, 1)) ** 0.5
        return Snooping(suspects, self.limit**0.5, spread**0.5, cut_short, overall, remaining)

    def _take_out(self, pattern: Floats) -> int:
        effect = self._unexplained(pattern)
        count = self.patterns.shape[1]
        shared = np.zeros(0)
        if count:
            shared = linalg.solve_triangular(self.root, self.patterns.T @ effect, lower=True)
            effect = self._unexplained(pattern - self.patterns @ linalg.solve_triangular(self.root.T, shared))
        pivot = max(float(pattern @ effect), 1e-12 * float(pattern @ pattern))
        self.evidence -= effect * (pattern @ self.evidence) / pivot
        self.check -= effect**2 / pivot
        on_control = (self.moves.T @ effect).reshape(-1, 2)
        self.control_check -= on_control[:, :, None] * on_control[:, None, :] / pivot
        self.root = np.pad(self.root, (0, 1))
        self.root[count] = np.r_[shared, pivot**0.5]
        self.patterns = sparse.hstack([self.patterns, sparse.csc_matrix(pattern[:, None])], format="csc")
        return count

    def _confirmed(self, spread: float) -> tuple[list[Suspect], float]:
        """Estimate all the errors together and acquit those that others explain. Also their joint chi-square."""
        if not self.suspects:
            return [], 0.0
        covariance = linalg.cho_solve((self.root, True), np.eye(len(self.root)))
        errors = covariance @ (self.patterns.T @ self.at_first)
        suspects = list(self.suspects)
        while suspects:
            margins = []
            for suspect in suspects:
                own = errors[suspect.columns]
                square = float(own @ np.linalg.solve(covariance[np.ix_(suspect.columns, suspect.columns)], own))
                suspect.error, suspect.score = suspect.directions @ own, max(square, 0.0) ** 0.5
                margins.append(square / spread / (self.limit if suspect.point < 0 else self.control_limits[len(own)]))
            if min(margins) >= 1:
                break
            for column in suspects.pop(int(np.argmin(margins))).columns:
                gain = covariance[:, column] / covariance[column, column]
                errors = errors - gain * errors[column]
                covariance = covariance - np.outer(gain, covariance[column])
        return suspects, float(errors @ (self.patterns.T @ self.at_first))
