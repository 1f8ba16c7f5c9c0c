"""The sparse solver against dense linear algebra."""

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial import Delaunay

from trigpoint.core.solver.factor import Factor
from trigpoint.core.solver.fronts import FrontTree


def mesh(rng, count):
    places = rng.uniform(0, 1000, (count, 2))
    corners = Delaunay(places).simplices
    return places, corners.ravel(), np.roll(corners, 1, axis=1).ravel()


def star(rng, count):
    return rng.uniform(0, 1000, (count, 2)), np.zeros(count - 1, int), np.arange(1, count)


def landmarks(rng, count):
    places, a, b = mesh(rng, count)
    others = np.arange(3, count)
    return places, np.r_[a, np.tile(others, 3)], np.r_[b, np.repeat([0, 1, 2], len(others))]


def tree(rng, count):
    return rng.uniform(0, 1000, (count, 2)), np.arange(1, count), np.arange(count - 1) // 2


def islands(rng, count):
    a = np.arange(count - 1)
    return np.zeros((count, 2)), a[a % 7 > 0], a[a % 7 > 0] + 1


def graph_of(a, b, count):
    return sparse.coo_matrix((np.ones(len(a)), (a, b)), (count, count))


def normal_matrix(rng, a, b, count, decades):
    node = rng.permutation(np.repeat(np.arange(count), rng.integers(1, 4, count)))
    design = np.zeros((len(a), len(node)))
    for row, ends in enumerate(zip(a, b)):
        touched = np.isin(node, ends)
        design[row, touched] = rng.normal(size=touched.sum())
    design *= 10 ** rng.uniform(0, decades / 2, (len(a), 1))
    return node, design.T @ design + np.eye(len(node))


@pytest.mark.parametrize("shape", [mesh, star, landmarks, tree, islands])
@pytest.mark.parametrize("with_places", [True, False])
@pytest.mark.parametrize("decades", [0, 8])
def test_solution_and_selected_inverse_equal_the_dense_ones(shape, with_places, decades):
    rng = np.random.default_rng(decades)
    places, a, b = shape(rng, 400)
    node, normal = normal_matrix(rng, a, b, 400, decades)
    fronts = FrontTree(graph_of(a, b, 400), node, places if with_places else None)
    factor = Factor(fronts, sparse.csr_matrix(normal))
    inverse = np.linalg.inv(normal)
    right = rng.normal(size=(len(node), 3))
    rows, columns = np.nonzero(normal)
    size = np.sqrt(np.diag(inverse))

    assert len(fronts.fronts) > 4
    assert not len(factor.held)
    assert factor.solve(right) == pytest.approx(inverse @ right, abs=1e-6)
    assert factor.solve(right[:, 0]) == pytest.approx(inverse @ right[:, 0], abs=1e-6)
    error = factor.selected_inverse().at(rows, columns) - inverse[rows, columns]
    assert np.abs(error / size[rows] / size[columns]).max() < 1e-6


@pytest.mark.parametrize("shape", [mesh, star, landmarks, tree])
@pytest.mark.parametrize("with_places", [True, False])
def test_no_shape_makes_a_large_dense_block(shape, with_places):
    count = 6000
    places, a, b = shape(np.random.default_rng(1), count)
    if shape is tree and with_places:
        places = np.column_stack([np.modf(np.log2(np.arange(count) + 1))[0], np.zeros(count)])
    fronts = FrontTree(graph_of(a, b, count), np.arange(count), places if with_places else None)
    assert max(front.size for front in fronts.fronts) < 8 * count**0.5


def test_a_lost_pivot_names_its_unknown():
    chain = sparse.diags([-np.ones(299), np.r_[2.0, np.full(298, 2.0), 1.0], -np.ones(299)], [-1, 0, 1])
    loose_pair = np.array([[1.0, -1.0], [-1.0, 1.0]])
    matrix = sparse.block_diag([chain, loose_pair], format="csr")
    factor = Factor(FrontTree(abs(matrix), np.arange(302), None), matrix)
    assert factor.small_pivots().tolist() in ([300], [301])
    assert factor.softness == np.inf
    # A chain held at one end stretches by one for each link.
    assert factor.solve(np.eye(302)[299])[:300] == pytest.approx(np.arange(1, 301))
