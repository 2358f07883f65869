"""Turns each name in a formula into the compiled rule that the chosen norms give it."""
