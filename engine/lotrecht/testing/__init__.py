"""Runs worked cases, and measures what they reach and which changes to the rules they notice."""
