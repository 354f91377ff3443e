"""The work of Plan the supply chain."""
