"""A solved network with its statistics, before it is laid out as tables."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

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

    @property
    def position(self) -> Floats:
        """(points, 3); NaN where a coordinate is neither determined nor held."""
        adjustment = self.fit.adjustment
        known = adjustment.unknowns.touched | adjustment.held
        return np.where(known, adjustment.layout.positions(self.fit.solution.parameters), np.nan)
