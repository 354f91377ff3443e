"""One module or package a model: problem, plan, solve, check. No QGIS, no geometry."""
