"""The geometry of walls in plan. Rules call it by the names in `mechanics/catalogue.py`."""
