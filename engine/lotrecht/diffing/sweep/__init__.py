"""Varies the inputs of a case to find where an update bites."""
