"""A second implementation of the wall proofs, to hold the product against.

It was written from the publications, without sight of the rules or the engine. What is marked
"recalled" rests on a language model's memory, as the product's rule for it does: agreement there
shows that both are free of slips, not that they match the norm. Units are kN and m.

Start at `proofs`, `equilibrium` and `wall`; `comparison` holds the cases against it.
"""
