"""Reads wall schedules, which have a row for each wall and a column for each quantity."""
