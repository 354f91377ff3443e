"""Roads to travel times and routes. No QGIS."""
