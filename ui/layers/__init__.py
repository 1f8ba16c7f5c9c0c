"""Layers, to and from the model, and their styles."""
