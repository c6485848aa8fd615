"""Trees summed to plots."""
