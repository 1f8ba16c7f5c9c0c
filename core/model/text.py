"""Words for the user. The host application may install a translator."""

from __future__ import annotations

from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def tr_later(text: str) -> str:
    """Mark a constant for translation; it goes through `tr` where it is shown."""
    return text


def listing(items: Sequence[object], most: int = 8) -> str:
    """The first few items, and how many more there are."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(items) - most)


def excerpt(value: object, most: int = 60) -> str:
    """A cell as a message quotes it: short, on one line and free of control characters."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: most + 1])
    return text if len(text) <= most else text[:most] + "…"
