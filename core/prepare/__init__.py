"""Weights, starting coordinates, the datum, and what cannot be determined."""
