"""The weight matrix of observations that have already been divided by their sigmas."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..model.units import Floats, Ints


class Weighting:
    """`factors` scale the weights; with 0 an observation is left out, and so are its correlations."""

    def __init__(self, count: int, correlation: sparse.csr_matrix | None, factors: Floats | None = None) -> None:
        self.factors = np.ones(count) if factors is None else factors
        self.plain = bool((self.factors == 1).all())
        self.matrix: sparse.csr_matrix | None = None  # only where there are correlations
        self.diagonal = self.factors
        if correlation is not None and correlation.nnz:
            kept, root = sparse.diags((self.factors > 0) * 1.0), sparse.diags(np.sqrt(self.factors))
            self.matrix = (root @ _inverse((kept @ correlation @ kept).tocsr()) @ root).tocsr()
            self.diagonal = self.matrix.diagonal()

    def times(self, values: Any) -> Any:
        """The weight matrix times a vector or a matrix, dense or sparse."""
        if self.matrix is not None:
            return self.matrix @ values
        return values if self.plain else sparse.diags(self.factors) @ values

    def square(self, residuals: Floats) -> float:
        return float(residuals @ self.times(residuals))


def blocks_of(correlation: sparse.csr_matrix) -> Ints:
    """A label for each observation, shared by those that are correlated."""
    return connected_components(correlation, directed=False)[1]


def _inverse(correlation: sparse.csr_matrix) -> sparse.csr_matrix:
    """(I + correlation)⁻¹, all blocks of one size at a time."""
    labels = blocks_of(correlation)
    sizes = np.bincount(labels)[labels]
    order = np.lexsort((labels, sizes))
    values, rows, columns = [], [], []
    for size in np.unique(sizes).tolist():
        members = order[sizes[order] == size].reshape(-1, size)
        rows.append(np.repeat(members, size, axis=1).ravel())
        columns.append(np.tile(members, size).ravel())
        dense = np.asarray(correlation[rows[-1], columns[-1]]).reshape(-1, size, size)
        values.append(np.linalg.inv(dense + np.eye(size)).ravel())
    return sparse.csr_matrix(
        (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), correlation.shape
    )
