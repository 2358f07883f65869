"""Reads a case file, section by section, and reports all its faults at once."""
