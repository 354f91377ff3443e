"""The fictional sample district."""
