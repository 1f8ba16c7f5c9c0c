"""Keeps the Qt translation files in step with the source. With --check it changes nothing, and fails on any fault."""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from html import escape
from pathlib import Path
from xml.etree import ElementTree

from .package import ROOT

LANGUAGES = ("uk", "ru")
_PLACEHOLDER = re.compile(r"\{[^{}]*\}")
# Calls whose text a user sees, so it must come through tr.
_SHOWN = {
    "InputError",
    "NoSolutionError",
    "Finding",
    "setText",
    "setToolTip",
    "setPlaceholderText",
    "addAction",
    "addRow",
    "addTab",
    "QPushButton",
    "QCheckBox",
    "QRadioButton",
    "text_label",
    "tool_button",
    "tell",
    "note",
    "refuse",
    "refuse_cells",
    "say",
}


def _calls() -> Iterator[tuple[Path, str, ast.Call]]:
    for path in sorted(
        [ROOT / "plugin.py", *(path for part in ("core", "command", "ui") for path in (ROOT / part).rglob("*.py"))]
    ):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            yield path.relative_to(ROOT), getattr(call.func, "id", getattr(call.func, "attr", "")), call


def _literals(call: ast.Call) -> list[str]:
    return [each.value for each in call.args if isinstance(each, ast.Constant) and isinstance(each.value, str)]


def sources() -> dict[str, str]:
    """Each translatable text, and the first file that has it."""
    found: dict[str, str] = {}
    for path, name, call in _calls():
        for text in _literals(call)[:1] if name in ("tr", "tr_later") else ():
            found.setdefault(text, path.as_posix())
    return found


def translations(language: str) -> dict[str, str]:
    path = ROOT / "i18n" / f"trigpoint_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else iter(())
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def _placeholders(text: str) -> set[str]:
    """A translation may drop the comma between thousands, which its readers would take for a decimal mark."""
    return set(_PLACEHOLDER.findall(text.replace(":,}", "}")))


def faults() -> list[str]:
    wanted, found = sources(), []
    for path, name, call in _calls():
        bare = [text for text in _literals(call) if name in _SHOWN and re.search(r"\w{2} \w{2}|^[A-Z][a-z]+$", text)]
        found += [f"{path}:{call.lineno}: not passed through tr: {text!r}" for text in bare]
        if name in ("tr", "tr_later") and isinstance(call.args[0], (ast.JoinedStr, ast.BinOp)):
            found.append(f"{path}:{call.lineno}: text is put together before it is translated")
    for language in LANGUAGES:
        known = translations(language)
        found += [f"{language}: no longer used: {text!r}" for text in known.keys() - wanted.keys()]
        for text in wanted:
            if not known.get(text):
                found.append(f"{language}: not translated: {text!r}")
            elif _placeholders(text) != _placeholders(known[text]):
                found.append(f"{language}: the placeholders differ: {text!r}")
    return found


def write(language: str, known: dict[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        f'<TS version="2.1" language="{language}" sourcelanguage="en">',
        "<context>",
        "  <name>Trigpoint</name>",
    ]
    for text, path in sources().items():
        mark = "" if known.get(text) else ' type="unfinished"'
        lines += [
            f'  <message><location filename="../{path}"/>',
            f"    <source>{escape(text, quote=False)}</source>",
            f"    <translation{mark}>{escape(known.get(text, ''), quote=False)}</translation></message>",
        ]
    (ROOT / "i18n" / f"trigpoint_{language}.ts").write_text(
        "\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8"
    )


if __name__ == "__main__":
    for code in () if "--check" in sys.argv else LANGUAGES:
        write(code, translations(code))
    problems = faults()
    print("\n".join(problems) or f"Every string is translated ({len(sources())}).")
    sys.exit(bool(problems))
