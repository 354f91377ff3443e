"""The work of Size warehouses."""
