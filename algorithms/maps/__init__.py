"""Styles, layouts and rasters."""
