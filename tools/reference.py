"""Writes docs/settings.md from the declarations of the settings. With --check it fails if that is out of date."""

from __future__ import annotations

import importlib
import sys
import tempfile
from pathlib import Path

from .package import ROOT, lay_out

PAGE = ROOT / "docs" / "settings.md"
HEAD = """\
# Settings

Each setting is a flag of the command, a keyword of `Settings` (`--sigma-ppm` is `sigma_ppm`), a Processing parameter
(`SIGMA_PPM`) and a field in the dock. A traverse's `--method` is called `rule` and `RULE`. The dock and the jobs'
algorithms have no `encoding`, since QGIS decodes a layer. `make reference` writes this page.
"""


def page() -> str:
    with tempfile.TemporaryDirectory() as folder:
        sys.path.insert(0, str(lay_out(Path(folder)).parent))
        options, sections = (importlib.import_module(f"trigpoint.core.model.{name}") for name in ("settings", "option"))
    lines = [HEAD]
    for section, title in sections.SECTIONS.items():
        lines += [f"## {title}", "", "| Flag | Default | Meaning |", "|---|---|---|"]
        for option in (each for each in options.OPTIONS.values() if each.section == section):
            default = f"{option.default:g}" if isinstance(option.default, float) else option.default or ""
            choices = [f"`{word}`: {label}." for word, label in option.choices.items()]
            meaning = " ".join(
                filter(None, [option.label + (":" if choices and not option.help else "."), option.help, *choices])
            )
            lines.append(f"| `{option.flag}` | {default} | {meaning} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    if "--check" not in sys.argv:
        PAGE.write_text(page(), encoding="utf-8")
    elif PAGE.read_text(encoding="utf-8") != page():
        sys.exit("docs/settings.md is out of date: run make reference")
