"""Simulated networks, for the benchmark and the examples. `python -m tools.networks` writes the examples."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from scipy.spatial import Delaunay

ORIGIN = np.array([320_000.0, 5_590_000.0])
SIGMA = 3.0  # mm and arc-seconds
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


@dataclass
class Simulation:
    truth: np.ndarray
    fixed: np.ndarray
    rng: np.random.Generator
    names: list[str] = field(default_factory=list)
    header: str = "kind,from,to,value,sigma"
    rows: list[str] = field(default_factory=list)
    parcels: list[str] = field(default_factory=list)
    sketch: float = 0.1  # metres of error in the new points' positions; NaN lists none of them

    def __post_init__(self) -> None:
        self.truth = (self.truth + ORIGIN).round(3)
        self.names = self.names or [f"P{at}" for at in range(len(self.truth))]

    def polar(self, a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        east, north = (self.truth[b] - self.truth[a]).T
        return np.degrees(np.arctan2(east, north)), np.hypot(east, north)

    def add(self, kind: str, a: np.ndarray, b: np.ndarray, values: Iterable[str]) -> None:
        names = self.names
        self.rows += [
            f"{kind},{names[i]},{names[j]},{value},{SIGMA:g}" for i, j, value in zip(a.tolist(), b.tolist(), values)
        ]

    def total_station(self, a: np.ndarray, b: np.ndarray, both_ways: bool = True, blunders: int = 0) -> Simulation:
        """A set of directions at each station, and each line's length once. A blunder is 10 to 30 cm."""
        station, target = (np.r_[a, b], np.r_[b, a]) if both_ways else (a, b)
        station, target = (end[np.argsort(station, kind="stable")] for end in (station, target))
        readings = self.polar(station, target)[0] + self.rng.normal(0, SIGMA / 3600, len(station))
        readings -= self.rng.uniform(0, 360, len(self.truth))[station]
        self.add("direction", station, target, map("{:.6f}".format, (readings % 360).tolist()))
        lengths = self.polar(a, b)[1] + self.rng.normal(0, SIGMA / 1000, len(a))
        lengths[self.rng.choice(len(a), blunders, replace=False)] += self.rng.uniform(0.1, 0.3, blunders)
        self.add("distance", a, b, map("{:.4f}".format, lengths.tolist()))
        return self

    def write(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        drawn = self.truth + self.rng.normal(0, np.nan_to_num(self.sketch), self.truth.shape) * ~self.fixed[:, None]
        points = [
            f"{name},{east:.3f},{north:.3f},{'fixed' if fixed else 'free'}"
            for name, (east, north), fixed in zip(self.names, drawn.tolist(), self.fixed.tolist())
            if fixed or not np.isnan(self.sketch)
        ]
        if self.rows[0].startswith("height"):
            points = [f"{self.names[at]},0" for at in np.flatnonzero(self.fixed)]
        for name, header, rows in (
            ("points", "id,h" if self.rows[0].startswith("height") else "id,e,n,role", points),
            ("observations", self.header, self.rows),
            ("parcels", "id,corners,recorded_area", self.parcels),
        ):
            if rows:
                (folder / f"{name}.csv").write_text("\n".join([header, *rows, ""]), encoding="utf-8")


def _mesh(rows: int, columns: int, spacing: float = 100.0, seed: int = 1) -> tuple[Simulation, np.ndarray, np.ndarray]:
    """A jittered grid of triangles, with control at every 25th point each way."""
    rng, grid = np.random.default_rng(seed), np.arange(rows * columns).reshape(rows, columns)
    north, east = np.divmod(grid.ravel(), columns)
    truth = (np.column_stack([east, north]) + rng.uniform(-0.25, 0.25, (grid.size, 2))) * spacing
    fixed = ((north % 25 == 0) | (north == rows - 1)) & ((east % 25 == 0) | (east == columns - 1))
    sides = [(grid[:, :-1], grid[:, 1:]), (grid[:-1], grid[1:]), (grid[:-1, :-1], grid[1:, 1:])]
    a, b = (np.concatenate([side[end].ravel() for side in sides]) for end in (0, 1))
    return Simulation(truth, fixed, rng), a, b


def district(count: int, sketch: float = 0.1, blunders: int = 0) -> Simulation:
    made, a, b = _mesh(round(count**0.5), round(count**0.5))
    made.sketch = sketch
    return made.total_station(a, b, blunders=blunders)


def corridor(count: int) -> Simulation:
    made, a, b = _mesh(3, count // 3)
    return made.total_station(a, b)


def towns(count: int) -> Simulation:
    """Meshes of 400 points in a row, each tied to the next by a traverse of 20 stations."""
    town, a, b = _mesh(20, 20, spacing=50.0)
    road = np.column_stack([np.linspace(1150, 4800, 20), np.linspace(950, 0, 20)])
    unit, number = np.vstack([town.truth - ORIGIN, road]), max(count // 420, 1)
    truth = np.vstack([unit + np.array([5000.0 * at, 0]) for at in range(number)])[:-20]
    a, b = (
        np.concatenate([np.r_[end, 399 + step + np.arange(21)] + 420 * at for at in range(number)])[:-21]
        for end, step in ((a, 0), (b, 1))
    )
    return Simulation(truth, np.isin(np.arange(len(truth)) % 420, (0, 399)), town.rng).total_station(a, b)


def side_shots(count: int) -> Simulation:
    """A mesh, and one station in it with as many side shots as the mesh has points."""
    mesh, a, b = _mesh(round((count / 2) ** 0.5), round((count / 2) ** 0.5))
    size = len(mesh.truth)
    shots = mesh.truth[size // 2] + mesh.rng.uniform(-300, 300, (size, 2))
    made = Simulation(np.vstack([mesh.truth, shots]) - ORIGIN, np.r_[mesh.fixed, np.zeros(size, bool)], mesh.rng)
    made.total_station(np.r_[a, b, np.full(size, size // 2)], np.r_[b, a, size + np.arange(size)], both_ways=False)
    return made


def landmarks(count: int) -> Simulation:
    """A mesh whose every station also measures to three spires."""
    mesh, a, b = _mesh(round(count**0.5), round(count**0.5))
    size, span = len(mesh.truth), np.ptp(mesh.truth, axis=0)
    made = Simulation(
        np.vstack([mesh.truth - ORIGIN, span * [[-0.1, 0.5], [0.6, 1.1], [1.1, -0.1]]]),
        np.r_[mesh.fixed, [False] * 3],
        mesh.rng,
    )
    return made.total_station(
        np.r_[a, b, np.tile(np.arange(size), 3)], np.r_[b, a, size + np.repeat(np.arange(3), size)], both_ways=False
    )


def levelling(count: int) -> Simulation:
    """No point has plane coordinates to cut the network by. Each line is levelled three times."""
    made, a, b = _mesh(round(count**0.5), round(count**0.5))
    heights, a, b = made.rng.uniform(-5, 5, len(made.truth)) * ~made.fixed, np.tile(a, 3), np.tile(b, 3)
    rises = heights[b] - heights[a] + made.rng.normal(0, SIGMA / 1000, len(a))
    made.add("height_difference", a, b, map("{:.4f}".format, rises.tolist()))
    return made


def _dms(degrees: float) -> str:
    seconds = round(degrees * 3600) % 1_296_000
    return f"{seconds // 3600}-{seconds // 60 % 60:02d}-{seconds % 60:02d}"


def cadastre(rows: int, columns: int, seed: int = 1) -> Simulation:
    """Parcels with a bearing and a distance on each side, from two plans whose north differs by 4′."""
    mesh, a, b = _mesh(rows + 1, columns + 1, seed=seed)
    north, east = np.divmod(np.arange(len(mesh.truth)), columns + 1)
    places = np.column_stack([east * 24.0, north * 42.0 + 4 * np.sin(east / 2)]) + mesh.rng.uniform(
        -2, 2, (len(east), 2)
    )
    made = Simulation(
        places,
        mesh.fixed,
        mesh.rng,
        [str(at + 1) for at in range(len(places))],
        "from,to,bearing,distance,plan,class",
        sketch=0.5,
    )
    a, b = a[b - a != columns + 2], b[b - a != columns + 2]
    shared = (east[a] == columns // 2) & (east[b] == columns // 2)  # both plans show the boundary between them
    later = np.r_[east[b] > columns // 2, [True] * shared.sum()]
    a, b = np.r_[a, a[shared]], np.r_[b, b[shared]]
    bearings, lengths = made.polar(a, b)
    bearings += np.where(later, 0, 4 / 60) + made.rng.normal(0, 1, len(a)) * np.where(later, 20, 60) / 3600
    lengths += made.rng.normal(0, 1, len(a)) * np.where(later, 0.01, 0.03)
    for i, j, bearing, length, new in zip(a.tolist(), b.tolist(), bearings.tolist(), lengths.tolist(), later.tolist()):
        made.rows.append(f"{i + 1},{j + 1},{_dms(bearing)},{length:.2f},{'Plan 2011,2' if new else 'Plan 1964,3'}")
    for number, first in enumerate(np.flatnonzero((east < columns) & (north < rows)).tolist(), 1):
        ring = [first, first + 1, first + columns + 2, first + columns + 1]
        one, other = made.truth[ring[2]] - made.truth[ring[0]], made.truth[ring[3]] - made.truth[ring[1]]
        made.parcels.append(
            f"Lot {number},{' '.join(str(at + 1) for at in ring)},{(one[0] * other[1] - one[1] * other[0]) / 2:.0f}"
        )
    return made


SHAPES: dict[str, Callable[[int], Simulation]] = {
    "district": district,
    "no starting coordinates": lambda count: district(count, sketch=np.nan),
    "50 blunders, rejected": lambda count: district(count, blunders=50),
    "corridor": corridor,
    "towns and traverses": towns,
    "side shots": side_shots,
    "landmarks": landmarks,
    "levelling": levelling,
    "parcels": lambda count: cadastre(round(count**0.5), round(count**0.5)),
}


def _town() -> Simulation:
    mesh = _mesh(4, 5, spacing=180.0, seed=4)[0]
    names = [{0: "Mill", 4: "Church", 15: "Tower", 19: "Bridge"}.get(at, str(100 + at)) for at in range(20)]
    made = Simulation(mesh.truth - ORIGIN, mesh.fixed, mesh.rng, names)
    a, b = np.unique(
        np.sort(Delaunay(made.truth - ORIGIN).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1), axis=0
    ).T
    near = made.polar(a, b)[1] < 290
    made.total_station(a[near], b[near])
    at = next(at for at, row in enumerate(made.rows) if row.startswith("distance,107,112,"))
    kind, station, target, value, sigma = made.rows[at].split(",")
    made.rows[at] = f"{kind},{station},{target},{float(value) + 0.09:.4f},{sigma}"
    return made


def _traverse() -> Simulation:
    places = np.array(
        [[-90, 210], [0, 0], [165, 38], [310, -25], [480, 40], [605, 165], [790, 150], [930, 235], [985, 470.0]]
    )
    names = ["B", "A", "1", "2", "3", "4", "5", "C", "D"]
    made = Simulation(
        places - ORIGIN + 5000,
        np.isin(names, list("ABCD")),
        np.random.default_rng(2),
        names,
        "kind,from,to,backsight,value,sigma",
        sketch=0.5,
    )
    bearings, lengths = made.polar(np.arange(8), np.arange(1, 9))
    for at in range(1, 8):
        angle = 180 + bearings[at] - bearings[at - 1] + made.rng.normal(0, 5 / 3600)
        made.rows.append(f"angle,{names[at]},{names[at + 1]},{names[at - 1]},{_dms(angle)},5")
        made.rows += [f"distance,{names[at]},{names[at + 1]},,{lengths[at] + made.rng.normal(0, 0.005):.3f},5"] * (
            at < 7
        )
    return made


if __name__ == "__main__":
    for name, simulation in (("town", _town()), ("traverse", _traverse()), ("village", cadastre(2, 6, seed=3))):
        simulation.write(EXAMPLES / name)
