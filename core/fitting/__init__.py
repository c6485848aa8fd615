"""Equations fitted to felled trees, and tested against them."""
