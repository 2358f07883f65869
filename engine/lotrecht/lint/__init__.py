"""Finds faults in rules. It needs the slow sympy and pint, so import it only where it runs."""
