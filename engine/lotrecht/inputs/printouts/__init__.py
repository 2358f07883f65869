"""Printouts of other programs, as PDF or text."""
