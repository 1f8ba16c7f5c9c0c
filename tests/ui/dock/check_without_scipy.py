"""SciPy cannot be imported in this QGIS."""

from qgis import utils
from qgis.PyQt.QtWidgets import QMessageBox


def test_the_plugin_loads_and_says_how_to_get_it():
    utils.plugins["trigpoint"].explanation.trigger()
    assert "python3-scipy" in utils.iface.mainWindow().findChild(QMessageBox).text()
