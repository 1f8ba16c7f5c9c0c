"""Tests, ellipses, reliability and blunders."""
