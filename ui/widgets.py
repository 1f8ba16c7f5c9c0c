"""Small pieces that the plugin's windows share. Users' text is always shown as plain text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ..core.model.findings import ERROR, INFO, WARNING

LAYERS = QgsMapLayerProxyModel.Filter
TINTS = {ERROR: "215,25,28", WARNING: "230,159,0", INFO: "27,158,119"}


def plugin_icon() -> QIcon:
    return QIcon(str(Path(__file__).with_name("icon.svg")))


def theme_icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def as_rich_text(text: str) -> str:
    """For tooltips and the message bar, which take anything that looks like HTML for HTML."""
    return "<span>" + escape(text).replace("\n", "<br>") + "</span>"


def text_label(text: str = "") -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label


def show_text(parent: QWidget, text: str) -> None:
    box = QMessageBox(QMessageBox.Icon.Information, "Trigpoint", text, QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def tool_button(
    text: str, icon: str = "", clicked: Callable[[], object] | None = None, labelled: bool = True
) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setToolTip(text)
    if icon:
        button.setIcon(theme_icon(icon))
        if labelled:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    if clicked:
        button.clicked.connect(lambda: clicked())
    return button


def narrow(combo: QComboBox) -> Any:
    """A combo box whose longest item does not widen the dock."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    combo.showPopup = lambda: (
        combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 30),
        QComboBox.showPopup(combo),
    )
    return combo


def layer_combo(filters: Any) -> QgsMapLayerComboBox:
    combo = narrow(QgsMapLayerComboBox())
    combo.setAllowEmptyLayer(True)
    combo.setFilters(filters)
    combo.setLayer(None)
    return combo


def side_by_side(*widgets: QWidget | None) -> QWidget:
    """None stands for a stretch."""
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return holder


def form_dialog(
    parent: QWidget, title: str, rows: Sequence[tuple[str, QWidget]], accepted: Callable[[], object]
) -> QDialog:
    """Open a small dialog without blocking. A row with no label spans the width."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(460)
    form = QFormLayout(dialog)
    for label, widget in rows:
        form.addRow(*([label] if label else []), widget)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    form.addRow(buttons)
    dialog.accepted.connect(lambda: accepted())
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
    return dialog


class Banner(QLabel):
    """A few lines on a tint that says how grave they are. The tint is thin, so it suits any theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.severity = self.said = ""

    def say(self, severity: str, headline: str, detail: str) -> None:
        self.severity, self.said = severity, f"{headline} {detail}".strip()
        self.setStyleSheet(f"QLabel {{ background: rgba({TINTS.get(severity, '128,128,128')},45); padding: 5px; }}")
        self.setText((f"<b>{escape(headline)}</b><br>" if headline else "") + as_rich_text(detail))
