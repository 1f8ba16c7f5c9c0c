"""The steps of the tutorial and of each job's page, with a picture after each."""

from __future__ import annotations

import os
import sys
from pathlib import Path

sys.path.insert(0, os.environ["TRIGPOINT_ROOT"])

from qgis.PyQt.QtWidgets import QDockWidget

from tools.desktop import Desk, run_and_exit

FOLDER = Path(os.environ["TRIGPOINT_ROOT"], "docs", "images")


def main() -> None:
    desk = Desk()
    desk.window.findChild(QDockWidget, "Browser").hide()
    dock = desk.dock
    FOLDER.mkdir(exist_ok=True)
    desk.wait()
    desk.click(dock.data.try_example)
    desk.picture(FOLDER / "verdict.png")
    desk.click_row("findings", 0)
    desk.click(dock.result.switch)
    desk.picture(FOLDER / "suspect.png")
    desk.click(dock.go)
    desk.picture(FOLDER / "again.png", dock)
    dock.tabs.setCurrentWidget(dock.data)
    desk.picture(FOLDER / "data.png", dock)

    dock.set("leave_out", "")
    desk.choose(dock.jobs, "misclosures")
    desk.click(dock.go)
    desk.iface.mapCanvas().zoomToFullExtent()
    desk.picture(FOLDER / "misclosures.png")

    desk.start_afresh()
    desk.example("traverse")
    desk.choose(dock.result.tables, "sheet")
    desk.picture(FOLDER / "traverse.png")

    desk.start_afresh()
    desk.choose(dock.jobs, "design")
    desk.click(dock.data.plan_chain)
    desk.accept()
    dock.set("required_accuracy", 1200.0)
    desk.click(dock.go)
    desk.choose(dock.result.tables, "proposals")
    desk.picture(FOLDER / "design.png")

    desk.start_afresh()
    desk.example("village")
    desk.picture(FOLDER / "parcels.png")


run_and_exit(main)
