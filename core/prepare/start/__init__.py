"""Starting coordinates, worked out as a surveyor would and checked against spare observations.

Plane positions here are complex numbers, north + i·east, so that a phase is an azimuth.
"""
