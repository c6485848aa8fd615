"""Where a plot lies."""
