"""Networks, settings, results, findings and units."""
