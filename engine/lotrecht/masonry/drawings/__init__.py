"""Drawings of a result, as SVG: to scale, with numbers, and readable without colour."""
