"""The work behind Locate centres and Compare counts."""
