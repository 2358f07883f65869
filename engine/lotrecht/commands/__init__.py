"""The work of those commands that the Python API does not offer. `cli` reads their options."""
