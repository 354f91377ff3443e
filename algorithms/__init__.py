"""The algorithms, in rooms; docs/architecture.md says who may import whom."""
