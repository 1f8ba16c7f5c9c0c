import numpy as np
import pytest
from surveys import Dense, Survey, by_id, messages, named, random_survey, table

import trigpoint
from trigpoint.core.formats.load import Inputs, build_network


@pytest.mark.parametrize(
    ("style", "defect"),
    [("total-station", 3), ("triangulation", 4), ("deeds", 2), ("braced", 3), ("spatial", 4), ("levelling", 1)],
)
def test_a_free_network_is_the_minimum_norm_solution(style, defect):
    survey = random_survey(style, 9, seed=1, control=0)
    axes = {"spatial": (0, 1, 2), "levelling": (2,)}.get(style, (0, 1))
    result, dense = survey.adjust(sketch=0, datum="all"), Dense(survey, axes=axes)
    assert (result.summary["defect"], result.summary["dof"]) == (defect, dense.dof)
    for name, point in by_id(result).items():
        assert [point["enh"[axis]] for axis in axes] == pytest.approx(dense.place(name)[list(axes)], abs=1e-5)
        sigmas = 1000 * dense.sigma0 * np.sqrt(dense.block(name).diagonal())
        assert [point[f"sigma_{'enh'[axis]}_mm"] for axis in axes] == pytest.approx(sigmas, rel=1e-3)


def test_chosen_points_carry_the_datum_and_the_residuals_do_not_depend_on_it():
    survey = random_survey("total-station", 16, control=0)
    everywhere = survey.adjust(datum="all")
    survey.roles = dict.fromkeys(["P0", "P1", "P5"], "datum")
    result = survey.adjust()
    carriers = result.points["role"] == "datum"
    assert [result.points[name][carriers].sum() for name in ("shift_e_mm", "shift_n_mm")] == pytest.approx(
        [0, 0], abs=1e-3
    )
    assert result.observations["residual"] == pytest.approx(everywhere.observations["residual"], abs=1e-3)


def test_with_no_control_at_all_the_network_is_free_and_the_user_is_told():
    result = random_survey("total-station", 9, control=0).adjust(sketch=None)
    assert result.summary["defect"] == 3
    assert "arbitrary" in messages(result, "free-network")


def adjusted(points, rows, **settings):
    chosen = trigpoint.Settings(**settings)
    return trigpoint.adjust(
        build_network(Inputs([table("points", points)], [table("observations", rows)]), chosen), chosen
    )


def test_weighted_control_shares_a_misfit_by_its_weights():
    points = [
        {"id": "A", "e": 0, "n": 0, "role": "fixed"},
        {"id": "B", "e": 100, "n": 0, "role": "weighted", "sigma_e": 8, "sigma_n": 8},
    ]
    result = adjusted(
        points, [{"kind": "distance", "from": "A", "to": "B", "value": 100.010, "sigma": 4}], precision="apriori"
    )
    assert by_id(result)["B"]["e"] == pytest.approx(100.008)
    assert by_id(result)["B"]["sigma_e_mm"] == pytest.approx((1 / 64 + 1 / 16) ** -0.5)
    assert by_id(result, "control")["B"]["shift_e_mm"] == pytest.approx(8)


def test_a_partly_fixed_point_keeps_that_coordinate():
    survey = random_survey("total-station", 9, control=1)
    survey.roles["P8"] = "fixed_e"
    result = survey.adjust()
    point = by_id(result)["P8"]
    assert (point["role"], point["e"], point["sigma_e_mm"]) == ("fixed_e", survey.truth["P8"][0], 0)
    assert point["sigma_n_mm"] > 1
    assert result.summary["sigma0"] == pytest.approx(survey.adjust(datum="all").summary["sigma0"])


def test_position_and_height_are_fixed_separately():
    survey = random_survey("spatial", 9, control=0)
    survey.roles = {"P0": "fixed_en", "P8": "fixed_en", "P4": "fixed_h"}
    points = by_id(survey.adjust())
    assert points["P0"]["sigma_e_mm"] == points["P4"]["sigma_h_mm"] == 0
    assert min(points["P0"]["sigma_h_mm"], points["P4"]["sigma_e_mm"]) > 0.5


def test_correlated_vectors_give_the_generalised_mean():
    rng = np.random.default_rng(0)
    roots, vectors = rng.normal(0, 5, (3, 3, 3)), np.array([300, 200, 10]) + rng.normal(0, 0.004, (3, 3))
    covariances = roots @ roots.transpose(0, 2, 1) + 4 * np.eye(3)
    rows = [
        {
            "kind": "gnss",
            "from": "A",
            "to": "P",
            **dict(zip(("de", "dn", "dh"), vector)),
            **{f"cov_{'enh'[i]}{'enh'[j]}": cov[i, j] for i in range(3) for j in range(i, 3)},
        }
        for vector, cov in zip(vectors, covariances)
    ]
    result = adjusted([{"id": "A", "e": 0, "n": 0, "h": 0}], rows, precision="apriori")
    weights = np.linalg.inv(covariances)
    total = np.linalg.inv(weights.sum(axis=0))
    point = by_id(result)["P"]
    assert [point[axis] for axis in "enh"] == pytest.approx(total @ np.einsum("kij,kj->i", weights, vectors), abs=1e-8)
    assert [point[f"sigma_{axis}_mm"] for axis in "enh"] == pytest.approx(np.sqrt(total.diagonal()))
    assert result.observations["redundancy"].sum() == pytest.approx(6)


def test_levelling_lines_are_weighted_by_their_lengths():
    rows = [
        {"from": "A", "to": "P", "dh": 1.000, "length": 1000},
        {"from": "A", "to": "P", "dh": 1.004, "length": 3000},
    ]
    assert by_id(adjusted([{"id": "A", "h": 10}], rows))["P"]["h"] == pytest.approx(11.001)


def test_a_height_that_nothing_reaches_is_named():
    survey = Survey({"A": [0, 0, 1], "P": [9, 9, 2], "Q": [5, 1, 3], "R": [7, 3, 4]}, {"A": "fixed"})
    for line in ("A P", "P A", "Q R"):
        survey.measure("height_difference", *line.split())
    assert named(survey.adjust(sketch=None), "undetermined") == {"Q", "R"}
