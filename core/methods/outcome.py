"""A solved network with its statistics, before it is laid out as tables."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..equations.system import matrix
from ..model.findings import Finding
from ..model.units import Floats
from ..quality.cofactors import Cofactors
from ..quality.reliability import Reliability
from ..quality.snooping import Snooping
from .settling import Fit


@dataclass
class Outcome:
    fit: Fit
    cofactors: Cofactors
    reliability: Reliability
    snooping: Snooping
    unbent: Floats  # the parameters as they are without gross errors
    rescaled: Floats  # what each observation's sigma was multiplied by
    findings: list[Finding]
    planned: bool = False
    # The correlate method's own covariances of functions, in blocks, where it replaces the parametric ones.
    by_conditions: Callable[[sparse.csr_matrix, int], Floats] | None = None

    def variances(self, functions: sparse.csr_matrix) -> Floats:
        """Of each row's function of the unknowns."""
        if self.by_conditions is None:
            return self.cofactors.variances(functions)
        return np.maximum(self.by_conditions(functions, 1).ravel(), 0.0)

    @cached_property
    def point_covariances(self) -> tuple[Floats, Floats]:
        """Each point's variances (points, 3), and its covariance of east and north."""
        if self.by_conditions is None:
            return self.cofactors.of_points()
        unknowns = self.fit.adjustment.unknowns
        variance, both = np.zeros(unknowns.of_points.shape), np.zeros(len(unknowns.of_points))
        for axes in (slice(0, 2), slice(2, 3)):
            solved = (unknowns.of_points[:, axes] >= 0).any(axis=1)
            columns, width = unknowns.of_points[solved, axes].reshape(-1, 1), axes.stop - axes.start
            blocks = self.by_conditions(matrix(columns, np.ones(columns.shape), unknowns.count), width).reshape(-1, width, width)
            variance[solved, axes] = np.maximum(blocks.diagonal(axis1=1, axis2=2), 0.0)
            if width == 2:
                both[solved] = blocks[:, 0, 1]
        return variance, both

    @property
    def apriori(self) -> bool:
        problem = self.fit.problem
        choice = problem.settings.precision
        asked = choice == "apriori" or (choice == "auto" and problem.given.apriori)
        return asked or self.planned or self.fit.sigma0 is None

    @property
    def scale(self) -> float:
        """What standard errors are multiplied by."""
        return 1.0 if self.apriori else float(self.fit.sigma0 or 0.0)

    @cached_property
    def position(self) -> Floats:
        """(points, 3); NaN where a coordinate is neither determined nor held."""
        adjustment = self.fit.adjustment
        known = adjustment.unknowns.touched | adjustment.held
        return np.where(known, adjustment.layout.positions(self.fit.solution.parameters), np.nan)
