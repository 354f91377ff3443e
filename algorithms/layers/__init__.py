"""QGIS layers to checked arrays and back, and their styles."""
