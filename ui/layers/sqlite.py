"""A GeoPackage's rows straight from and to SQLite, several times quicker than feature by feature."""

from __future__ import annotations

import contextlib
import sqlite3
import struct
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...core.model.progress import Progress

ROWS_AT_A_TIME = 500  # few enough that the garbage collector never sees them
# A geometry's header is longer by its envelope, which three bits of its flags describe.
_HEADER_SIZES = [8 + (0, 32, 48, 48, 64, 0, 0, 0)[flags >> 1 & 7] for flags in range(256)]


def _quoted(*names: str) -> str:
    """Only names that have been through here enter a statement; values are bound."""
    return ", ".join('"' + name.replace('"', '""') + '"' for name in names)


def read_rows(
    path: Path, table: str, names: Sequence[str], count: int, progress: Progress
) -> tuple[list[int], list[list[Any]], list[bytes]] | None:
    """Feature ids, the named columns, and well-known binary. None for anything unusual, which QGIS then reads."""
    try:
        with contextlib.closing(sqlite3.connect(path.as_uri() + "?mode=ro", uri=True, timeout=1)) as database:
            (key,) = database.execute("SELECT name FROM pragma_table_info(?) WHERE pk", [table]).fetchall()
            shape = database.execute(
                "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table]
            ).fetchone()
            wanted = [*key, *names, *(shape or ())]
            cursor = database.execute(" ".join(["SELECT", _quoted(*wanted), "FROM", _quoted(table), "ORDER BY 1"]))
            columns: list[list[Any]] = [[] for _ in wanted]
            while batch := cursor.fetchmany(ROWS_AT_A_TIME):
                for column, cells in zip(columns, zip(*batch)):
                    column += cells
                progress(min(len(columns[0]) / max(count, 1), 1.0))
        shapes = [blob[_HEADER_SIZES[blob[3]] :] if blob else b"" for blob in (columns.pop() if shape else ())]
    except (sqlite3.Error, ValueError, IndexError, TypeError):
        return None
    usual = len(columns[0]) == count and {shape[:1] for shape in shapes} <= {b"", b"\1"}
    return (columns[0], columns[1:], shapes) if usual else None


def fill(database: sqlite3.Connection, table: str, batches: Iterable[list[list[Any]]], spatial: bool) -> None:
    """Each batch is the table's columns, and then the shapes. The table must be new and have no spatial index."""
    names = [name for (name,) in database.execute("SELECT name FROM pragma_table_info(?) WHERE NOT pk", [table])]
    names = [*names[1:], names[0]] if spatial else names  # the geometry is laid out first
    (srs,) = database.execute("SELECT srs_id FROM gpkg_contents WHERE table_name = ?", [table]).fetchone()
    head, count = bytearray(b"GP\0\1" + struct.pack("<i", srs or 0)), 0
    # GDAL counts the features by triggers, which would double the time.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    for name, _ in triggers:
        database.execute("DROP TRIGGER " + _quoted(name))
    for *columns, shapes in batches:
        count += len(shapes)
        columns += [[shape and head + shape for shape in shapes]] if spatial else []
        # Binding a blank is slow, and many columns hold nothing else.
        filled = {
            name: cells
            for name, cells in zip(names, columns)
            if name == names[0] or cells[0] is not None or cells.count(None) < len(cells)
        }
        words = ["INSERT INTO", _quoted(table), f"({_quoted(*filled)})", f"VALUES ({', '.join('?' * len(filled))})"]
        database.executemany(" ".join(words), zip(*filled.values()))
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [count, table])
    for _, statement in triggers:
        database.execute(statement)
