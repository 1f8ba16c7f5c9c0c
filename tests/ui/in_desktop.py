"""QGIS runs this at its start, and it runs one file of checks there."""

import os
import sys
from pathlib import Path

ROOT = Path(os.environ["TRIGPOINT_ROOT"])
sys.path += [str(ROOT), str(ROOT / "tests"), str(ROOT / "tests" / "ui"), os.environ["TRIGPOINT_PYTEST"]]
os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"

import pytest  # noqa: E402

from tools.desktop import run_and_exit  # noqa: E402

FOLDER = ROOT / "tests" / "ui" / "dock"
run_and_exit(
    lambda: pytest.main(
        [
            str(FOLDER / f"{os.environ['TRIGPOINT_CHECKS']}.py"),
            "-q",
            "--tb=short",
            f"--confcutdir={FOLDER}",
            *os.environ.get("TRIGPOINT_OPTIONS", "").split(),
        ]
    )
)
