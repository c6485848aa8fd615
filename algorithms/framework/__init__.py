"""What every algorithm shares: the base class, parameters, one run, settings."""
