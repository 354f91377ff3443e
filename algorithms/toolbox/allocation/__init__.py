"""The work of Allocate supplies and Allocate teams."""
