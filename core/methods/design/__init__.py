"""Networks planned before fieldwork: their precision, and what would improve it."""
