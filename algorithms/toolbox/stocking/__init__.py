"""The work of Pre-position stock."""
