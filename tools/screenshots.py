"""Takes the manual's pictures in the real QGIS desktop. It starts QGIS, which runs `screenshots_desktop.py`."""

from __future__ import annotations

import shutil
import sys

from .package import ROOT
from .profile import Profile

if __name__ == "__main__":
    folder = ROOT / "build" / "screenshots"
    shutil.rmtree(folder, ignore_errors=True)
    done = Profile(folder).desktop(ROOT / "tools" / "screenshots_desktop.py", TRIGPOINT_ROOT=str(ROOT))
    sys.exit(done.stdout + done.stderr if done.returncode else None)
