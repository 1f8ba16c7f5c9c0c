"""Works the plugin as a user would. It runs inside the QGIS desktop, for the tests and the screenshots."""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox


def run_and_exit(work: Callable[[], Any]) -> None:
    """Once the desktop is up. What `work` returns is the exit status."""

    def run() -> None:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        try:
            status = int(work() or 0)
        except Exception:
            traceback.print_exc()
            status = 1
        print(end="", flush=True)
        os._exit(status)

    QTimer.singleShot(500, run)


class Desk:
    def __init__(self) -> None:
        self.iface, self.project = utils.iface, QgsProject.instance()
        self.window = self.iface.mainWindow()
        self.window.setGeometry(0, 0, 1366, 700)  # what a title bar and a task bar leave of 1366 × 768
        self.iface.messageBar().clearWidgets()

    @property
    def workbench(self) -> Any:
        return utils.plugins["trigpoint"].workbench

    @property
    def dock(self) -> Any:
        if self.workbench.dock is None or not self.workbench.dock.isVisible():
            self.workbench.button.trigger()
        return self.workbench.dock

    def pause(self, seconds: float = 0.02) -> None:
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            QgsApplication.processEvents()
            QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.005)

    def wait(self, seconds: float = 120) -> None:
        """Until the dock and the map have nothing left to do."""
        end, dock = time.monotonic() + seconds, self.dock
        self.pause()
        while dock.runner.busy or dock.preview.busy or self.iface.mapCanvas().isDrawing():
            if time.monotonic() > end:
                raise TimeoutError("the dock is still busy")
            self.pause()

    def click(self, button: Any, wait: bool = True) -> None:
        if not (button.isVisible() and button.isEnabled()):
            raise RuntimeError(f"{button.text()!r} cannot be clicked")
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
        if wait:
            self.wait()

    def choose(self, combo: Any, data: str) -> None:
        if combo.findData(data) < 0:
            raise RuntimeError(f"{data!r} is not on offer")
        combo.setCurrentIndex(combo.findData(data))
        combo.activated.emit(combo.currentIndex())
        self.wait()

    def click_row(self, table: str, row: int) -> None:
        """The row as the dock shows it, from the top."""
        page = self.dock.result
        self.choose(page.tables, table)
        spot = page.view.visualRect(page.view.model().index(row, 0)).center()
        QTest.mouseClick(page.view.viewport(), Qt.MouseButton.LeftButton, pos=spot)
        self.wait()

    def example(self, name: str) -> None:
        self.dock.surveys.load_example(name)
        self.wait()

    def dialog(self) -> QDialog:
        self.pause(0.1)
        return next(each for each in self.window.findChildren(QDialog) if each.isVisible())

    def accept(self) -> None:
        buttons = self.dialog().findChild(QDialogButtonBox)
        self.click(buttons.button(QDialogButtonBox.StandardButton.Ok))

    def more(self, words: str) -> None:
        """Pick from the result's menu."""
        menu = self.dock.result.menu
        menu.aboutToShow.emit()
        next(action for action in menu.actions() if words in action.text()).trigger()
        self.wait()

    def start_afresh(self) -> None:
        for layer in self.project.mapLayers().values():
            layer.rollBack()
        self.project.clear()
        self.iface.messageBar().clearWidgets()
        self.wait()

    def picture(self, path: Path, widget: Any = None) -> None:
        self.pause(0.4)
        self.wait()
        (widget or self.window).grab().save(str(path))
