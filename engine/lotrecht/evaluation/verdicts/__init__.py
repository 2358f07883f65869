"""Finds what each member owes, runs its proofs, and decides whether it passes."""
