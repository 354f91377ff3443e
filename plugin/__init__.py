"""Start-up: the plugin, its Processing provider and its settings."""
