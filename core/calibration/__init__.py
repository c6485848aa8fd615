"""An allometric equation, calibrated for one site with a few destructively sampled trees."""
