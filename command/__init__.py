"""The trigpoint command. It needs no QGIS."""
