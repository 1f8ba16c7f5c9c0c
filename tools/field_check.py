"""Runs the command on a folder of real instrument files. Each must be adjusted or refused in words."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from .package import lay_out

# Networks that must adjust straight from the file: the least degrees of freedom, and the greatest sigma0.
NETWORKS = {"network.GSI": (130, 1.0), "Trav_19leg.rw5": (70, 1.0), "20210205-3st.sdr": (30, 1.5)}


def faults(path: Path, folder: Path) -> list[str]:
    found = []
    for dimensions in ("2", "3"):
        words = ["adjust", str(path), "--dimensions", dimensions, "--blunders", "reject", "--json", "result.json"]
        done = subprocess.run([sys.executable, "-m", "trigpoint", *words], cwd=folder, capture_output=True, text=True)
        if done.returncode not in ((0,) if path.name in NETWORKS else (0, 2, 3)) or "Traceback" in done.stderr:
            found.append(f"{path.name} in {dimensions}D: {done.stderr}")
        elif path.name in NETWORKS:
            summary = json.loads((folder / "result.json").read_text(encoding="utf-8"))["summary"]
            print(f"{path.name} in {dimensions}D: {summary['dof']} degrees of freedom, sigma0 {summary['sigma0']:.2f}")
            if summary["dof"] < NETWORKS[path.name][0] or summary["sigma0"] > NETWORKS[path.name][1]:
                found.append(f"{path.name} in {dimensions}D does not fit as an instrument's measurements should")
    return found


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        lay_out(Path(scratch))
        paths = [
            path
            for path in sorted(Path(sys.argv[1]).resolve().rglob("*"))
            if path.suffix.lower() in (".gsi", ".sdr", ".rw5")
        ]
        sys.exit("\n".join(fault for path in paths for fault in faults(path, Path(scratch))) or None)
