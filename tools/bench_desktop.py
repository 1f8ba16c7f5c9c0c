"""The benchmark's part inside the QGIS desktop."""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

sys.path.insert(0, os.environ["TRIGPOINT_ROOT"])

import processing
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from tools.desktop import Desk, run_and_exit


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def main() -> None:
    desk, folder = Desk(), Path(os.environ["TRIGPOINT_DATA"])
    files = {"INPUT": str(folder / "points.csv"), "MORE_FILES": [str(folder / "observations.csv")], "CRS": "EPSG:32636"}
    layers = {name: str(folder / f"{name}.gpkg") for name in ("POINTS", "OBSERVATIONS")}
    processing.run("trigpoint:import", {**files, **{f"OUTPUT_{name}": path for name, path in layers.items()}})
    desk.iface.mapCanvas().setRenderFlag(False)
    desk.project.addMapLayers([QgsVectorLayer(path, name) for name, path in layers.items()])
    dock, ticks, clock = desk.dock, [time.perf_counter()], QTimer()
    desk.wait()
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))

    def run(cancel_after: float = 0.0) -> float:
        dock.go.click()
        desk.pause(cancel_after)
        start = time.perf_counter()
        if cancel_after:
            dock.stop.click()
        while dock.runner.busy:
            desk.pause()
        return time.perf_counter() - start

    ticks[:] = [time.perf_counter()]
    clock.start(10)
    found = {"dock, temporary layers": min(run() for _ in range(3))}
    clock.stop()
    found["longest pause of the window"] = max(b - a for a, b in zip(ticks, ticks[1:]))
    found["slowest Cancel"] = max(run(found["dock, temporary layers"] * share / 10) for share in range(1, 10))
    dock.data.output.setFilePath(str(folder / "saved.gpkg"))
    found["dock, saved with styles"] = min(run() for _ in range(2))
    for label, place in (("temporary layers", "TEMPORARY_OUTPUT"), ("GeoPackages", str(folder / "{}.out.gpkg"))):
        outputs = {f"OUTPUT_{name}": place.format(name) for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")}
        found[f"Processing, {label}"] = min(
            timed(partial(processing.run, "trigpoint:adjust", {**layers, **outputs})) for _ in range(2)
        )
    print(json.dumps(found))


run_and_exit(main)
