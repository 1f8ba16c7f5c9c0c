"""Words for the user, in the user's language."""

from __future__ import annotations

from collections.abc import Sequence

LANGUAGES = ("en", "uk", "ru")
_language = "en"
_catalogue: dict[str, str] = {}


def set_language(code: str) -> None:
    """Speak the language of a locale such as uk_UA; English if there is no translation."""
    global _language, _catalogue
    _language = code[:2].lower() if code[:2].lower() in LANGUAGES else "en"
    _catalogue = {}
    if _language != "en":
        from ..formats.catalogue import read_catalogue

        _catalogue = read_catalogue(_language)


def language() -> str:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}."""
    translated = _catalogue.get(text, text)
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
