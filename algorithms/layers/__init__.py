"""Layers in and out: destinations, and the fast routes."""
