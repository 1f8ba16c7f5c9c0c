"""Sparse factorisation and covariances. Knows nothing of surveying."""
