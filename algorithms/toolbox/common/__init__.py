"""What the algorithms share. Only `base` and `parameters` may be imported at start-up."""
