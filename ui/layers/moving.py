"""Features carried to where the adjustment puts them: as a copy, or in place in one edit that can be undone."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsPoint,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.model.findings import ERROR, Finding, InputError, gravest_first
from ...core.model.network import WEIGHTED
from ...core.model.progress import Progress
from ...core.model.result import Result
from ...core.model.text import listing, tr
from ...core.model.units import Floats
from .crs import transformed
from .inputs import Chosen
from .products import Product, Products, listed
from .reading import POINTS, Captured, plain

SAME_PLACE = 1e-4  # metres


@dataclass
class Moved:
    layer: Captured
    before: dict[int, QgsGeometry] = field(default_factory=dict)
    after: dict[int, QgsGeometry] = field(default_factory=dict)
    cells: list[list[object]] = field(default_factory=list)

    def spoilt(self) -> list[int]:
        """The features that were valid and are not now."""
        if self.layer.shape == POINTS:
            return []
        return [key for key, now in self.after.items() if not now.isGeosValid() and self.before[key].isGeosValid()]

    def is_applied(self, now: dict[int, QgsGeometry]) -> bool:
        """Whether any feature that had to move is where this put it."""
        return any(
            key in now and now[key].asWkb() == after.asWkb() != self.before[key].asWkb()
            for key, after in self.after.items()
        )

    def warning(self) -> str:
        spoilt = self.spoilt()
        text = tr("{name}: the geometry of these features became invalid: {ids}.")
        return text.format(name=self.layer.name, ids=listing(spoilt)) if spoilt else ""

    def product(self) -> Product:
        layer = self.layer
        shapes = [None if geometry.isNull() else geometry.asWkb().data() for geometry in self.after.values()]
        columns = [list(plain(column)) for column in zip(*self.cells)] or [[] for _ in layer.fields]
        title = tr("{name}, moved", name=layer.name)
        return listed("moved", title, list(map(QgsField, layer.fields)), layer.wkb_type, layer.crs, [*columns, shapes])


def moved_features(layer: Captured, products: Products, chosen: Chosen, progress: Progress) -> Moved:
    """The parcels go onto their adjusted outlines. Any other layer follows the shifts of the points around it."""
    moved = Moved(layer)
    for batch in layer.batches(progress.part(0.0, 0.4)):
        moved.before.update((feature.id(), feature.geometry()) for feature in batch)
        moved.cells += [feature.attributes() for feature in batch]

    def back(places: Floats) -> Floats:
        return transformed(places, chosen.crs, layer.crs, chosen.context, layer.name)

    if chosen.parcels is not None and chosen.parcels.layer_id == layer.layer_id:
        _onto_outlines(moved, chosen, chosen.parcels, products.parcel_shapes(back))
        return moved
    result = products.result
    vertices = [list(geometry.vertices()) for geometry in moved.before.values()]
    given = np.array([(vertex.x(), vertex.y()) for each in vertices for vertex in each]).reshape(-1, 2)
    places = result.network.plane.from_map(chosen.brought(layer, given))
    is_input = chosen.points is not None and chosen.points.layer_id == layer.layer_id
    goals = _listed_points(result, places) if is_input else result.moved(places)
    # As a shift, so that what does not move keeps its very coordinates.
    ends = iter((given + back(products.on_map(goals)) - back(products.on_map(places))).tolist())
    for done, ((key, geometry), own) in enumerate(zip(moved.before.items(), vertices)):
        progress(0.4 + 0.6 * done / len(vertices))
        copy = moved.after[key] = QgsGeometry(geometry)
        for at, (vertex, (x, y)) in enumerate(zip(own, ends)):
            copy.moveVertex(QgsPoint(x, y, vertex.z(), vertex.m(), vertex.wkbType()), at)
    return moved


def _listed_points(result: Result, places: Floats) -> Floats:
    """New points go to their adjusted positions. Control stays: its position is data."""
    from scipy.spatial import cKDTree

    points = result.network.points
    free = np.flatnonzero(
        np.isfinite(points.position[:, 0] + result.position[:, 0]) & (points.role[:, :2] < WEIGHTED).any(axis=1)
    )
    goals = places.copy()
    if len(free) and len(places):
        gaps, nearest = cKDTree(points.position[free, :2]).query(places)
        goals[gaps < SAME_PLACE] = result.places[free[nearest[gaps < SAME_PLACE]], :2]
    return goals


def _onto_outlines(moved: Moved, chosen: Chosen, read: Captured, shapes: list[bytes | None]) -> None:
    now = replace(moved.layer, selection=read.selection)
    table, then = now.read(now.shape, Progress()), read.table
    drawn = None if table.outlines is None else chosen.brought(now, table.outlines[0])
    if (
        drawn is None
        or then is None
        or then.outlines is None
        or table.places != then.places
        or not np.array_equal(drawn, then.outlines[0])
    ):
        raise InputError(tr("{name} has changed since it was adjusted. Adjust again first.", name=now.name))
    moved.after = dict(moved.before)
    for key, shape in zip(table.places, shapes):
        if shape is not None:
            moved.after[key] = _like(moved.before[key], shape)


def _like(source: QgsGeometry, shape: bytes) -> QgsGeometry:
    """The shape in the source's type, each vertex with the z and m of the source's nearest."""
    geometry = QgsGeometry()
    geometry.fromWkb(shape)
    geometry = geometry.coerceToType(source.wkbType())[0]
    if QgsWkbTypes.hasZ(source.wkbType()) or QgsWkbTypes.hasM(source.wkbType()):
        old = list(source.vertices())
        for at, vertex in enumerate(list(geometry.vertices())):
            near = min(old, key=vertex.distanceSquared)
            geometry.moveVertex(QgsPoint(vertex.x(), vertex.y(), near.z(), near.m(), near.wkbType()), at)
    return geometry


def apply_to(layer: QgsVectorLayer, moved: Moved) -> int:
    """Returns how many features moved. The edit is left open, for the user to save or undo."""
    can = layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.ChangeGeometries
    now = {feature.id(): feature.geometry() for feature in layer.getFeatures(QgsFeatureRequest().setNoAttributes())}
    if any(key not in now or now[key].asWkb() != geometry.asWkb() for key, geometry in moved.before.items()):
        raise InputError(tr("{name} has changed since it was adjusted. Adjust again first.", name=layer.name()))
    if not can or not (layer.isEditable() or layer.startEditing()):
        raise InputError(tr("{name} cannot be edited. Make a moved copy of it instead.", name=layer.name()))
    changed = [key for key, geometry in moved.after.items() if geometry.asWkb() != moved.before[key].asWkb()]
    layer.beginEditCommand(tr("Move to the adjusted positions"))
    if not all(layer.changeGeometry(key, moved.after[key]) for key in changed):
        layer.destroyEditCommand()
        raise InputError(tr("{name} cannot be edited. Make a moved copy of it instead.", name=layer.name()))
    layer.endEditCommand()
    layer.triggerRepaint()
    return len(changed)


def check_parcels(products: Products) -> None:
    """The engine sees a ring that crosses itself. GEOS also sees holes and parts that have come to overlap."""
    result, invalid = products.result, []
    table = result.tables["parcels"]
    status = table["status"]
    for row, shape in enumerate(products.parcel_shapes()):
        geometry = QgsGeometry()
        geometry.fromWkb(shape or b"")
        if shape and status[row] != "invalid" and not geometry.isGeosValid():
            invalid.append(row)
    if invalid:
        status[invalid] = "invalid"
        table["status"] = status.tolist()
        text = tr(
            "The adjusted outlines of these parcels are not valid geometry: {ids}.",
            ids=listing(table.cells("id", invalid)),
        )
        result.findings[:] = gravest_first([Finding("invalid-parcel", ERROR, text), *result.findings])
        products.tables["findings"] = result.all_tables()["findings"]
