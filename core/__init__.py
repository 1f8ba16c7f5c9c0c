"""The engine. It needs NumPy, SciPy and pyproj, and never QGIS or Qt."""
