"""Forest maps of any size: measured, cleaned of overlaps, and cut by regions."""
