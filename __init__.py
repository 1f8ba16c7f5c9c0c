"""Trigpoint adjusts survey networks by least squares."""
