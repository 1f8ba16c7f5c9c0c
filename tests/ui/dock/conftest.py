import sys
import traceback

import pytest
from qgis.core import QgsApplication


@pytest.fixture
def desk(monkeypatch):
    """The desktop with an empty project. Whatever is raised in a slot, or logged as our own error, fails the check."""
    from tools.desktop import Desk

    raised = []

    def logged(text, tag, _):
        raised.extend([text] * (tag in ("Trigpoint", "Python error")))

    monkeypatch.setattr(sys, "excepthook", lambda *error: raised.append("".join(traceback.format_exception(*error))))
    QgsApplication.messageLog().messageReceived.connect(logged)
    desk = Desk()
    desk.start_afresh()
    yield desk
    desk.start_afresh()
    QgsApplication.messageLog().messageReceived.disconnect(logged)
    assert not raised, raised[0]
