"""Formulas and tables: parse, check dimensions, compile, typeset."""
