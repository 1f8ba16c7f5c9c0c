"""A layer as a table. It is captured in the main thread and can then be read in any."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

from ...core.formats.table import Table
from ...core.model.findings import INFO, Finding, InputError
from ...core.model.progress import Progress
from ...core.model.text import tr
from ...core.model.units import Flags, Floats, Ints
from . import wkb

POINTS, LINES, POLYGONS = (
    QgsWkbTypes.GeometryType.PointGeometry,
    QgsWkbTypes.GeometryType.LineGeometry,
    QgsWkbTypes.GeometryType.PolygonGeometry,
)
ROWS_AT_A_TIME = 500  # few enough that the garbage collector never sees them
_PLAIN = {str, int, float, bool, type(None)}


@dataclass
class Captured:
    name: str
    source: Any  # anything with getFeatures
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    count: int
    layer_id: str = ""
    origin: str = ""
    selection: list[int] | None = None
    # Once it has been read:
    table: Table | None = field(default=None, repr=False)

    @classmethod
    def of(cls, layer: QgsVectorLayer, selected_only: bool = False, source: Any = None) -> Captured:
        """`source` is Processing's view of the layer, with its own selection and filter."""
        if not layer.isValid():
            raise InputError(tr("The layer {name} cannot be opened. Repair its data source.", name=layer.name()))
        selection = sorted(layer.selectedFeatureIds()) if selected_only and layer.selectedFeatureCount() else None
        count = len(selection) if selection else (layer if source is None else source).featureCount()
        origin = (
            ""
            if layer.providerType() == "memory"
            else re.sub(r"\b(password|user|authcfg)=\S+", "", layer.publicSource())
        )
        if layer.isModified():
            origin += " · " + tr("with unsaved edits")
        source = QgsVectorLayerFeatureSource(layer) if source is None else source
        return cls(
            layer.name(), source, layer.fields(), layer.wkbType(), layer.crs(), count, layer.id(), origin, selection
        )

    @property
    def shape(self) -> Any:
        return QgsWkbTypes.geometryType(self.wkb_type)

    def batches(self, progress: Progress, with_geometry: bool = True) -> Iterator[list[QgsFeature]]:
        request = QgsFeatureRequest()
        if self.selection is not None:
            request.setFilterFids(self.selection)
            request.addOrderBy("$id")  # or the rows would come in another order each time
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        features, done = self.source.getFeatures(request), 0
        while batch := list(itertools.islice(features, ROWS_AT_A_TIME)):
            yield batch
            done += len(batch)
            progress(min(done / max(self.count, 1), 1.0))

    def read(self, shape: Any, progress: Progress) -> Table:
        """The attributes, and the geometry in the layer's own CRS if it has the shape that is wanted."""
        drawn = self.shape == shape
        curved = QgsWkbTypes.isCurvedType(self.wkb_type)
        ids: list[int] = []
        columns: list[list[Any]] = [[] for _ in self.fields]
        shapes: list[Any] = []
        for batch in self.batches(progress, drawn):
            ids += map(QgsFeature.id, batch)
            for column, cells in zip(columns, zip(*map(QgsFeature.attributes, batch))):
                column += plain(cells)
            geometries = list(map(QgsFeature.geometry, batch)) if drawn else []
            for geometry in geometries if curved else ():
                geometry.convertToStraightSegment()
            shapes += geometries if shape == POLYGONS else [geometry.asWkb().data() for geometry in geometries]
        header = self.fields.names()
        self.table = Table(self.name, header, columns, ids, is_layer=True)
        self.table.fingerprint = " · ".join(filter(None, [self.origin, tr("features: {count}", count=len(ids))]))
        if drawn and shape == POLYGONS:
            self.table.outlines = _outlines(shapes)
        elif drawn:
            self.table.drawing = wkb.drawing_of(shapes)
        if self.selection is not None:
            text = tr("{name}: only the selected features ({count}) were read.", name=self.name, count=len(ids))
            self.table.findings.append(Finding("selection", INFO, text))
        return self.table


def plain(cells: tuple[Any, ...]) -> Any:
    """Qt's values as Python's."""
    if set(map(type, cells)) <= _PLAIN:
        return cells
    return [cell if type(cell) in _PLAIN else _from_qt(cell) for cell in cells]


def _from_qt(cell: Any) -> Any:
    if isinstance(cell, (QVariant, QDate, QTime, QDateTime, QByteArray)) and cell.isNull():
        return None
    if isinstance(cell, (QDate, QTime, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODate if isinstance(cell, QDate) else Qt.DateFormat.ISODateWithMs)
    return cell.data() if isinstance(cell, QByteArray) else str(cell)


def _outlines(geometries: list[Any]) -> tuple[Floats, Ints, Ints, Flags]:
    vertices: list[tuple[float, float]] = []
    rings = []
    for row, geometry in enumerate(geometries):
        parts = (
            []
            if geometry.isEmpty()
            else geometry.asMultiPolygon()
            if geometry.isMultipart()
            else [geometry.asPolygon()]
        )
        for part in parts:
            for at, ring in enumerate(part):
                corners = [(corner.x(), corner.y()) for corner in ring]
                corners = corners[:-1] if corners[:1] == corners[-1:] else corners
                if not corners:
                    break
                vertices += corners
                rings.append((len(corners), row, at > 0))
    sizes, owner, hole = np.array(rings, int).reshape(-1, 3).T
    return np.array(vertices, float).reshape(-1, 2), np.repeat(np.arange(len(sizes)), sizes), owner, hole.astype(bool)
