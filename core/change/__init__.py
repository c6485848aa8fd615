"""Change over time: remeasured plots, and land cover."""
