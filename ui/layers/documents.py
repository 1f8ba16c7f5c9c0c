"""Reports and parcel sheets as files: HTML as they are, or A4 pages of PDF."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer

from .. import compat

# Qt's text engine knows little CSS, so the page's own style is replaced.
_STYLE = """
body{font-size:12px}h1{font-size:19px}h2{font-size:15px}h3{font-size:13px}.key{color:#59636d;font-size:10px}
table{border-collapse:collapse}th,td{font-size:9px;padding:1px 4px;border-bottom:1px solid #dde1e5}
th{background-color:#f1f3f5}.equation{font-family:monospace;font-size:9px}.sheet{page-break-before:always}
.info{background-color:#e6f4ea}.warning{background-color:#fff4d6}.error,.suspect,.failed{background-color:#fde3e1}
.rejected{background-color:#efe3f5}
"""
PAGE_FILES = "PDF (*.pdf);;HTML (*.html)"
_SHARPNESS = 3
_DOTS_PER_INCH = 108  # which lays out a page about as wide as the report's figures


def document_bytes(path: Path, html: str) -> bytes:
    return as_pdf(html) if path.suffix.lower() == ".pdf" else html.encode()


def as_pdf(html: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(14, 14, 14, 14), QPageLayout.Unit.Millimeter)
    document = QTextDocument()
    document.setDefaultFont(QFont("sans-serif"))
    document.setDefaultStyleSheet(_STYLE)
    document.setDocumentMargin(0)

    def picture(svg: re.Match[str]) -> str:
        renderer = QSvgRenderer(QByteArray(svg[0].encode()))
        size = renderer.defaultSize()
        image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        painter = QPainter(image)
        renderer.render(painter)
        painter.end()
        document.addResource(compat.IMAGE_RESOURCE, QUrl(f"figure{svg.start()}"), image)
        return f'<p><img src="figure{svg.start()}" width="{size.width()}" height="{size.height()}"></p>'

    # Users' text is escaped, so these patterns can meet only the report's own markup.
    html = (
        re.sub("<style>.*?</style>", "", html, flags=re.DOTALL)
        .replace(' class="n"', ' align="right"')
        .replace("<th>", '<th align="left">')
    )
    document.setHtml(re.sub("<svg.*?</svg>", picture, html, flags=re.DOTALL))
    document.documentLayout().setPaintDevice(writer)
    document.setPageSize(QSizeF(writer.width(), writer.height()))
    document.print(writer)
    return bytes(buffer.data())
