"""Nested dissection: cut a graph into Helmert blocks and the junctions between them.

All blocks of one level are cut at once, so the work is a few array passes for each level.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..model.units import Flags, Floats, Ints

# Below this many unknowns a dense block costs less than the bookkeeping of another cut.
LEAF_UNKNOWNS = 112


@dataclass
class Dissection:
    order: Ints  # the nodes, in the order of elimination
    ends: Ints  # where each block ends in `order`; children come before their parent
    parents: Ints  # -1 for a root


def dissect(
    graph: sparse.csr_matrix, sizes: Ints, places: Floats | None, tick: Callable[[], None] = lambda: None
) -> Dissection:
    """Order the nodes of a symmetric graph. `sizes` counts each node's unknowns."""
    count = graph.shape[0]
    upper = sparse.triu(graph, 1, format="coo")
    tails, heads = upper.row, upper.col
    if places is None or not np.isfinite(places).all():
        places = _places_from_links(graph)
    sweeps = [np.argsort(axis, kind="stable") for axis in places.T]

    part = np.zeros(count, np.int64)  # -1 once a node has its block
    block = np.zeros(count, np.int64)
    along = np.zeros(count)
    parents: list[Ints] = [np.array([-1])]
    first = 0
    while True:
        tick()
        parts = len(parents[-1])
        live = sweeps[0]
        weight = np.bincount(part[live], sizes[live], parts)
        members = np.bincount(part[live], minlength=parts)
        splits = (weight > LEAF_UNKNOWNS) & (members > 1)
        block[live] = first + part[live]
        if not splits.any():
            break
        part[live[~splits[part[live]]]] = -1
        inside = (part[tails] >= 0) & (part[heads] >= 0)
        tails, heads = tails[inside], heads[inside]
        sweeps = [sweep[part[sweep] >= 0] for sweep in sweeps]
        live = sweeps[0]

        far, axis = _best_halves(sweeps, part, np.where(splits, members, 0), tails, heads)
        crossing = far[tails] != far[heads]
        junction = _fewest_covering(tails[crossing], heads[crossing], far)
        # In order along the cut, a neighbouring block meets a junction in a few unbroken runs.
        along[junction] = places[junction, (axis[part[junction]] + 1) % places.shape[1]]

        part[live] = 2 * (np.cumsum(splits) - 1)[part[live]] + far[live]
        part[junction] = -1
        sweeps = [sweep[part[sweep] >= 0] for sweep in sweeps]
        sweeps = [sweep[np.argsort(part[sweep], kind="stable")] for sweep in sweeps]
        parents.append(np.repeat(first + np.flatnonzero(splits), 2))
        first += parts
    return _children_first(block, along, np.concatenate(parents))


def _best_halves(sweeps: list[Ints], part: Ints, members: Ints, tails: Ints, heads: Ints) -> tuple[Flags, Ints]:
    """Halve each part along the axis that cuts the fewest links."""
    middle = np.cumsum(members) - (members + 1) // 2
    halves = np.zeros((len(sweeps), len(part)), bool)
    cuts = []
    for half, sweep in zip(halves, sweeps):
        half[sweep] = np.arange(len(sweep)) >= middle[part[sweep]]
        cuts.append(np.bincount(part[tails[half[tails] != half[heads]]], minlength=len(members)))
    axis = np.argmin(cuts, axis=0)
    return halves[axis[part], np.arange(len(part))], axis


