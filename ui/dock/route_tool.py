"""A map tool: each click adds the nearest point's name to the route."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.model.network import Network
from ...core.report.drawing import NOTABLE
from ..layers.crs import transformed

REACH = 20  # pixels


class RouteTool(QgsMapTool):
    picked = pyqtSignal(list)

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.names: list[str] = []
        self.places = np.zeros((0, 2))
        self.route: list[int] = []
        self.band: QgsRubberBand | None = None

    def begin(self, network: Network, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> None:
        goal = self.canvas().mapSettings().destinationCrs()
        self.places = transformed(
            network.plane.on_map(network.points.position[:, :2]), crs, goal, project.transformContext(), ""
        )
        self.names, self.route = network.points.ids, []
        self.canvas().setMapTool(self)
        self.band = QgsRubberBand(self.canvas())
        self.band.setColor(QColor(NOTABLE))
        self.band.setWidth(3)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton or self.band is None:
            self.canvas().unsetMapTool(self)
            return
        gaps = np.nan_to_num(np.hypot(*(self.places - [event.mapPoint().x(), event.mapPoint().y()]).T), nan=np.inf)
        nearest = int(np.argmin(gaps))
        if gaps[nearest] <= REACH * self.canvas().mapUnitsPerPixel() and self.route[-1:] != [nearest]:
            self.route.append(nearest)
            self.band.setToGeometry(
                QgsGeometry.fromPolylineXY([QgsPointXY(*place) for place in self.places[self.route].tolist()])
            )
            self.picked.emit([self.names[point] for point in self.route])

    def deactivate(self) -> None:
        if self.band is not None:
            self.canvas().scene().removeItem(self.band)
            self.band = None
        super().deactivate()
