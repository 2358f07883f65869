"""Computes each value on demand, and records which other values it used."""
