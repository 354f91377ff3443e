"""The work of Import table."""
