"""Proves the rules sound. Imports sympy and pint, so nothing on the way to a check imports this."""
