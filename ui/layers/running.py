"""One job on layers, from reading them to the layers-to-be. The dock and Processing both call this."""

from __future__ import annotations

from ...core.jobs import JOBS
from ...core.model.progress import Progress
from ...core.model.settings import Settings
from .inputs import Chosen
from .moving import check_parcels
from .products import Products


def run_job(name: str, chosen: Chosen, settings: Settings, progress: Progress) -> Products:
    job = JOBS[name]
    network, settings = chosen.read(settings, job.planned, progress.part(0.0, 0.35))
    for layer in chosen.observations:
        layer.table = None  # the cells are most of the memory
    result = job.run(network, settings, progress.part(0.35, 1.0))
    products = Products(result, chosen.crs, chosen.parcels)
    if result.parcels is not None:
        check_parcels(products)
    return products
