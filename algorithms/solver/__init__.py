"""Running PuLP and CBC: limits, cancelling, honest status. No QGIS."""