def _fewest_covering(tails: Ints, heads: Ints, far: Flags) -> Ints:
    """The fewest nodes that touch every cut link (König's theorem).

    Taking one bank of the cut instead would turn a point seen from everywhere into a dense block.
    """
    if not len(tails):
        return np.empty(0, np.int64)
    near_nodes, near = np.unique(np.where(far[tails], heads, tails), return_inverse=True)
    far_nodes, beyond = np.unique(np.where(far[tails], tails, heads), return_inverse=True)
    left, right = len(near_nodes), len(far_nodes)
    links = sparse.csr_matrix((np.ones(len(near), np.int8), (near, beyond)), (left, right))
    partner = csgraph.maximum_bipartite_matching(links, perm_type="column")
    single, paired = np.flatnonzero(partner < 0), np.flatnonzero(partner >= 0)
    source = left + right
    origins = np.concatenate([near, left + partner[paired], np.full(len(single), source)])
    goals = np.concatenate([left + beyond, paired, single])
    paths = sparse.csr_matrix((np.ones(len(origins)), (origins, goals)), (source + 1, source + 1))
    reached = np.zeros(source + 1, bool)
    reached[csgraph.breadth_first_order(paths, source, return_predecessors=False)] = True
    return np.concatenate([near_nodes[~reached[:left]], far_nodes[reached[left:source]]])


def _children_first(block: Ints, along: Floats, parents: Ints) -> Dissection:
    """Number the blocks depth first, leaving out the empty ones."""
    filled = np.bincount(block, minlength=len(parents)) > 0
    above = parents.tolist()
    children: dict[int, list[int]] = {}
    for index, parent in enumerate(above):
        if parent >= 0 and not filled[parent]:
            above[index] = above[parent]
        if filled[index]:
            children.setdefault(above[index], []).append(index)
    visits, waiting = [], list(children.get(-1, []))
    while waiting:
        visits.append(waiting.pop())
        waiting += children.get(visits[-1], [])
    visits.reverse()
    number = np.full(len(parents) + 1, -1)
    number[visits] = np.arange(len(visits))
    return Dissection(
        order=np.lexsort((along, number[block])),
        ends=np.cumsum(np.bincount(number[block], minlength=len(visits))),
        parents=number[np.array(above)[visits]],
    )


def _places_from_links(graph: sparse.csr_matrix) -> Floats:
    """Stand-in coordinates for a graph that has none.

    Two axes are differences of the hops to opposite extremes, which suits meshes.
    The third is a depth-first walk, which suits trees.
    """
    count = graph.shape[0]
    degree = np.diff(graph.indptr)
    # Through a hub every node is two hops from every other, so hops are counted without hubs.
    ordinary = sparse.diags((degree <= max(64, 8 * degree.mean())).astype(float))
    links = (ordinary @ graph.astype(float) @ ordinary).tocsr()
    pieces, piece = csgraph.connected_components(links, directed=False)

    def farthest(score: Floats) -> Ints:
        order = np.lexsort((score, piece))
        return order[np.cumsum(np.bincount(piece)) - 1]

    def hops(sources: Ints) -> Floats:
        return csgraph.dijkstra(links, indices=sources, unweighted=True, min_only=True)

    start = farthest(hops(farthest(np.zeros(count))))
    a = hops(start)
    b = hops(farthest(a))
    c = hops(farthest(np.minimum(a, b)))
    d = hops(farthest(c))
    apart = piece * 4.0 * count

    root = sparse.csr_matrix((np.ones(pieces), (np.zeros(pieces, int), start)), (1, count))
    rooted = sparse.bmat([[links, sparse.csr_matrix((count, 1))], [root, None]], format="csr")
    walk = np.empty(count)
    walk[_depth_first(csgraph.breadth_first_order(rooted, count)[1], count)] = np.arange(count)
    return np.column_stack([apart + a - b, apart + c - d, walk])


def _depth_first(predecessors: Ints, root: int) -> list[int]:
    """The nodes of a tree, each followed by its descendants. SciPy's walk is quadratic on a star."""
    children: list[list[int]] = [[] for _ in predecessors]
    for node, parent in enumerate(predecessors[:root].tolist()):
        children[parent].append(node)
    visits, waiting = [], children[root]
    while waiting:
        visits.append(waiting.pop())
        waiting += children[visits[-1]]
    return visits
