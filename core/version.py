"""The release. metadata.txt repeats it for QGIS, and a test keeps the two equal."""

VERSION = "0.1.0"
