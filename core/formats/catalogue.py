"""Reads a translation from its Qt .ts file, so that the command speaks it without Qt."""

from __future__ import annotations

from ..model.text import LANGUAGE_FOLDER
from .xml_tree import parse_xml


def read_catalogue(language: str) -> dict[str, str]:
    path = LANGUAGE_FOLDER / f"trigpoint_{language}.ts"
    root = parse_xml(path.name, path.read_text(encoding="utf-8"))
    messages = (
        {part.tag: part.text for part in message.children} for context in root.children for message in context.children
    )
    return {message["source"]: message["translation"] for message in messages if message.get("translation")}
