"""Builds dist/trigpoint.zip, or with a folder as its argument only lays the plugin out there."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = (
    "__init__.py",
    "__main__.py",
    "plugin.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "command",
    "core",
    "ui",
    "i18n",
    "examples",
    "docs",
)


def lay_out(folder: Path) -> Path:
    plugin = folder / "trigpoint"
    shutil.rmtree(plugin, ignore_errors=True)
    plugin.mkdir(parents=True)
    for name in SHIPPED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, plugin / name, ignore=shutil.ignore_patterns("__pycache__", ".*"))
        else:
            shutil.copy(ROOT / name, plugin)
    return plugin


def build_zip(path: Path) -> Path:
    compiler = shutil.which("lrelease") or shutil.which("lrelease-qt5") or shutil.which("lrelease-qt6")
    if compiler is None:
        sys.exit("lrelease is needed to compile the translations. It comes with Qt's tools (qttools5-dev-tools).")
    with tempfile.TemporaryDirectory() as folder:
        for source in sorted((lay_out(Path(folder)) / "i18n").glob("*.ts")):
            subprocess.run([compiler, "-silent", str(source)], check=True)
        return Path(shutil.make_archive(str(path.with_suffix("")), "zip", folder, "trigpoint"))


if __name__ == "__main__":
    print(lay_out(Path(sys.argv[1])) if sys.argv[1:] else build_zip(ROOT / "dist" / "trigpoint.zip"))
