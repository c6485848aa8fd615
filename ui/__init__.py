"""The menu and the dock. They call `algorithms/` and `core/`, and compute nothing themselves."""
