"""What differs between the versions of QGIS, from 3.22 to 4."""

from __future__ import annotations

import ctypes
import threading
from typing import Any

from qgis.core import Qgis, QgsField, QgsMarkerLineSymbolLayer, QgsSnappingConfig, QgsTask
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _TYPES.Double, int: _TYPES.LongLong, str: _TYPES.QString}
else:
    _FIELD_TYPES = {float: QtCore.QVariant.Double, int: QtCore.QVariant.LongLong, str: QtCore.QVariant.String}

SNAP_TO_ALL_LAYERS = getattr(Qgis, "SnappingMode", QgsSnappingConfig).AllLayers
IMAGE_RESOURCE = 2  # of QTextDocument: Qt 6 has it as an enum, and still wants the number


def field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


_THREAD = threading.local()


def adopt_thread() -> None:
    """To be called first in any work that QGIS runs on one of its own threads.

    Python forgets such a thread after each task. From 3.7 pyproj then frees its PROJ context and goes on using it,
    which brings QGIS down in the thread's next task. One more hold on the thread's state keeps it for good.
    """
    if not getattr(_THREAD, "adopted", False):
        _THREAD.adopted = True
        ctypes.pythonapi.PyGILState_Ensure()


def place_at_the_end(marks: QgsMarkerLineSymbolLayer) -> None:
    if Qgis.QGIS_VERSION_INT >= 32400:
        marks.setPlacements(Qgis.MarkerLinePlacement.LastVertex)
    else:
        marks.setPlacement(QgsMarkerLineSymbolLayer.Placement.LastVertex)


def task_flags(in_the_background: bool) -> Any:
    """The dock announces its own tasks. From 3.26 QGIS can be asked not to, and to hide those that nobody started."""
    flags = QgsTask.Flag.CanCancel
    for name in ("Silent", *(("CancelWithoutPrompt", "Hidden") if in_the_background else ())):
        flags |= getattr(QgsTask.Flag, name, QgsTask.Flag.CanCancel)
    return flags


def save_default_style(layer: Any) -> None:
    """Into the layer's GeoPackage. Older versions would ask in a dialog before replacing a style."""
    related, ids, names, *_ = layer.listStylesInDatabase()
    for key, name in zip(ids[: max(related, 0)], names):
        if name == "Trigpoint":
            layer.deleteStyleFromDatabase(key)
    getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)("Trigpoint", "", True, "")
