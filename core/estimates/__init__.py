"""Plots into estimates for strata, regions and the whole, with their uncertainty."""
