"""The report's drawings, as SVG."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..model.network import WEIGHTED
from ..model.result import Result
from ..model.text import tr
from ..model.units import Floats
from . import drawing
from .drawing import BAD, ELLIPSE, GOOD, INK, LEFT_OUT, NOTABLE, PARCEL, UNCHECKED
from .markup import Markup, join, tag

WIDTH, MOST_HEIGHT, MARGIN = 760, 560, 45
# More than these would make the report slow to open, and could not be told apart anyway.
MOST_LINES, MOST_POINTS, MOST_LABELS = 4000, 1500, 120


class Canvas:
    """A drawing that fits some places on the map, north up."""

    def __init__(self, places: Floats, height: int = MOST_HEIGHT) -> None:
        low, high = np.nanmin(places[:, :2], axis=0), np.nanmax(places[:, :2], axis=0)
        span = np.maximum(high - low, 1e-3 * max(float((high - low).max()), 1.0))
        self.scale = float(min((WIDTH - 2 * MARGIN) / span[0], (height - 2 * MARGIN) / span[1]))
        self.height = round(max(span[1] * self.scale, 80) + 2 * MARGIN)
        self.centre = (low + high) / 2
        self.parts: list[Markup] = []

    def pixels(self, places: Floats) -> Floats:
        return (places[..., :2] - self.centre) * [self.scale, -self.scale] + [WIDTH / 2, self.height / 2]

    def lines(self, paths: Iterable[Floats], colour: str, width: float = 1.0, **style: object) -> None:
        self._path(
            (self.pixels(path[np.isfinite(path[:, 0])]) for path in paths),
            **{"fill": "none", **style},
            stroke=colour,
            stroke_width=width,
        )

    def _path(self, outlines: Iterable[Floats], **style: object) -> None:
        steps = "".join(
            "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in outline.tolist()) for outline in outlines if len(outline) > 1
        )
        if steps:
            self.parts.append(tag("path", d=steps, **style))

    def marks(self, places: Floats, colour: str, control: bool, size: float = 1.0) -> None:
        turns = np.linspace(0, 2 * np.pi, 4 if control else 9)
        shape = size * (7 if control else 3.2) * np.column_stack([np.sin(turns), -np.cos(turns)])
        self._path((centre + shape for centre in self.pixels(places)), fill=colour, stroke="#fff", stroke_width=0.6)

    def labels(self, places: Floats, names: Iterable[str]) -> None:
        for (x, y), name in zip(self.pixels(places).tolist(), names):
            self.parts.append(_text(name[:24], x + 7, y - 6))

    def finished(self, title: str) -> Markup:
        metres = drawing.round_down(150 / self.scale)
        bar, base = metres * self.scale, self.height + 12
        furniture = [
            tag(
                "path", d=f"M20 {base - 5}V{base}h{bar:.1f}v-5M{WIDTH - 16} 50V24l-4 9m4-9l4 9", fill="none", stroke=INK
            ),
            _text(tr("{length:g} m", length=metres), 26 + bar, base),
            _text(tr("N"), WIDTH - 20, 18),
        ]
        return _svg(title, self.height + 22, [*self.parts, *furniture])


def _text(text: str, x: float, y: float, **style: object) -> Markup:
    return tag("text", text, x=f"{x:.1f}", y=f"{y:.1f}", font_size=12, font_family="sans-serif", fill=INK, **style)


def _svg(title: str, height: int, parts: list[Markup]) -> Markup:
    return tag(
        "svg", tag("title", title), *parts, viewBox=f"0 0 {WIDTH} {height}", width=WIDTH, height=height, role="img"
    )


def _thinned(rows: np.ndarray, most: int) -> np.ndarray:
    return rows if len(rows) <= most else np.random.default_rng(0).choice(rows, most, replace=False)


def network_figure(result: Result) -> Markup:
    places, network = result.places, result.network
    drawn = np.isfinite(places[:, 0])
    shown = drawn & network.observations.touched(len(places)).any(axis=1)
    if shown.sum() < 2:
        return Markup("")
    sampled = _thinned(np.flatnonzero(shown), MOST_POINTS)
    outlines, key = np.zeros((0, 1, 2)), []
    if "points" in result.tables and "major_mm" in result.points and (result.points["major_mm"] > 0).any():
        times = drawing.ellipse_enlargement(result) * (
            1 if result.settings.exaggeration else drawing.round_down((shown.sum() / len(sampled)) ** 0.5)
        )
        outlines = drawing.ellipse_outlines(
            result, sampled[result.points["major_mm"][sampled] > 0], times, 37 if len(sampled) < 200 else 11
        )
        key.append((ELLIPSE, drawing.ellipse_caption(result, times)))
    canvas = Canvas(places[shown])
    ends = np.vstack([places, np.full(3, np.nan)])
    if result.parcels is not None and len(result.parcels.ring) <= 3 * MOST_LINES:
        canvas.lines(
            np.stack([result.parcels.vertices, result.parcels.vertices[result.parcels.following()]], axis=1),
            PARCEL,
            4.0,
        )
        key.append((PARCEL, tr("parcel")))
    for colour, width, caption, paths in _line_classes(result, ends):
        if len(paths):
            canvas.lines(ends[paths], colour, width)
            key.append((colour, caption))
    canvas.lines(outlines, ELLIPSE, 1.0, fill=ELLIPSE, fill_opacity=0.15)
    control = (network.points.role >= WEIGHTED).any(axis=1) & shown
    size = 1.0 if shown.sum() <= MOST_LABELS else 0.5
    canvas.marks(places[sampled[~control[sampled]]], INK, False, size)
    canvas.marks(places[_thinned(np.flatnonzero(control), MOST_POINTS)], INK, True, size)
    if "points" in result.tables and "status" in result.points:
        doubtful = shown & (result.points["status"] != "ok")
        for among in (control, ~control):
            canvas.marks(places[_thinned(np.flatnonzero(doubtful & among), MOST_POINTS)], BAD, among is control, 1.2)
    labelled = np.flatnonzero(shown if shown.sum() <= MOST_LABELS else control & (control.sum() <= MOST_LABELS / 2))
    canvas.labels(places[labelled], network.points.names(labelled))
    legend = [join([tag("span", "▬ ", style=f"color:{colour}"), caption, "   "]) for colour, caption in key]
    note = (
        tr("The network is large, so only a sample is drawn; the layers hold all of it.")
        if len(sampled) < shown.sum()
        else ""
    )
    return tag(
        "div",
        canvas.finished(tr("The network")),
        tag("p", "▲ ", tr("control"), "   ", *legend, note, class_="key"),
        class_="figure",
    )


def _line_classes(result: Result, ends: Floats) -> list[tuple[str, float, str, np.ndarray]]:
    """(colour, width, caption, paths), the gravest last so that they are drawn on top."""
    observations = result.network.observations
    paths = np.column_stack([observations.backsight, observations.station, observations.target])
    grade = np.zeros(len(paths), int)
    classes = [(UNCHECKED, 0.8, tr("observed"))]
    if "observations" in result.tables and np.isfinite(result.observations["w"]).any():
        w, status = np.abs(result.observations["w"]), result.observations["status"]
        grade = np.select([status == "rejected", status == "suspect", w > drawing.NOTABLE_W, w >= 0], [4, 3, 2, 1], 0)
        classes = [
            (UNCHECKED, 0.8, tr("not checked")),
            (GOOD, 0.9, tr("fits")),
            (NOTABLE, 1.2, tr("|w| above {limit:g}", limit=drawing.NOTABLE_W)),
            (BAD, 2.4, tr("suspect")),
            (LEFT_OUT, 2.4, tr("rejected")),
        ]
    # In a large network the ordinary lines would only fill the page.
    crowded = len(paths) > 3 * MOST_LINES
    found = [
        (*look, paths[_thinned(np.flatnonzero(grade == at), 0 if crowded and at < 3 else MOST_LINES)])
        for at, look in enumerate(classes)
    ]
    for name, colour, caption in (
        ("conditions", BAD, tr("misclosure too large")),
        ("proposals", NOTABLE, tr("proposed")),
    ):
        if name in result.tables:
            table = result.tables[name]
            rows = np.flatnonzero(table["status"] == "failed" if name == "conditions" else np.ones(len(table)))
            found.append((colour, 1.8, caption, drawing.padded_paths(table.take(_thinned(rows, 300)))))
    return found


def histogram(w: Floats) -> tuple[Floats, Floats, Floats]:
    """Edges and counts of standardised residuals, the tails gathered in the end bins, and the counts to expect."""
    w = w[np.isfinite(w)]
    edges = np.linspace(-5, 5, 21)
    middles = (edges[1:] + edges[:-1]) / 2
    return (
        edges,
        np.histogram(np.clip(w, -4.99, 4.99), edges)[0],
        len(w) * 0.5 * np.exp(-(middles**2) / 2) / (2 * np.pi) ** 0.5,
    )


def histogram_figure(w: Floats) -> Markup:
    edges, counts, expected = histogram(w)
    if counts.sum() < 10:
        return Markup("")
    x, rise = WIDTH / 2 + 50 * edges, 110 / max(counts.max(), expected.max())
    parts = [
        tag(
            "rect",
            x=f"{left + 1:.0f}",
            y=f"{120 - count * rise:.1f}",
            width=23,
            height=f"{count * rise:.1f}",
            fill=GOOD if abs(edge + 0.25) < 3.5 else BAD,
        )
        for left, edge, count in zip(x, edges, counts)
    ]
    curve = "L".join(f"{left + 12.5:.0f} {120 - count * rise:.1f}" for left, count in zip(x, expected))
    parts.append(tag("path", d=f"M{curve}M{x[0]} 120H{x[-1]}", fill="none", stroke=INK))
    parts += [_text(str(tick), WIDTH / 2 + 50 * tick, 136, text_anchor="middle") for tick in range(-4, 5, 2)]
    caption = tr("Standardised residuals (w), and the curve that they follow if the sigmas are right.")
    return tag("div", _svg(caption, 142, parts), tag("p", caption, class_="key"), class_="figure")
