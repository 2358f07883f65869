"""Reads the clauses and rules of the norms and of packs, and chooses among their editions."""
