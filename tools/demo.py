"""Installs the zip in a throwaway profile, and adjusts the town example from GeoPackage layers."""

from __future__ import annotations

import shutil

from .package import ROOT
from .profile import Profile


def main() -> None:
    folder = ROOT / "build" / "demo"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    profile, example = Profile(folder), ROOT / "examples" / "town"
    points, observations = folder / "points.gpkg", folder / "observations.gpkg"
    profile.process(
        "trigpoint:import",
        INPUT=example / "points.csv",
        MORE_FILES=example / "observations.csv",
        CRS="EPSG:32636",
        OUTPUT_POINTS=points,
        OUTPUT_OBSERVATIONS=observations,
    )
    made = profile.process(
        "trigpoint:adjust",
        POINTS=points,
        OBSERVATIONS=observations,
        MEASURED="grid",
        BLUNDERS="reject",
        OUTPUT_GEOPACKAGE=folder / "result.gpkg",
        OUTPUT_REPORT=folder / "report.html",
    )
    print(f"{made['VERDICT']}\n\nLayers: {made['OUTPUT_GEOPACKAGE']}\nReport: {made['OUTPUT_REPORT']}")


if __name__ == "__main__":
    main()
