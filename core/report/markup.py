"""HTML and SVG pieces. Plain strings are always escaped, so users' text stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape


class Markup(str):
    """Text that is already HTML."""

    __slots__ = ()


def join(parts: Iterable[object]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else escape(str(part)) for part in parts))


def tag(name: str, /, *content: object, **attributes: object) -> Markup:
    """An element. In attribute names, _ stands for - and a trailing one is dropped."""
    listed = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value != ""
    )
    return Markup(f"<{name}{listed}>{join(content)}</{name}>")


def grid(
    header: Sequence[str], rows: Iterable[Sequence[object]], numeric: Sequence[bool] = (), marks: Sequence[str] = ()
) -> Markup:
    """A table. `numeric` columns are set to the right, and `marks` are the rows' classes."""

    def line(cells: Sequence[object], name: str, mark: str = "") -> Markup:
        aligned = (
            tag(name, cell, class_="n" if at < len(numeric) and numeric[at] else "") for at, cell in enumerate(cells)
        )
        return tag("tr", *aligned, class_=mark)

    body = (line(row, "td", marks[at] if marks else "") for at, row in enumerate(rows))
    return tag(
        "div", tag("table", tag("thead", line(header, "th")) if header else "", tag("tbody", *body)), class_="scroll"
    )
