"""Multifrontal Cholesky factorisation on dense LAPACK blocks, and its selected inverse."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..model.units import Floats, Ints
from .fronts import FrontTree, sample

# A pivot this small beside its unknown's scale is rounding error.
LOST_PIVOT = 1e-14


class Factor:
    """L·Lᵀ of a symmetric positive semi-definite matrix.

    An unknown whose pivot is lost is held where it is and listed in `held`, so the factorisation
    always completes and the caller can say which unknown is weak. Pivots are measured against
    `scale`, which is the diagonal unless given.
    """

    def __init__(
        self,
        tree: FrontTree,
        matrix: sparse.spmatrix,
        scale: Floats | None = None,
        tick: Callable[[], None] = lambda: None,
        lost: float = LOST_PIVOT,
    ) -> None:
        self.tree = tree
        scale = matrix.diagonal() if scale is None else scale
        self.scale = np.where(scale > 0, scale, 1.0)
        self._blocks: list[tuple[Floats, Floats]] = []
        entries = tree.entries_of(matrix)
        ordered_scale = self.scale[tree.order]
        floor = np.sqrt(lost * ordered_scale)
        pivots = np.empty(tree.size)
        held: list[int] = []
        updates: dict[int, Floats] = {}
        for index, front in enumerate(tree.fronts):
            tick()
            p = front.pivots
            flat = np.zeros(front.size**2)
            flat[tree.slots[front.entries]] = entries[front.entries]
            dense = flat.reshape((front.size, front.size), order="F")
            for child in front.children:
                tree.fronts[child].add_to(dense, updates.pop(child))
            top, lost_here = _cholesky(dense[:p, :p], floor[front.own], ordered_scale[front.own])
            held += [front.own.start + at for at in lost_here]
            pivots[front.own] = top.diagonal()
            side = dense[p:, :p]
            if len(side):
                side = blas.dtrsm(1.0, top, side, side=1, lower=1, trans_a=1)
                updates[index] = blas.dsyrk(-1.0, side, beta=1.0, c=dense[p:, p:], lower=1)
            self._blocks.append((top, side if len(side) else np.zeros((0, p))))
        self.held: Ints = tree.order[held]
        # For each unknown, the share of its scale left once the earlier ones are eliminated.
        self.pivots: Floats = pivots[tree.rank] ** 2 / self.scale
        self.pivots[self.held] = 0.0

    def small_pivots(self, below: float = 1e-10) -> Ints:
        """The unknowns that the matrix hardly holds, weakest first."""
        small = np.flatnonzero(self.pivots < below)
        return small[np.argsort(self.pivots[small])]

    def solve(self, right: Floats, tick: Callable[[], None] = lambda: None) -> Floats:
        """The inverse times a vector, or times each column of a matrix."""
        x = np.asarray(right, float)[self.tree.order]
        if not x.size:
            return x
        steps = list(zip(self.tree.fronts, self._blocks))
        for front, (top, side) in steps:
            own = x[front.own]
            if own.any():  # a function of a few points touches only the fronts above them
                own = x[front.own] = _triangular(top, own, transposed=False)
                x[front.border] -= side.dot(own)
        for front, (top, side) in reversed(steps):
            tick()
            x[front.own] = _triangular(top, x[front.own] - side.T.dot(x[front.border]), transposed=True)
        return x[self.tree.rank]

    @cached_property
    def softness(self) -> float:
        """Roughly the largest entry of the scaled inverse: enormous if the matrix is singular.

        Rounding can leave every pivot of a singular matrix looking healthy; this does not miss it.
        """
        if len(self.held):
            return np.inf
        root = np.sqrt(self.scale)
        push = np.random.default_rng(0).standard_normal(self.tree.size)
        return float(np.abs(root * self.solve(root * push)).max(initial=0.0))

    def selected_inverse(self, tick: Callable[[], None] = lambda: None) -> SelectedInverse:
        """The exact inverse at every linked pair of unknowns (Takahashi), from the root down."""
        tree = self.tree
        entries = np.empty(len(tree.slots))
        borders: dict[int, Floats] = {}
        for index in reversed(range(len(tree.fronts))):
            tick()
            front, (top, side) = tree.fronts[index], self._blocks[index]
            p = front.pivots
            # A leaf hands nothing down, so it needs only its own columns.
            dense = np.empty((front.size, front.size if front.children else p), order="F")
            corner = lapack.dpotri(top, lower=1)[0]
            if len(side):
                border = borders.pop(index)
                spread = blas.dtrsm(1.0, top, side, side=1, lower=1)
                cross = dense[p:, :p] = blas.dsymm(-1.0, border, spread, lower=1)
                corner = blas.dgemm(-1.0, spread, cross, beta=1.0, c=corner, trans_a=1, overwrite_c=1)
                if front.children:
                    dense[p:, p:] = border
            dense[:p, :p] = corner
            entries[front.entries] = dense.reshape(-1, order="F")[tree.slots[front.entries]]
            for child in front.children:
                borders[child] = tree.fronts[child].take_from(dense)
        return SelectedInverse(tree, entries)


class SelectedInverse:
    """Entries of the inverse at linked unknowns. Other pairs need `Factor.solve`."""

    def __init__(self, tree: FrontTree, entries: Floats) -> None:
        pointers = np.r_[tree.pattern.indptr, len(entries)].astype(tree.pattern.indptr.dtype)
        self._upper = sparse.csr_matrix((entries, tree.pattern.indices, pointers), (tree.size + 1, tree.size + 1))
        self._rank = np.r_[tree.rank, tree.size].astype(np.int32)

    def at(self, rows: Ints, columns: Ints) -> Floats:
        """The entries at these pairs; the index -1 stands for a constant and gives 0."""
        a, b = self._rank[rows], self._rank[columns]
        return sample(self._upper, np.minimum(a, b).ravel(), np.maximum(a, b).ravel()).reshape(a.shape)

    def times(self, columns: Ints, values: Floats) -> Floats:
        """For each row of `columns`, the inverse's block at those unknowns times that row of `values`."""
        product = np.zeros(values.shape, order="F")
        diagonal = self._upper.diagonal()
        for i in range(columns.shape[1]):
            product[:, i] += diagonal[self._rank[columns[:, i]]] * values[:, i]
            for j in range(i):
                entry = self.at(columns[:, i], columns[:, j])
                product[:, i] += entry * values[:, j]
                product[:, j] += entry * values[:, i]
        return product


