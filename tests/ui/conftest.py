"""A real QGIS with no window. The checks in dock/ run inside the desktop instead, which has all this already."""

import sys
import warnings
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject

sys.path[:0] = [str(Path(__file__).parent)]
_KEPT = []


@pytest.fixture(scope="session")
def qgis():
    QgsApplication.setPrefixPath(sys.base_prefix, True)
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        from processing.core.Processing import Processing

        Processing.initialize()
    import trigpoint

    plugin = trigpoint.classFactory(None)
    plugin.initProcessing()
    _KEPT.extend([application, plugin])


@pytest.fixture
def run(qgis):
    """Runs one of Trigpoint's algorithms."""
    import processing

    yield lambda name, feedback=None, **parameters: processing.run(f"trigpoint:{name}", parameters, feedback=feedback)
    QgsProject.instance().clear()
