"""Widgets that the pages and windows share."""
