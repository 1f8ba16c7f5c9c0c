"""The shape of a factorisation: its dense fronts, and where each matrix entry falls in them.

It depends only on which unknowns are linked, so one analysis serves every iteration.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ..model.units import Floats, Ints
from .dissection import dissect

# Copying one block by slices costs about as much as this many entries by index.
ENTRIES_PER_SLICE = 500


class Front:
    """A run of unknowns that are eliminated together, and the later ones that they touch."""

    __slots__ = ("blocks", "border", "children", "entries", "in_parent", "own", "pivots", "size")

    def __init__(self, start: int, stop: int, border: Ints) -> None:
        self.own = slice(start, stop)
        self.border = border
        self.pivots = stop - start
        self.size = self.pivots + len(border)
        self.children: list[int] = []
        self.entries = slice(0, 0)  # this front's stretch of the pattern
        self.in_parent = border  # the border's positions in the parent's front
        self.blocks: list[tuple[tuple[slice, slice], tuple[slice, slice]]] = []

    def attach(self, parent_unknowns: Ints) -> None:
        at = self.in_parent = np.searchsorted(parent_unknowns, self.border)
        breaks = (np.flatnonzero(at[1:] != at[:-1] + 1) + 1).tolist()
        runs = len(breaks) + 1
        if runs * (runs + 1) // 2 * ENTRIES_PER_SLICE < len(at) ** 2:
            spans = [
                (slice(a, b), slice(int(at[a]), int(at[a]) + b - a)) for a, b in zip([0, *breaks], [*breaks, len(at)])
            ]
            self.blocks = [
                ((row[0], column[0]), (row[1], column[1])) for i, row in enumerate(spans) for column in spans[: i + 1]
            ]

    def add_to(self, parent: Floats, update: Floats) -> None:
        """Add the lower triangle of `update`, which spans the border, to the parent's front."""
        if self.blocks:
            for here, there in self.blocks:
                view = parent[there]
                view += update[here]
        else:
            parent.reshape(-1, order="F")[self._flat(len(parent))] += update.T

    def take_from(self, parent: Floats) -> Floats:
        """The lower triangle of the parent's front at this border."""
        if not self.blocks:
            return parent.reshape(-1, order="F").take(self._flat(len(parent))).T
        taken = np.zeros((len(self.border), len(self.border)), order="F")
        for here, there in self.blocks:
            taken[here] = parent[there]
        return taken

    def _flat(self, size: int) -> Ints:
        return np.add.outer(self.in_parent * size, self.in_parent)


class FrontTree:
    """The analysis of a symmetric pattern.

    Unknowns come in nodes (a point's coordinates, say) that share their links. `node` gives each
    unknown's node, `graph` the links between nodes, and `places` their positions, if they have any.
    """

    def __init__(
        self, graph: sparse.spmatrix, node: Ints, places: Floats | None, tick: Callable[[], None] = lambda: None
    ) -> None:
        self.size = len(node)
        self.fronts: list[Front] = []
        self.order = self.rank = self.slots = np.zeros(0, np.int64)
        self.pattern = sparse.csr_matrix((0, 0))
        if not self.size:
            return
        graph = (graph + graph.T + sparse.identity(graph.shape[0])).astype(bool).tocsr()
        sizes = np.bincount(node, minlength=graph.shape[0])
        cut = dissect(graph, sizes, places, tick)
        node_rank = np.empty_like(cut.order)
        node_rank[cut.order] = np.arange(len(cut.order))
        self.order = np.argsort(node_rank[node], kind="stable")
        self.rank = np.empty_like(self.order)
        self.rank[self.order] = np.arange(self.size)
        tick()

        # Row j lists the unknowns from j on that j is linked to, all in the order of elimination.
        later = sparse.triu(graph[cut.order][:, cut.order], format="csr")
        spread = sparse.csr_matrix(
            (np.ones(self.size, bool), node_rank[node][self.order], np.arange(self.size + 1)),
            (self.size, len(sizes)),
        )
        self.pattern = _from_diagonal(spread @ (later @ spread.T).sorted_indices())
        self.pattern.sort_indices()
        tick()
        self._grow(np.r_[0, np.cumsum(sizes[cut.order])][cut.ends].tolist(), cut.parents.tolist(), tick)

    def _grow(self, ends: list[int], parents: list[int], tick: Callable[[], None]) -> None:
        pointers, linked = self.pattern.indptr, self.pattern.indices
        column = np.repeat(np.arange(self.size, dtype=np.int32), np.diff(pointers))
        self.slots = np.empty(len(linked), np.int64)  # each entry's place in its front, column by column
        local = np.empty(self.size, np.int64)
        children: dict[int, list[int]] = {}
        for index, (start, stop) in enumerate(zip([0, *ends], ends)):
            tick()
            entries = slice(pointers[start], pointers[stop])
            below = [child for child in children.pop(index, []) if len(self.fronts[child].border)]
            touched = np.concatenate([linked[entries], *(self.fronts[child].border for child in below)])
            front = Front(start, stop, _distinct(touched[touched >= stop]))
            front.children, front.entries = below, entries
            unknowns = np.concatenate([np.arange(start, stop), front.border])
            local[unknowns] = np.arange(front.size)
            self.slots[entries] = local[linked[entries]] + (column[entries] - np.int64(start)) * front.size
            for child in below:
                self.fronts[child].attach(unknowns)
            children.setdefault(parents[index], []).append(index)
            self.fronts.append(front)

    @property
    def factor_bytes(self) -> int:
        """The memory that the factor takes, with room for the largest front while it is worked on."""
        largest = max((front.size for front in self.fronts), default=0)
        return 8 * (sum(front.pivots * front.size for front in self.fronts) + 3 * largest**2)

    def entries_of(self, matrix: sparse.spmatrix) -> Floats:
        """A symmetric matrix's values at the pattern, in the pattern's order."""
        matrix = matrix.tocsr()
        matrix.sum_duplicates()
        rows = np.repeat(self.order.astype(np.int32), np.diff(self.pattern.indptr))
        return sample(matrix, rows, self.order.astype(np.int32)[self.pattern.indices])


def sample(matrix: sparse.csr_matrix, rows: Ints, columns: Ints) -> Floats:
    """The entries at these rows and columns, pair by pair."""
    return np.asarray(matrix[rows, columns]).ravel() if len(rows) else np.zeros(0)


def _distinct(values: Ints) -> Ints:
    values.sort()
    keep = np.ones(len(values), bool)
    keep[1:] = values[1:] != values[:-1]
    return values[keep].astype(np.int64)


def _from_diagonal(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    """The upper triangle, without the detour through another format that `sparse.triu` takes."""
    rows = np.repeat(np.arange(matrix.shape[0], dtype=np.int32), np.diff(matrix.indptr))
    keep = matrix.indices >= rows
    pointers = np.r_[0, np.cumsum(np.bincount(rows[keep], minlength=matrix.shape[0]))]
    return sparse.csr_matrix((matrix.data[keep], matrix.indices[keep], pointers), matrix.shape)
