"""Shapes in longitude and latitude: areas, distances, and maps of many polygons."""
