"""What the panel shows of a run, and what the user changes there. Nothing here draws or needs QGIS."""
