"""Time, memory and yardsticks by size, shape and stage. `make bench SIZES="10000 100000"`."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .networks import SHAPES, district
from .package import ROOT, lay_out
from .profile import Profile

# Run in a process of its own, like the command, but noting when each stage begins.
STAGES = """
import gc, json, sys, time
gc.set_threshold(1_000_000, 100, 100)
marks = [("Starting Python's libraries", time.perf_counter())]
def note(share, stage):
    if stage and stage != marks[-1][0]:
        marks.append((stage, time.perf_counter()))
from pathlib import Path
import trigpoint, trigpoint.command.run
from trigpoint.core.formats import saving
note(0, "Reading")
network = trigpoint.read(points="points.csv", observations="observations.csv")
result = trigpoint.adjust(network, None, note)
note(1, "Writing")
saving.save(saving.table_files(result, Path("out")))
note(1, "end")
print(json.dumps([(a[0], b[1] - a[1]) for a, b in zip(marks, marks[1:])]))
"""


def yardstick(count: int) -> float:
    """Seconds for SciPy's sparse LU of the district's normal matrix. It tells how quick this machine is just now."""
    side = round(count**0.5)
    along, same = sparse.eye(side, k=1), sparse.eye(side)
    links = sparse.kron(same, along) + sparse.kron(along, same) + sparse.kron(along, along)
    normal = (
        sparse.kron(links + links.T + sparse.eye(side**2), np.ones((3, 3))) + 100 * sparse.eye(3 * side**2)
    ).tocsc()
    times = []
    for _ in range(3 if count <= 100_000 else 1):
        start = time.perf_counter()
        splu(normal, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        times.append(time.perf_counter() - start)
    return min(times)


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.environment = {**os.environ, "PYTHONPATH": str(lay_out(folder).parent), "OPENBLAS_NUM_THREADS": "1"}
        subprocess.run([sys.executable, "-m", "compileall", "-q", str(folder / "trigpoint")], check=True)  # as pip does

    def command(self, *words: str, runs: int) -> tuple[float, float]:
        """The best time from start to exit, and the megabytes used."""
        measured = []
        for _ in range(runs):
            start = time.perf_counter()
            files = ["--points", "points.csv", "--observations", "observations.csv", "--out", "out"]
            child = subprocess.Popen(
                [sys.executable, "-m", "trigpoint", *words, *files],
                cwd=self.folder,
                env=self.environment,
                stderr=subprocess.DEVNULL,
            )
            _, status, usage = os.wait4(child.pid, 0)
            if status:
                sys.exit(f"trigpoint {' '.join(words)} failed")
            measured.append((time.perf_counter() - start, usage.ru_maxrss / 1024))
        return min(measured)

    def size(self, count: int) -> None:
        # Beyond this the yardstick itself would need more memory than the adjustment.
        unit, runs = yardstick(count) if count <= 300_000 else float("nan"), 3 if count <= 20_000 else 1
        print(f"\n{count:,} points; a yardstick is {unit:.2f} s")
        print(f"{'':34}{'observations':>13}{'seconds':>9}{'yardsticks':>12}{'MB':>7}{'µs each':>9}")

        def line(label: str, rows: int, seconds: float, megabytes: float) -> None:
            print(
                f"{label:34}{rows:13,}{seconds:9.2f}{seconds / unit:12.1f}{megabytes:7.0f}{1e6 * seconds / rows:9.1f}",
                flush=True,
            )

        for shape, make in list(SHAPES.items())[: None if count <= 20_000 else 2 if count <= 300_000 else 1]:
            made = make(count)
            made.write(self.folder)
            rows, words = len(made.rows) * (2 if made.parcels else 1), ["--parcels", "parcels.csv"] * bool(made.parcels)
            del made
            line(
                shape,
                rows,
                *self.command("adjust", *words, *["--blunders", "reject"] * ("rejected" in shape), runs=runs),
            )
            if shape == "district" and count <= 300_000:
                done = subprocess.run(
                    [sys.executable, "-c", STAGES],
                    cwd=self.folder,
                    env=self.environment,
                    capture_output=True,
                    check=True,
                )
                for stage, seconds in json.loads(done.stdout):
                    print(f"  {stage:45}{seconds:9.2f}{seconds / unit:12.1f}")
            if shape == "district" and count <= 20_000:
                line("district, misclosures", rows, *self.command("misclosures", runs=1))
                self.in_qgis(unit)

    def in_qgis(self, unit: float) -> None:
        """From GeoPackage layers to result layers, in the desktop."""
        with tempfile.TemporaryDirectory() as folder:
            done = Profile(Path(folder)).desktop(
                ROOT / "tools" / "bench_desktop.py", TRIGPOINT_ROOT=str(ROOT), TRIGPOINT_DATA=str(self.folder)
            )
        if done.returncode:
            sys.exit(done.stdout + done.stderr)
        for label, seconds in json.loads(done.stdout.splitlines()[-1]).items():
            print(f"  QGIS: {label:39}{seconds:9.2f}{seconds / unit:12.1f}", flush=True)


def main(sizes: list[int]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for count in sizes or [10_000, 100_000]:
            bench.size(count)
        if not sizes:
            district(2500).write(bench.folder)
            print(
                "\n2,500 points by correlates: {:.1f} s, {:.0f} MB".format(
                    *bench.command("adjust", "--method", "correlate", runs=1)
                )
            )


if __name__ == "__main__":
    main([int(word) for word in sys.argv[1:]])
