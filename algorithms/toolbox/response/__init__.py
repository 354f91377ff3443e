"""The work of Plan the response and Compare policies."""
