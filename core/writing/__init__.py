"""Results on their way out: the tables, and files that take their place whole or not at all."""
