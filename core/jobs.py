"""The jobs. The dock, Processing, the command and the Python API all call these."""

from __future__ import annotations

from .methods.derived import wanted_functions
from .methods.parametric import solve
from .methods.results import result_of
from .model.network import Network
from .model.progress import Callback, Progress
from .model.result import Result
from .model.settings import Settings


def adjust(network: Network, settings: Settings | None = None, progress: Callback | None = None) -> Result:
    """Adjust a network by least squares. The network is not changed."""
    settings = settings or Settings()
    wanted_functions(network, settings.derive)  # refuse a bad request before the long work
    outcome = solve(network, settings, Progress(progress))
    result = result_of(outcome)
    outcome.fit.adjustment.release()
    return result
