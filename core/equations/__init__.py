"""Each kind of observation: its value and partial derivatives, on arrays."""
