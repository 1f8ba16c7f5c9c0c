"""A throwaway QGIS profile with the built zip installed in it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from .package import build_zip


class Profile:
    def __init__(self, folder: Path, locale: str = "en_US") -> None:
        self.folder = folder
        home = folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        with zipfile.ZipFile(build_zip(folder / "trigpoint.zip")) as archive:
            archive.extractall(self.plugins)
        settings = f"[PythonPlugins]\ntrigpoint=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        settings += (
            "[qgis]\ncheckVersion=false\nprojOpenAtLaunch=3\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        )
        (home / "QGIS").mkdir()
        (home / "QGIS" / "QGIS3.ini").write_text(settings, encoding="utf-8")
        # QGIS embeds the system's Python, and must not be led to another.
        self.environment = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("PYTHON", "VIRTUAL_ENV", "QT_QPA"))
        }
        self.environment |= {
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "PATH": os.defpath + os.pathsep + os.environ["PATH"],
        }

    def process(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Run an algorithm through qgis_process, and return its outputs."""
        program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian's wrapper passes a flag that it lacks
        command = [
            program,
            "--json",
            "run",
            algorithm,
            "--",
            *(f"{name}={value}" for name, value in parameters.items()),
        ]
        done = subprocess.run(
            command,
            env=self.environment | {"QT_QPA_PLATFORM": "offscreen"},
            capture_output=True,
            text=True,
            timeout=600,
        )
        if done.returncode:
            raise RuntimeError(done.stderr + done.stdout)
        return dict(json.loads(done.stdout[done.stdout.index("{") :])["results"])

    def desktop(
        self, script: Path, screen: str = "1366x768", timeout: float = 600, **variables: str
    ) -> subprocess.CompletedProcess[str]:
        """Run a script in the real desktop, on a virtual screen."""
        command = [
            "xvfb-run",
            "-a",
            "-s",
            f"-screen 0 {screen}x24",
            "qgis",
            "--nologo",
            "--profiles-path",
            str(self.folder),
            "--code",
            str(script),
        ]
        return subprocess.run(
            command, env=self.environment | variables, capture_output=True, text=True, timeout=timeout
        )
