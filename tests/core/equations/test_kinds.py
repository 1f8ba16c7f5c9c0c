import numpy as np
import pytest
from surveys import ANGULAR, true_value

from trigpoint.core.equations.system import Equations, Layout
from trigpoint.core.model.kinds import HAS_BACKSIGHT, IS_COORDINATE, Kind
from trigpoint.core.model.network import Observations


def equations(kind, **more):
    target = 0 if IS_COORDINATE[kind] else 1
    return Equations(
        Observations.of(kind, [0], [target], backsight=2 if HAS_BACKSIGHT[kind] else -1, **more), Layout(3, 1, 1)
    )


@pytest.mark.parametrize("kind", Kind, ids=lambda kind: kind.word)
@pytest.mark.parametrize("more", [{}, {"orientation": 0, "scale": 0}], ids=["plain", "turned and scaled"])
def test_partial_derivatives_are_the_numerical_ones(kind, more):
    system = equations(kind, details={"instrument_height": np.array([1.6]), "target_height": np.array([0.2])}, **more)
    for parameters in np.random.default_rng(1).uniform(-200, 200, (10, 11)) * np.r_[[1] * 9, 1e-2, 1e-5]:
        found = np.zeros(12)
        np.add.at(found, system.slots[0], system.evaluate(parameters)[1][0])
        numerical = [
            (system.evaluate(parameters + step)[0] - system.evaluate(parameters - step)[0])[0] / 2e-4
            for step in np.eye(11) * 1e-4
        ]
        assert found[:11] == pytest.approx(numerical, rel=1e-6, abs=1e-8)


@pytest.mark.parametrize(
    "word", ["distance", "direction", "angle", "azimuth", "slope_distance", "zenith", "height_difference"]
)
def test_values_are_those_of_plain_geometry(word):
    for places in np.random.default_rng(2).uniform(-200, 200, (10, 3, 3)):
        value = equations(Kind[word.upper()]).evaluate(np.r_[places.ravel(), 0, 0])[0][0]
        assert (np.degrees(value) % 360 if word in ANGULAR else value) == pytest.approx(true_value(word, *places))


def test_an_offset_is_positive_to_the_right():
    assert equations(Kind.OFFSET).evaluate(np.array([2.0, 30, 0, 0, 100, 0, 0, 0, 0, 0, 0]))[0] == pytest.approx([2.0])
