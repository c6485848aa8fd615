"""Stands known by their means or their volume, without a tree list."""
