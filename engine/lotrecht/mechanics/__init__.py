"""Structural analysis that is no formula. Pure functions on SI floats."""
