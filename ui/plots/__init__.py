"""The plots on the map, and the tab that inspects them."""
