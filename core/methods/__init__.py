"""The adjustment methods."""
