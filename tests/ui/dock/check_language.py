"""QGIS is in Ukrainian or Russian here."""

import re

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAbstractButton, QGroupBox, QLabel


def test_the_dock_processing_and_findings_follow_qgis(desk):
    desk.example("town")
    dock = desk.dock
    texts = [each.text() for kind in (QLabel, QAbstractButton) for each in dock.widget().findChildren(kind)]
    texts += [each.title() for each in dock.findChildren(QGroupBox)]
    texts += [finding.message for finding in dock.result.products.result.findings]
    texts += [
        each.description()
        for each in QgsApplication.processingRegistry().algorithmById("trigpoint:adjust").parameterDefinitions()
    ]
    english = {word for text in texts for word in re.findall(r"\b[a-z]{4,}\b", re.sub("<.*?>", "", text))}
    assert len(texts) > 100
    assert english <= {"sigma", "zone", "town"}  # a field, a CRS and a file
    assert desk.window.width() <= 1366
    assert desk.window.height() <= 700
