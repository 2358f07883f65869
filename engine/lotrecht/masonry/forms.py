"""What a form or a draft asks of a wall first."""

# The quantity files that hold these come first in a form: geometry, material, position, loads.
LEADING_INPUTS = ("t", "height", "unit", "strength_class", "x", "n_Gk")
# A draft that holds too little for any proof to apply is told what this proof lacks.
PROOF_OF_EVERY_WALL = "vertical"
