"""The work of Assess access and Prioritise repairs."""
