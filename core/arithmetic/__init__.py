"""Sums and arithmetic on long columns, whose results do not depend on the order of the rows."""
