"""Tables into clean plots and trees, in the units of `core/`."""
