"""The work behind the "Roads and access" algorithms, imported only when one runs."""
