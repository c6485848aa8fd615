"""Equations as data, and the one mechanism that chooses among them."""
