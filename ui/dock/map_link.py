"""Keeps the selection in the dock's table and that on the map the same."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsRectangle
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...core.model.units import Floats, Ints
from ...core.report.drawing import usual_sight
from ..layers.crs import transformed
from ..layers.group import PRODUCT, result_layer, result_layers
from ..layers.products import Products
from ..layers.reading import LINES
from .subjects import Subjects

MOST_MARKED = 200


class MapLink(QObject):
    selected = pyqtSignal(str, object)  # on the map: a table's name, and its rows

    def __init__(self, parent: QObject, canvas: Any, project: QgsProject) -> None:
        super().__init__(parent)
        self.canvas, self.project = canvas, project
        self.products: Products | None = None
        self._watched: list[str] = []
        self._leading = False
        self._band: QgsRubberBand | None = None

    def watch(self, products: Products | None) -> None:
        self._mark()
        for layer in filter(None, map(self.project.mapLayer, self._watched)):
            layer.selectionChanged.disconnect(self._map_changed)
        self.products = products
        layers = [] if products is None else result_layers(self.project, products.result.job)
        self._watched = [layer.id() for layer in layers]
        for layer in layers:
            layer.selectionChanged.connect(self._map_changed)

    def _map_changed(self, *_: object) -> None:
        if self._leading or self.products is None:
            return
        self._mark()
        layer = self.sender()
        name, rows = layer.customProperty(PRODUCT), np.array(layer.selectedFeatureIds(), int) - 1
        if name in self.products.rows:  # an ellipse or an arrow stands for its point
            name, rows = "points", self.products.rows[name][rows]
        self.selected.emit(name, rows)

    def lead(self, name: str, rows: Ints, about: Subjects) -> None:
        """Select on the map what was selected in the table, and bring it into view."""
        if self.products is None:
            return
        wanted = {
            "observations": about.observations,
            "points": about.points[: 0 if len(about.observations) else None],
            name: rows,
        }
        self._leading = True
        for layer in filter(None, map(self.project.mapLayer, self._watched)):
            ids = (wanted.get(layer.customProperty(PRODUCT), rows[:0]) + 1).tolist()
            if ids or layer.selectedFeatureCount():
                layer.selectByIds(ids)
        self._leading = False
        self.zoom(about.places)
        marked = "observations" if len(about.observations) else name
        self._mark(result_layer(self.project, self.products.result.job, marked), wanted[marked])

    def _mark(self, layer: Any = None, rows: Ints | None = None) -> None:
        """Lines lie on one another, which hides QGIS's own colour for the selected one."""
        if self._band is not None:
            self.canvas.scene().removeItem(self._band)
            self._band = None
        if layer is not None and rows is not None and layer.geometryType() == LINES and 0 < len(rows) <= MOST_MARKED:
            self._band = QgsRubberBand(self.canvas, LINES)
            self._band.setColor(QColor(255, 220, 0, 130))
            self._band.setWidth(9)
            for feature in layer.getFeatures((rows + 1).tolist()):
                self._band.addGeometry(feature.geometry(), layer)

    def zoom(self, places: Floats, margin: float = 1.8) -> None:
        """To these places, and never closer than a few lines' lengths."""
        products = self.products
        if products is None or not len(places):
            return
        plane = products.result.network.plane
        least = 2 * usual_sight(products.result) / (111_000 if plane.in_degrees else plane.unit)
        middle, size = (places.min(axis=0) + places.max(axis=0)) / 2, np.maximum(margin * np.ptp(places, axis=0), least)
        corners = middle + size / 2 * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
        goal = self.canvas.mapSettings().destinationCrs()
        corners = transformed(corners, products.crs, goal, self.project.transformContext(), plane.name)
        self.canvas.setExtent(QgsRectangle(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist()))
        self.canvas.refresh()
