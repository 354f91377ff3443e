"""A plan as one self-contained HTML file."""
