"""Reads and writes files as text, YAML, PDF or spreadsheets, and knows nothing of walls."""