def row_products(left: sparse.csr_matrix, right: sparse.csr_matrix, entry: Callable[[Ints, Ints], Floats]) -> Floats:
    """The diagonal of left · Z · rightᵀ, where `entry` gives Z at pairs of unknowns. Each row's must be linked."""
    row = np.repeat(np.arange(left.shape[0]), np.diff(left.indptr))
    counts = np.diff(right.indptr)[row]
    first = np.repeat(np.arange(left.nnz), counts)
    second = np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts) + right.indptr[row[first]]
    products = left.data[first] * entry(left.indices[first], right.indices[second]) * right.data[second]
    return np.bincount(row[first], products, left.shape[0])


def _cholesky(block: Floats, floor: Floats, scale: Floats) -> tuple[Floats, list[int]]:
    held: list[int] = []
    while True:
        top, failed = lapack.dpotrf(block, lower=1, clean=0)
        small = top.diagonal() < floor
        if not failed and not small.any():
            return top, held
        small[failed - 1 if failed else len(small) :] = True
        at = int(small.argmax())
        if held.count(at) > 40:
            raise FloatingPointError("the matrix is not finite")
        block[at, at] += scale[at] * 4.0 ** held.count(at)
        held.append(at)


def _triangular(top: Floats, right: Floats, transposed: bool) -> Floats:
    if right.ndim == 1:
        return blas.dtrsv(top, right, lower=1, trans=int(transposed))
    # Solving from the right works on the transpose, which is already in LAPACK's order.
    return blas.dtrsm(1.0, top, right.T, side=1, lower=1, trans_a=int(not transposed)).T
